// Where an inline ends. None of these scans may make parsing quadratic.
import { skipRun } from "./line-starts";

const BRACKETED_URL = /<[A-Za-z][A-Za-z0-9+.-]*:[^ \t\n<>]*>/y;
const URL_START = /https?:\/\//y;

/** Autodoc knows only ASCII punctuation. */
export function isPunctuation(character: string | undefined): boolean {
  return character !== undefined && "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~".includes(character);
}

/** Both ends of the content count as white space. */
export function isSpace(character: string | undefined): boolean {
  return character === undefined || character === " " || character === "\n" || character === "\t";
}

/** The start of the next run of exactly `length` backticks, or `end`. */
export function findClosingBackticks(
  text: string,
  at: number,
  end: number,
  length: number,
): number {
  while (at < end) {
    const after = skipRun(text, at, end, "`");
    if (after - at === length) return at;
    at = after + 1;
  }
  return end;
}

/** From each `(` that has a matching `)` to that `)`. */
export function matchParentheses(text: string): Map<number, number> {
  const matches = new Map<number, number>();
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "(") open.push(at);
    else if (text[at] === ")" && open.length > 0) matches.set(open.pop()!, at);
  }
  return matches;
}

export function findBracketedUrlEnd(text: string, start: number): number | undefined {
  BRACKETED_URL.lastIndex = start;
  return BRACKETED_URL.test(text) ? BRACKETED_URL.lastIndex : undefined;
}

export function findBareUrlEnd(text: string, start: number): number | undefined {
  URL_START.lastIndex = start;
  const before = text[start - 1];
  if (!(isSpace(before) || "*_(".includes(before!)) || !URL_START.test(text)) return undefined;
  let end: number | undefined;
  let depth = 0;
  for (let at = URL_START.lastIndex; !isSpace(text[at]); at++) {
    if (text[at] === "(") depth++;
    if (text[at] === ")" && --depth < 0) break;
    if (!"?!.,:*_".includes(text[at]!)) end = at + 1;
  }
  return end;
}
