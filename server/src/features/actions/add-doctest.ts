import { indentationAt, lineBreakAt, lineEnd } from "../../syntax/lines";
import { isDeclaration, type Member } from "../../syntax/outline";
import { oneLevelDeeper } from "../../lints/edits/comment-edits";
import { insertion, type Insertion } from "../../lints/edits/insertion";
import { isAmbiguous } from "./names-in-scope";

/** Puts `test name {}` below a finished declaration that has none. */
export function doctestEdit(member: Member): Insertion | undefined {
  const { text } = member.file;
  const isFinished = member.body ? member.body.isClosed : text[member.end - 1] === ";";
  if (!isDeclaration(member) || !isFinished || member.name === "") return undefined;
  if (member.container.membersNamed(member.name).some(({ kind }) => kind === "test"))
    return undefined;
  // A doctest's name cannot be a path.
  if (isAmbiguous(member.name, member.container)) return undefined;

  const end = lineEnd(text, member.end);
  const at = /^\s*(\/\/|$)/.test(text.slice(member.end, end)) ? end : member.end;
  const name = text.slice(member.nameSpan.start, member.nameSpan.end);
  const margin = indentationAt(text, member.start);
  const lineBreak = lineBreakAt(text, at);
  const head = ["", "", `${margin}test ${name} {`, oneLevelDeeper(margin)].join(lineBreak);
  return insertion({ start: at, end: at }, head, `_ = ${name};`, `${lineBreak}${margin}}`);
}
