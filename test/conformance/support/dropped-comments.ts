import type { Span } from "../../../server/src/syntax/span";
import type { Random } from "../../support/random";
import { askOracle } from "./zig";

/** A comment to insert, with the white space around it, at the end of a token. */
export interface Drop {
  offset: number;
  before: string;
  comment: string;
  after: string;
}

export interface Gap {
  offset: number;
  previous: string;
  next: string;
}

const RUNS_TO_LINE_END = /doc_comment|multiline_string/;
const MAY_PRECEDE_MEMBER = /^(start|comma|semicolon|l_brace|r_brace|l_paren|.*doc_comment)$/;

/** For each source, the places between its tokens, with the tags that Zig gives those. */
export function gapsOf(sources: string[]): Gap[][] {
  return askOracle("tokens", sources).map((tokens, index) => {
    const bytes = Buffer.from(sources[index]);
    let offset = sources[index].startsWith("\ufeff") ? 1 : 0;
    let read = offset * 3;
    let previous = "start";
    return tokens.map(([next, , end]) => {
      const gap = { offset, previous, next };
      offset += bytes.toString("utf8", read, end).length;
      [read, previous] = [end, next];
      return gap;
    });
  });
}

/** Half of the picks are where a member may start, which few of all gaps are. */
export function pickGap(gaps: Gap[], next: Random): Gap {
  const wantsBoundary = next() < 0.5;
  for (;;) {
    const gap = next.pick(gaps);
    if (!wantsBoundary || MAY_PRECEDE_MEMBER.test(gap.previous)) return gap;
  }
}

export function dropAt(gap: Gap, label: string, lineBreak: string, next: Random): Drop {
  // Below a new `///`, it is the `//!` that is out of place.
  const marker = gap.next === "container_doc_comment" || next() < 0.3 ? "//!" : "///";
  const trails = !RUNS_TO_LINE_END.test(gap.previous) && next() < 0.4;
  const before = trails ? " " : lineBreak + " ".repeat(4 * next.below(3));
  return { offset: gap.offset, before, comment: `${marker} ${label}`, after: lineBreak };
}

/** The source with `drops`, which are in source order, and where each comment has landed. */
export function withDrops(source: string, drops: Drop[]): { text: string; comments: Span[] } {
  let text = "";
  let copied = 0;
  const comments = drops.map(({ offset, before, comment, after }) => {
    text += source.slice(copied, offset) + before;
    const start = text.length;
    text += comment + after;
    copied = offset;
    return { start, end: start + comment.length };
  });
  return { text: text + source.slice(copied), comments };
}
