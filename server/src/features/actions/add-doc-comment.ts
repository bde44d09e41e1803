import { indentationAt, lineBreakAt, startOfBlanks, startsLine } from "../../syntax/lines";
import type { Member } from "../../syntax/outline";
import type { TextEdit } from "../../syntax/span";
import { oneLevelDeeper } from "../diagnostics/comment-edits";

/** Puts an empty `///` above the member, which first gets a line of its own if it has none. */
export function docCommentEdit({ file: { text }, start }: Member): TextEdit {
  const lineBreak = lineBreakAt(text, start);
  const indentation = indentationAt(text, start);
  if (startsLine(text, start)) return { start, end: start, text: `/// ${lineBreak}${indentation}` };
  const newLine = lineBreak + oneLevelDeeper(indentation);
  return { start: startOfBlanks(text, start), end: start, text: `${newLine}/// ${newLine}` };
}
