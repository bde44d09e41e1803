import { lineStart, nextLineStart } from "../../../syntax/lines";
import type { Span } from "../../../syntax/span";

/** What lies between a line of docs and the next one, or the declaration. */
export interface Gap {
  readonly comments: Span[];
  readonly blanks: Span[];
}

export function gapBetween(text: string, from: number, to: number): Gap {
  const gap: Gap = { comments: [], blanks: [] };
  const last = lineStart(text, to);
  for (let start = nextLineStart(text, from), end; start < last; start = end) {
    end = nextLineStart(text, start);
    const line = text.slice(start, end).trimEnd();
    if (line === "") gap.blanks.push({ start, end });
    else gap.comments.push({ start: start + line.search(/\S/), end: start + line.length });
  }
  return gap;
}

export function spanOf(lines: readonly Span[]): Span {
  return { start: lines[0]!.start, end: lines.at(-1)!.end };
}
