// A doc comment whole, or only its start.

import { parseDocComment, type DocComment } from "../../comments/doc-comment";
import { textOfDocs } from "../../comments/doc-text";
import type { DocBlock } from "../../syntax/outline";
import type { Style } from "./styles";

const MAX_DOCS_LENGTH = 32_000;
const MAX_SENTENCE_LENGTH = 200;

/** A code span or a link, which are not cut, or a full stop that no abbreviation explains. */
const SENTENCE_END =
  /(`+).*?\1|\[[^\]]*\]\([^)]*\)|(?<!\b(?:e\.g|i\.e|vs|cf|etc)|\.)[.!?](?= +[^a-z ])/g;

export function commentOf(block: DocBlock): DocComment {
  const text = textOfDocs(block);
  return parseDocComment(
    text.length > MAX_DOCS_LENGTH ? `${text.slice(0, MAX_DOCS_LENGTH).toWellFormed()} …` : text,
  );
}

export function writeDocs(block: DocBlock, style: Style): string {
  return style.docs(commentOf(block), block);
}

/** On one line. One that only introduces a list takes the list's items along. */
export function writeSentence(block: DocBlock | undefined, style: Style): string {
  return writeLead(block, style, firstSentence);
}

/** The first paragraph on one line, or its first sentence if it is long. */
export function writeSummary(block: DocBlock | undefined, style: Style): string {
  return writeLead(block, style, (line) =>
    line.length <= MAX_SENTENCE_LENGTH ? line : firstSentence(line),
  );
}

function writeLead(
  block: DocBlock | undefined,
  style: Style,
  shorten: (line: string) => string,
): string {
  if (block === undefined) return "";
  const { text, blocks } = commentOf(block);
  const index = blocks.findIndex((each) => each.kind === "paragraph");
  const [first, next] = [blocks[index], blocks[index + 1]];
  if (first === undefined) return "";
  let words = text.slice(first.start, first.end).trim();
  if (next?.kind === "list" && words.endsWith(":")) {
    const items = next.items.flatMap(({ blocks: [lead] }) =>
      lead?.kind === "paragraph" ? text.slice(lead.start, lead.end).replace(/[.,;]\s*$/, "") : [],
    );
    words += ` ${items.join("; ")}.`;
  }
  const sentence = shorten(words.replace(/\s+/g, " "));
  return style.docs(parseDocComment(sentence), block).replace(/\\?\n+/g, " ");
}

function firstSentence(line: string): string {
  const head = line.slice(0, 2 * MAX_SENTENCE_LENGTH);
  const marks = [...head.matchAll(SENTENCE_END)];
  const stop = marks.find(([mark]) => mark.length === 1);
  const sentence = stop ? head.slice(0, stop.index + 1) : head;
  if (sentence.length <= MAX_SENTENCE_LENGTH) return sentence;
  const space = sentence.lastIndexOf(" ", MAX_SENTENCE_LENGTH);
  const cut = space > 0 ? space : MAX_SENTENCE_LENGTH;
  const split = marks.find(({ index, 0: mark }) => index < cut && cut < index + mark.length);
  return `${sentence
    .slice(0, split?.index ?? cut)
    .trimEnd()
    .toWellFormed()} …`;
}
