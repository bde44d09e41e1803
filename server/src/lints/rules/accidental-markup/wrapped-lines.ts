// A line that starts with `>`, `#` or a list marker only because its sentence was wrapped there.

import { allBlocks } from "../../../comments/doc-comment";
import type { Heading, List, Paragraph, Quote } from "../../../comments/doc-comment";
import { lineEnd } from "../../../syntax/lines";
import type { Span } from "../../../syntax/span";
import type { Fix } from "../../diagnostic";
import type { Comment, Violation } from "../../rule";
import { isUnfinished } from "../../wording";

/** A line that ends further left was ended on purpose, unless its last word says otherwise. */
const WRAPPED_COLUMN = 66;
const INTRODUCTION = /\b(?:(?:following|these|this)(?: \w+){0,2}|such as|namely|includ\w+|only)$/;

type Marked = Quote | List | Heading;

export function wrappedLines(comment: Comment): Violation[] {
  const { text } = comment.parsed;
  const blocks = allBlocks(comment.parsed);
  return blocks.flatMap((block, index) => {
    if (block.kind !== "quote" && block.kind !== "list" && block.kind !== "heading") return [];
    const previous = blocks[index - 1];
    const touches = previous && /^[ \t]*\n[ \t>]*$/.test(text.slice(previous.end, block.start));
    const above = touches && previous.kind === "paragraph" ? previous : undefined;
    const isSure = above && block.kind !== "heading" && continuesSentence(comment, above, block);
    if (!isSure && !mayContinueSentence(comment, above, block)) return [];
    const marker = markerOf(text, block);
    const written = text.slice(marker.start, marker.end);
    return {
      ...comment.inFile(marker),
      message: `\`${written}\` at the start of a line turns the rest of this sentence into a ${block.kind}`,
      fixes: () => fixesFor(comment, above, marker),
      isHint: !isSure,
    };
  });
}

/** The weaker signs: `#` for "number", and `>` before an operand, below a line of any length. */
function mayContinueSentence(
  comment: Comment,
  above: Paragraph | undefined,
  block: Marked,
): boolean {
  const { text } = comment.parsed;
  const content = text.slice(block.start, Math.min(block.end, block.start + 200));
  if (/^# of /.test(content)) return true;
  const last = above?.lines.at(-1);
  if (last === undefined || !/[\w`)\]]$/.test(text.slice(last.start, last.end).trimEnd()))
    return false;
  if (block.kind === "quote")
    return /^> ?(?:[-\d`]|[a-z]\w*(?:[_.([]|,|$))/.test(content) && !/\n\s*>/.test(content);
  return (
    /^# [^A-Z]/.test(content) &&
    (isUnfinished(text.slice(last.start, last.end)) || isFull(comment, last))
  );
}

function continuesSentence(comment: Comment, above: Paragraph, block: Quote | List): boolean {
  const { text } = comment.parsed;
  const last = above.lines.at(-1)!;
  const line = text.slice(last.start, last.end);
  const ending = line.slice(-20);
  const content = text.slice(block.start, lineEnd(text, block.start));
  if (block.kind === "quote" && /^>>?=/.test(content)) return true;
  if (/[.:;!?][*_)"]*$/.test(ending)) return false;
  // A sign needs an operand before it: after "are" or "the following", a lone word is an item.
  const isOneWord = /^[-*+] +`?[a-z][\w-]*`?$/i.test(text.slice(block.start, block.end).trim());
  if (isOneWord && (isUnfinished(line) || INTRODUCTION.test(line.slice(-40)))) return false;
  // The rest of a sentence has no capital, and its writer knows what this marker does.
  const isLikeEarlierItem =
    /^[-*+] +[A-Z][a-z]/.test(content) &&
    text.lastIndexOf(`\n ${content.slice(0, 2)}`, above.start) >= 0;
  if (isLikeEarlierItem && !startsItem(text, above)) return false;
  if (block.kind === "quote") {
    // A real quote marks each of its lines.
    if (/\n\s*>/.test(text.slice(block.start, block.end).slice(0, 200))) return false;
  } else if (block.items.length > 1 || (block.firstNumber ?? 2) <= 1) {
    const isSentenceEnd = block.items.length === 1 && isUnfinished(line);
    return isSentenceEnd && !/\n\s*[12][.)] /.test(text.slice(block.end, block.end + 500));
  }
  // A line that is indented further starts a list of its own on purpose.
  if (block.kind === "list" && columnOf(text, block.start) > columnOf(text, last.start))
    return false;
  if (isUnfinished(line) || isInBrackets(line)) return true;
  // Items often end without a full stop, and a list below one is most likely meant.
  if (block.kind === "list" && startsItem(text, above)) return false;
  return isFull(comment, last);
}

function isFull(comment: Comment, line: Span): boolean {
  return columnOf(comment.block.file.text, comment.inFile(line).end - 1) >= WRAPPED_COLUMN;
}

function startsItem(text: string, { start }: Paragraph): boolean {
  return /(?:^|\s)(?:[-*+]|\d+[.)]) +$/.test(text.slice(Math.max(0, start - 20), start));
}

function isInBrackets(line: string): boolean {
  return line.lastIndexOf("(") > line.lastIndexOf(")") || line.split("`").length % 2 === 0;
}

function columnOf(text: string, offset: number): number {
  return offset - text.lastIndexOf("\n", offset);
}

/** With the rest of an operator such as `>=`. */
function markerOf(text: string, block: Marked): Span {
  if (block.kind === "list") return block.items[0]!.marker;
  const { start } = block;
  return { start, end: start + /^(?:>+=?|#)/.exec(text.slice(start, start + 4))![0].length };
}

function fixesFor(comment: Comment, above: Paragraph | undefined, marker: Span): Fix[] {
  const { text } = comment.parsed;
  const written = text.slice(marker.start, marker.end);
  const rest = text.slice(marker.end, lineEnd(text, marker.end));
  const symbol = /^\d/.test(written) ? marker.end - 1 : marker.start;
  const escape = comment.fix("Escape it", { start: symbol, end: symbol, text: "\\" });
  // An emptied line would end the paragraph.
  if (above === undefined || !/^ +\S/.test(rest)) return [escape];
  const move = comment.fix(
    `Move \`${written}\` to the end of the line above`,
    { start: above.end, end: above.end, text: ` ${written}` },
    { start: marker.start, end: marker.end + rest.search(/\S/), text: "" },
  );
  return [move, escape];
}
