import { indentationAt, lineBreakAt, lineEnd } from "../../syntax/lines";
import { isDeclaration, type Member } from "../../syntax/outline";
import { oneLevelDeeper } from "../../lints/edits/comment-edits";
import { insertion, type Insertion } from "../../lints/edits/insertion";

/** Puts `test name {}` below a finished declaration that has none. */
export function doctestEdit(member: Member): Insertion | undefined {
  const { text } = member.file;
  const isFinished = member.body ? member.body.isClosed : text[member.end - 1] === ";";
  if (!isDeclaration(member) || !isFinished || member.name === "") return undefined;
  if (member.container.membersNamed(member.name).some(({ kind }) => kind === "test"))
    return undefined;
  if (isAmbiguous(member)) return undefined;

  const end = lineEnd(text, member.end);
  const at = /^\s*(\/\/|$)/.test(text.slice(member.end, end)) ? end : member.end;
  const name = text.slice(member.nameSpan.start, member.nameSpan.end);
  const margin = indentationAt(text, member.start);
  const lineBreak = lineBreakAt(text, at);
  const head = ["", "", `${margin}test ${name} {`, oneLevelDeeper(margin)].join(lineBreak);
  return insertion({ start: at, end: at }, head, `_ = ${name};`, `${lineBreak}${margin}}`);
}

/** Zig refuses a name that a container around declares too, and a doctest's name cannot be a path. */
function isAmbiguous({ name, container }: Member): boolean {
  for (let outer = container.owner?.container; outer; outer = outer.owner?.container)
    if (outer.membersNamed(name).some(isDeclaration)) return true;
  return false;
}
