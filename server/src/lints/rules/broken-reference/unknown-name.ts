// A single name that exists nowhere. Most are prose or C, so it takes a second sign to say so.

import type { Code } from "../../../comments/doc-comment";
import type { Environment } from "../../../resolve/evaluate/environment";
import { parseReference, resolveReference } from "../../../mentions";
import { wordsOfName } from "../../../syntax/name-words";
import { Container, type DocBlock, type Member } from "../../../syntax/outline";
import { namespaceOf } from "../../../syntax/outline/navigation";
import { distance } from "../../../workspace/config/nearest-name";
import { pointsElsewhere } from "../../../mentions/cues";
import { respelling, type Comment, type Violation, type Steps } from "../../rule";
import { vocabularyOf } from "../../vocabulary";
import { isPlaceholder } from "./placeholders";

const NAME = /^([A-Za-z_]\w{4,99})(?:\([^()]*\))?$/;
/** A shorter first word is mostly the prefix of a C library, as in `glClear` and `vkCreateDevice`. */
const CAMEL_CASE = /^[a-z]{3,}\d*(?:[A-Z][A-Za-z\d]*)$/;
const MIN_MISSPELT_LENGTH = 6;
const TWO_SLIPS_LENGTH = 10;
const MAX_NEIGHBOURS = 1000;

export function unknownName(comment: Comment, code: Code, env: Environment): Violation[] {
  const name = code.closed ? NAME.exec(code.text)?.[1] : undefined;
  if (name === undefined) return [];
  const { block, parsed } = comment;
  const containers = containersAround(block);
  if (containers.some((container) => container.membersNamed(name).length > 0)) return [];
  const neighbours = (test: (member: Member) => boolean): Member[] =>
    containers.flatMap(({ members }) =>
      members.length > MAX_NEIGHBOURS ? [] : members.filter(test),
    );
  const meant = neighbours((member) => isMisspelling(name, member));
  if (meant.length === 0 && !CAMEL_CASE.test(name)) return [];

  function* confirm(): Steps<boolean> {
    if (isPlaceholder(name!, comment)) return false;
    const vocabulary = vocabularyOf(comment, env);
    for (const spelling of caseStyles(name!))
      if (yield* vocabulary.isInFile(spelling)) return false;
    if (pointsElsewhere(parsed.text, code) || !(yield* vocabulary.isNowhere(name!))) return false;
    // A dependency may have it.
    const path = parseReference(code.text);
    // Past the signature, each look-up goes through all the siblings.
    const isCrowded = containers.some(({ members }) => members.length > MAX_NEIGHBOURS);
    const farthest = isCrowded ? "signature" : "file";
    return path !== undefined && !resolveReference(block, path, env, farthest).target;
  }
  const span = comment.inFile({ start: code.content.start, end: code.content.start + name.length });
  const message = `nothing in this project or in std is called \`${name}\``;
  if (meant.length > 0) {
    const names = [...new Set(meant.map((member) => member.name))].slice(0, 3);
    const fixes: Violation["fixes"] = () => names.map((each) => respelling(span, each));
    return [{ ...span, message: `${message}: is \`${names[0]}\` meant?`, fixes, confirm }];
  }
  const fixes: Violation["fixes"] = () =>
    neighbours((member) => isReordering(name, member)).map((member) =>
      respelling(span, member.name),
    );
  return [{ ...span, message, fixes, confirm, isHint: true }];
}

/** Those that list the documented declaration, its parameters and its own members. */
function containersAround({ owner, file }: DocBlock): Container[] {
  if (owner === undefined || owner instanceof Container) return [owner ?? file.root];
  const own = owner.parameters ?? owner.definedContainer;
  const around = new Set([owner.container, namespaceOf(owner.container)]);
  return own ? [own, ...around] : [...around];
}

function isMisspelling(written: string, member: Member): boolean {
  if (Math.abs(member.nameLength - written.length) > 2) return false;
  const { name, kind } = member;
  const slips = name.length >= TWO_SLIPS_LENGTH ? 2 : 1;
  if (name.length < MIN_MISSPELT_LENGTH || Math.abs(name.length - written.length) > slips)
    return false;
  // Two slips leave one end as it was, unless they are no slips at all.
  if (name[0] !== written[0] && name.at(-1) !== written.at(-1)) return false;
  if (kind === "test" || distance(written, name, slips) > slips) return false;
  // Prose inflects the names of types and functions: "`Widgets`", "`resolved`".
  const ending = written.startsWith(name) ? written.slice(name.length) : "";
  if (/^e?[sd]$/.test(ending) && (kind === "function" || /^[A-Z]/.test(name))) return false;
  // One of `ParseErrors` is a `ParseError`.
  if (name === `${written}s` && /^[A-Z]/.test(name)) return false;
  const [ours, theirs] = [written, name].map((each) => each.toLowerCase().replaceAll("_", ""));
  return ours !== theirs;
}

/** `maxSize` as it is, and as `max_size`, `MaxSize` and `MAX_SIZE`. */
function caseStyles(name: string): string[] {
  const words = wordsOfName(name);
  const pascal = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("");
  const snake = words.join("_");
  return [name, snake, snake.toUpperCase(), pascal, pascal.replace(/^./, words[0]?.[0] ?? "")];
}

/** As `doorOpen` is of `openDoor`. */
function isReordering(written: string, { name, kind }: Member): boolean {
  const keyOf = (each: string): string => wordsOfName(each).sort().join();
  return kind !== "test" && keyOf(name) === keyOf(written);
}
