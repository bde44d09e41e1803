// What a line's first characters can start. Each function looks at `text` from `start` to `end`.
import type { Span } from "./ast";

export interface ListMarker extends Span {
  /** The bullet, or the `.` or `)` after the number. */
  symbol: string;
  number?: number;
}

const MAX_ITEM_NUMBER = 999_999_999;

export function readListMarker(text: string, start: number, end: number): ListMarker | undefined {
  let at = start;
  while (at < end && text[at]! >= "0" && text[at]! <= "9") at++;
  if (at + 1 >= end || text[at + 1] !== " ") return undefined;
  const symbol = text[at]!;
  if (at === start) return "-*+".includes(symbol) ? { start, end: at + 1, symbol } : undefined;
  const number = Number(text.slice(start, at));
  if (!".)".includes(symbol) || number > MAX_ITEM_NUMBER) return undefined;
  return { start, end: at + 1, symbol, number };
}

export function isThematicBreak(text: string, start: number, end: number): boolean {
  const symbol = text[start];
  if (symbol !== "-" && symbol !== "_" && symbol !== "*") return false;
  let count = 0;
  for (let at = start; at < end; at++) {
    if (text[at] === symbol) count++;
    else if (text[at] !== " ") return false;
  }
  return count >= 3;
}

/** Zero where the line is no heading. */
export function readHeadingLevel(text: string, start: number, end: number): number {
  const after = skipRun(text, start, end, "#");
  return after - start <= 6 && after < end && text[after] === " " ? after - start : 0;
}

export function readFence(text: string, start: number, end: number): Span | undefined {
  const after = skipRun(text, start, end, "`");
  if (after - start < 3 || text.slice(after, end).includes("`")) return undefined;
  return { start, end: after };
}

export function skipRun(text: string, start: number, end: number, character: string): number {
  while (start < end && text[start] === character) start++;
  return start;
}

export function skipBlanks(text: string, start: number, end: number): number {
  while (start < end && (text[start] === " " || text[start] === "\t")) start++;
  return start;
}

export function trimmed(text: string, start: number, end: number): Span {
  start = skipBlanks(text, start, end);
  while (end > start && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return { start, end };
}
