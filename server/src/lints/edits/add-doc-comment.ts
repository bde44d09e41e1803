import { indentationAt, lineBreakAt, startOfBlanks, startsLine } from "../../syntax/lines";
import type { Member } from "../../syntax/outline";
import { oneLevelDeeper } from "./comment-edits";
import { insertion, type Insertion } from "./insertion";

/** Puts an empty `///` above the member, which first gets a line of its own if it has none. */
export function docCommentEdit({ file: { text }, start }: Member): Insertion {
  const lineBreak = lineBreakAt(text, start);
  const indentation = indentationAt(text, start);
  if (startsLine(text, start))
    return insertion({ start, end: start }, "/// ", "", lineBreak + indentation);
  const newLine = lineBreak + oneLevelDeeper(indentation);
  return insertion(
    { start: startOfBlanks(text, start), end: start },
    `${newLine}/// `,
    "",
    newLine,
  );
}
