import { indentationAt, lineBreakAt, lineEnd } from "../../syntax/lines";
import { isDeclaration, type Member } from "../../syntax/outline";
import type { TextEdit } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";
import { oneLevelDeeper } from "../diagnostics/comment-edits";

/** Puts `test name {}` below a finished declaration that has none. */
export function doctestEdit(member: Member): TextEdit | undefined {
  const { text } = member.file;
  const isFinished = member.body ? member.body.isClosed : text[member.end - 1] === ";";
  if (!isDeclaration(member) || !isFinished || member.name === "") return undefined;
  if (member.container.membersNamed(member.name).some(({ kind }) => kind === "test"))
    return undefined;

  const end = lineEnd(text, member.end);
  const at = /^\s*(\/\/|$)/.test(text.slice(member.end, end)) ? end : member.end;
  const name = spellingOfName(member.name);
  const margin = indentationAt(text, member.start);
  const lines = [`${margin}test ${name} {`, `${oneLevelDeeper(margin)}_ = ${name};`, `${margin}}`];
  return { start: at, end: at, text: ["", "", ...lines].join(lineBreakAt(text, at)) };
}
