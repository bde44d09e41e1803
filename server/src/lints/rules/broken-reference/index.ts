// A certain mention that leads nowhere, as far as one snapshot can tell. Only what has passed every
// cheap test is looked for among the words of the project.

import type { Mention, Part } from "../../../mentions";
import { aliasChain } from "../../../resolve/aliases";
import { locationOf } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { SourceFile } from "../../../syntax/source-file";
import { forRelease } from "../../other-release";
import { respellings, type Comment, type Rule, type Violation } from "../../rule";
import { impossibleError } from "./impossible-error";
import { survives } from "./survey";

export const brokenReference: Rule = {
  code: "broken-reference",
  defaultLevel: "warning",
  followsImports: true,
  description: "A dotted path in backticks whose member does not exist.",
  onComment: (comment, env) =>
    comment
      .mentions(env)
      .filter(mayBeBroken)
      .flatMap((mention) => impossibleError(comment, mention, env) ?? check(comment, mention, env)),
};

/** By the reason for a part's level. */
const SEVERITIES: Readonly<Record<string, "warning" | "hint">> = {
  "missing-member": "warning",
  "dead-address": "warning",
  slip: "warning",
  "path-from-type": "warning",
  "error-name": "warning",
  "camel-case": "hint",
  "word-after-field": "hint",
  "other-convention": "hint",
};

/** Spares the look-up of what no reason above can apply to. */
function mayBeBroken({ form, place, parts }: Mention): boolean {
  if (place === "fence") return parts[0]!.name === "std" && parts.length > 1;
  if (form === "error") return place !== "inside-span";
  return form === "name" && (parts.length > 1 || (place === "span" && parts[0]!.name.length > 4));
}

function check(comment: Comment, mention: Mention, env: Environment): Violation[] {
  const { parts, form } = mention;
  const part = parts.find(({ target }) => target.kind === "missing") ?? parts.at(-1)!;
  if (part.target.kind === "found" || !part.mayBeCertain()) return [];
  const { reason } = part.certainty();
  if (!Object.hasOwn(SEVERITIES, reason)) return [];
  const violation: Violation = {
    start: form === "error" ? mention.start : part.start,
    end: part.end,
    message: messageOf(comment, mention, part, reason),
    isHint: SEVERITIES[reason] === "hint",
    fixes: () => respellings(mention.within("file").parts[parts.indexOf(part)]!),
    confirm: () => survives({ comment, mention, part, reason, env }),
  };
  // The std of the project's own release may have the error, or the member.
  const grounds = form === "error" ? "std" : () => filesBehind(part);
  return forRelease(violation, comment.block.file, grounds, env);
}

function messageOf({ parsed }: Comment, mention: Mention, part: Part, reason: string): string {
  const { name, inProse, target } = part;
  if (mention.form === "error")
    return `nothing in this project or in std declares or returns \`error.${name}\``;
  if (target.kind === "missing") {
    const owner = parsed.text.slice(mention.parts[0]!.inProse.start, inProse.start - 1);
    return `\`${owner.replace(/\s*\n\s*/g, "")}\` has no member named \`${name}\``;
  }
  const guess = reason === "slip" ? `: is \`${part.replacements()[0]}\` meant?` : "";
  return `nothing in this project or in std is called \`${name}\`${guess}`;
}

/** The files that say what the owner of a missing member has. */
function filesBehind({ target }: Part): SourceFile[] {
  if (target.kind !== "missing") return [];
  const aliases = target.owners.flatMap(aliasChain).map((each) => locationOf(each).file);
  return [...aliases, ...target.types.map(({ container }) => container.file)];
}
