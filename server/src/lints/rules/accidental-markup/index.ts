// Characters that were meant as text, and that Markdown takes for markup, or the other way round.

import { allBlocks, allInlines, type Emphasis } from "../../../comments/doc-comment";
import type { Comment, Violation, Rule } from "../../rule";
import { wrappedLines } from "./wrapped-lines";

export const accidentalMarkup: Rule = {
  code: "accidental-markup",
  defaultLevel: "warning",
  description: "A wrapped sentence that turns into a quote or a list.",
  onComment: check,
};

function check(comment: Comment): Violation[] {
  return [...wrappedLines(comment), ...eatenStars(comment), ...doubledMarkers(comment)];
}

/** Two products or two pointers in a paragraph, as in `a*b + c*d`, pair up as emphasis. */
function eatenStars(comment: Comment): Violation[] {
  const { text } = comment.parsed;
  if (!text.includes("*")) return [];
  const pairs = allInlines(comment.parsed).filter(
    (inline): inline is Emphasis =>
      (inline.kind === "emphasis" || inline.kind === "strong") && isAccident(text, inline),
  );
  if (pairs.length === 0) return [];
  // A comment full of formulas has one fault, with one fix.
  const escapes = pairs.flatMap((pair) => {
    const width = widthOf(pair);
    const text = "\\*".repeat(width);
    return [pair.start, pair.end - width].map((start) => ({ start, end: start + width, text }));
  });
  return [
    {
      ...comment.inFile(pairs[0]!),
      message: "these stars are not shown: they turn the text between them into emphasis",
      fixes: () => [comment.fix("Escape the stars", escapes)],
      isHint: true,
    },
  ];
}

function widthOf({ kind }: Emphasis): number {
  return kind === "strong" ? 2 : 1;
}

function isAccident(text: string, pair: Emphasis): boolean {
  const { start, end } = pair;
  if (text[start] !== "*") return false;
  const width = widthOf(pair);
  const before = text.slice(Math.max(0, start - 3), start);
  const inside = text.slice(start + width, end - width);
  // Emphasis may be on the end of a word, as in "over*flow*". `width*height*depth` goes on.
  const isInWord = /^[A-Za-z]+$/.test(inside) && /[A-Za-z]{2}$/.test(before);
  if (isInWord && !/^[\w(]/.test(text[end] ?? "")) return false;
  return (
    (/[A-Za-z\d)\]]$/.test(before) && /^[\w(]/.test(inside)) || /[([/]$/.test(inside.slice(-1))
  );
}

/** An editor that goes on with the comment, and a paste that brings its own markers. */
function doubledMarkers(comment: Comment): Violation[] {
  const { text } = comment.parsed;
  if (!/^ ?\/\/[/!]/m.test(text)) return [];
  const lines = allBlocks(comment.parsed).flatMap((block) =>
    block.kind === "paragraph" ? block.lines : [],
  );
  return lines.flatMap(({ start, end }) => {
    const extra = /^\/\/[/!](?: |$)/.exec(text.slice(start, end))?.[0];
    if (extra === undefined || !/(?:^|\n) ?$/.test(text.slice(Math.max(0, start - 2), start)))
      return [];
    const from = extra.length === 3 && text[start - 1] === " " ? start - 1 : start;
    return {
      ...comment.inFile({ start, end: start + 3 }),
      message: `this second ${extra.trim()} is shown as text`,
      fixes: () => [comment.fix("Remove it", { start: from, end: start + extra.length, text: "" })],
      isHint: true,
    };
  });
}
