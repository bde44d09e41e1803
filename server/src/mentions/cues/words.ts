// The sentence and the paragraph around a code span.

import type { Span } from "../../syntax/span";

export const SENTENCE_REACH = 160;
const PARAGRAPH_REACH = 800;
/** What is said of one name in a row is said of all: "libc `read` and `write`". */
const NAMES_BEFORE = /(?:`[^`]*`(?:,? (?:and|or) |, | ?[/→+] ?))+$/;
const NAMES_AFTER = /^(?:(?:,? (?:and|or) |, | ?[/→+] ?)`[^`]*`)+/;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|cf))[.!?]\s|\n\s*(?:\n|[-*+] )/;

/** The sentence around a code span, on one line. */
export interface Words {
  readonly before: string;
  readonly after: string;
}

export function wordsAround(text: string, { start, end }: Span): Words {
  const from = Math.max(0, start - SENTENCE_REACH);
  // The cut must not pass for the start of a sentence.
  const head = (from > 0 ? "…" : "") + text.slice(from, start);
  const before = head.split(SENTENCE_END).at(-1)!.replace(/\s+/g, " ").trimStart();
  const after = text.slice(end, end + SENTENCE_REACH).split(SENTENCE_END, 1)[0]!;
  return {
    before: before.replace(NAMES_BEFORE, ""),
    after: after.replace(/\s+/g, " ").replace(NAMES_AFTER, ""),
  };
}

/** On one line, and without its code. */
export function paragraphAround(text: string, span: Span): string {
  const before = text.slice(Math.max(0, span.start - PARAGRAPH_REACH), span.start);
  const after = text.slice(span.end, span.end + PARAGRAPH_REACH);
  const paragraph = `${before.split(/\n\s*\n/).at(-1)!} ${after.split(/\n\s*\n/)[0]!}`;
  return paragraph.replace(/`[^`]*`/g, "``").replace(/\s+/g, " ");
}
