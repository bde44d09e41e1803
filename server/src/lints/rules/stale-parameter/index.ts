// Docs that describe a parameter which their function does not have: in a section, in a list with no
// heading, or in prose.

import type { SectionEntry } from "../../../comments/doc-comment";
import type { Environment } from "../../../resolve/evaluate/environment";
import { wordsOfName } from "../../../syntax/name-words";
import { Member } from "../../../syntax/outline";
import { nearestName } from "../../../workspace/config/nearest-name";
import { namesOtherLanguage } from "../../../mentions/cues";
import { respelling, type Comment, type Violation, type Rule } from "../../rule";
import { listedEntries } from "./bare-lists";
import { Parameters } from "./parameters";
import { renamedInProse } from "./prose";
import { sectionEntries } from "./sections";

export const staleParameter: Rule = {
  code: "stale-parameter",
  defaultLevel: "warning",
  description: "A parameter section or tag that names no parameter.",
  onComment: check,
};

function check(comment: Comment, env: Environment): Violation[] {
  const { owner } = comment.block;
  if (!(owner instanceof Member)) return [];
  const { text } = comment.parsed;
  const sections = /param|arg/i.test(text)
    ? comment.parsed.sections.filter(({ kind }) => kind === "parameters")
    : [];
  if (sections.length === 0 && owner.kind !== "function") return [];
  const parameters = Parameters.of(owner, env);
  if (parameters === undefined) return [];

  const entries =
    sections.length > 0
      ? sectionEntries(text, sections, parameters)
      : listedEntries(comment, parameters);
  // An entry may be about a parameter that has no name.
  const unknown = entries.filter(({ name }) => !parameters.hasUnnamed && !parameters.knows(name));
  const described = new Set(entries.map(({ name }) => name));
  const stale = unknown.map((entry): Violation => {
    const { name, range } = entry;
    const span = comment.inFile(range);
    return {
      ...span,
      message: `\`${owner.name}\` has no parameter named \`${name}\``,
      isHint: isSpeltForCallers(entry, parameters),
      fixes() {
        const free = parameters.names.filter((each) => !described.has(each));
        const others = free.filter((each) => !parameters.isReceiver(each));
        const guess =
          nearestName(name, free) ??
          (unknown.length === 1 && others.length === 1 ? others[0] : undefined);
        return guess ? [respelling(span, guess)] : [];
      },
    };
  });
  const reported = new Set(stale.map(({ start }) => start));
  const renamed = renamedInProse(comment, parameters, described, env);
  return [...stale, ...renamed.filter(({ start }) => !reported.has(start))];
}

/** A function that another language calls may list its parameters as they are spelt there. */
function isSpeltForCallers({ name, text }: SectionEntry, parameters: Parameters): boolean {
  if (!/^[a-z]+[A-Z]/.test(name) && !namesOtherLanguage(text)) return false;
  const words = wordsOfName(name).join("_");
  return parameters.names.some((each) => each.includes("_") && each.startsWith(words));
}
