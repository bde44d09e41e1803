// LSP does not say where the cursor goes when text is inserted at it: VS Code takes it along, while
// Emacs and Neovim leave it in front. All of them keep it behind the character that precedes it.

import { lineStart } from "../../syntax/lines";
import { applyEdits, editBetween, type TextEdit } from "../../syntax/span";
import { isDocLine } from "./doc-line";

/**
 * Edits with the same result that insert nothing at the cursor, and so leave it behind all that goes
 * on its line. That text ends in a space: an earlier space is kept to serve as this one, what
 * belongs before it is inserted there, and what lies between it and the cursor is deleted.
 */
export function beforeCursor(text: string, edits: TextEdit[], cursor: number): TextEdit[] {
  const line = lineStart(text, cursor);
  const last = edits.findLast(({ start }) => lineStart(text, start) === line);
  if (last === undefined) return edits;
  const leading = edits.slice(0, edits.indexOf(last) + 1);
  const wanted = applyEdits(text.slice(0, last.end), leading);
  const kept = lastInComment(text, wanted.at(-1)!, cursor) ?? text.lastIndexOf("/", cursor - 1);
  // A comment without any space goes on without one.
  const lead = wanted.slice(0, wanted.lastIndexOf(text[kept]!));
  const start = lineStart(text, Math.min(kept, leading[0]!.start));
  const change = editBetween(text.slice(start, kept), lead.slice(start));
  return [
    { start: start + change.start, end: start + change.end, text: change.text },
    { start: kept + 1, end: last.end, text: "" },
    ...edits.slice(leading.length),
  ].filter((edit) => edit.start < edit.end || edit.text !== "");
}

/** On the cursor's line, or else on the lines of the comment above it. */
function lastInComment(text: string, character: string, cursor: number): number | undefined {
  for (let end = cursor; ;) {
    const start = lineStart(text, end);
    const index = text.slice(start, end).lastIndexOf(character);
    if (index >= 0) return start + index;
    end = start - 1;
    if (text[end] !== "\n" || !isDocLine(text, end)) return undefined;
  }
}
