// Keeps fences in pairs while they are typed.

import { lineBreakAt, lineEnd, nextLineStart } from "../../syntax/lines";
import type { TextEdit } from "../../syntax/span";
import { codeBlockOn, docLineAt, marginUnder, type DocLine } from "./doc-line";

const FENCE_LINE = /^[ >]*(?:(?:[-*+]|\d+[.)]) +)*`{3,}[^`\n]*$/gm;

/**
 * After a third backtick, closes the fence that it opens; or, if it closes one that was closed
 * for the writer already, takes that closer back. `offset` is just after the backtick.
 */
export function pairFence(text: string, offset: number): TextEdit[] {
  if (!/[^`]```$/.test(text.slice(Math.max(0, offset - 4), offset))) return [];
  const line = docLineAt(text, offset);
  if (line?.end !== offset || !hasOddFence(line)) return [];
  const closer = closerOf(line);
  if (closer) return closerBelow(text, offset, closer);
  const start = nextLineStart(text, offset);
  const isRepeated = start > offset && docLineAt(text, start)?.text === line.text;
  const closes = codeBlockOn(line)?.end === line.inComment.end;
  return isRepeated && closes ? [{ start, end: nextLineStart(text, start), text: "" }] : [];
}

/** The whole line that would close the fence that `line` opens, if none does. */
export function closerOf(line: DocLine): string | undefined {
  const { comment, inComment } = line;
  const fence = codeBlockOn(line)?.fence;
  if (fence === undefined || fence.start < inComment.start || !hasOddFence(line)) return undefined;
  const margin = marginUnder(comment.text.slice(inComment.start, fence.start));
  return line.prefix + margin + comment.text.slice(fence.start, fence.end);
}

/** Adds it below the line at `offset`, unless text follows, which the fence may be meant to hold. */
export function closerBelow(text: string, offset: number, closer: string): TextEdit[] {
  // On the file's last line it would have to go in at the cursor, and take the cursor along.
  if (lineEnd(text, offset) === text.length) return [];
  const start = nextLineStart(text, offset);
  if (docLineAt(text, start)?.text.trim()) return [];
  return [{ start, end: start, text: closer + lineBreakAt(text, offset) }];
}

/** The parser cannot tell: a new fence above an old block takes that block's closer for its own. */
function hasOddFence({ comment }: DocLine): boolean {
  return (comment.text.match(FENCE_LINE)?.length ?? 0) % 2 === 1;
}
