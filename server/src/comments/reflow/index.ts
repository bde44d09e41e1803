// Fills the prose of a comment to a width, and leaves alone whatever its writer laid out.

import { widthOf } from "../columns";
import { parseDocComment, type DocComment } from "../doc-comment";
import type { Block, Paragraph, Span } from "../markdown/ast";
import { allBlocks, allInlines } from "../markdown/walk";
import { readMarker } from "../sections/markers";
import { rolesOf, startsEntry } from "./line-roles";
import { joinsWithoutSpace, joinUnspaced, piecesOf } from "./unspaced-scripts";

/** A word that would, or might with the words after it, start a block at the start of a line. */
const STARTS_BLOCK = /^(?:[-+*_]+$|#+$|\d+[.)]$|[>|]|```)/;

/**
 * Rewraps the paragraphs of a comment's text, so that lines hold at most `width` columns where
 * words allow. The width counts the leading space, and not the marker. The comment renders as it
 * did; where that cannot be, the text comes back unchanged.
 */
export function reflow(text: string, width: number): string {
  const comment = parseDocComment(text);
  const fixedLines = linesThatKeepTheirStart(comment);
  let result = "";
  let done = 0;
  for (const [paragraph, margin] of paragraphsOf(text, comment.blocks, 1)) {
    const words = wordsOf(text, paragraph, margin, fixedLines);
    result += text.slice(done, paragraph.start) + wrap(text, paragraph, words, width);
    done = paragraph.end;
  }
  result += text.slice(done);
  return result === text || meaningOf(parseDocComment(result)) === meaningOf(comment)
    ? result
    : text;
}

interface Word {
  text: string;
  /** The prefix of the line that this word has to start. */
  linePrefix?: string;
  /** Set where no space divides it from the word before. */
  isJoined?: boolean;
}

/** Each with the column at which its lines start unless they are indented. */
function* paragraphsOf(
  text: string,
  blocks: readonly Block[],
  margin: number,
): Generator<[Paragraph, number]> {
  for (const block of blocks) {
    if (block.kind === "paragraph") yield [block, margin];
    const containers = block.kind === "list" ? block.items : block.kind === "quote" ? [block] : [];
    for (const { blocks, marker } of containers)
      yield* paragraphsOf(text, blocks, marker.end + 1 - lineStartOf(text, marker.start));
  }
}

/** Where the lines start that open a section, its content, an entry or a deprecation. */
function linesThatKeepTheirStart({ text, sections }: DocComment): Set<number> {
  const starts = new Set<number>();
  for (const { index } of text.matchAll(/^[ \t>*_]*(?:Deprecated|DEPRECATED)/gm)) starts.add(index);
  for (const { range, body, entries } of sections) {
    for (const at of [range.start, body.start, ...entries.map((entry) => entry.range.start)]) {
      starts.add(lineStartOf(text, at));
    }
  }
  return starts;
}

function wrap(text: string, paragraph: Paragraph, words: readonly Word[], width: number): string {
  const firstPrefix = text.slice(lineStartOf(text, paragraph.start), paragraph.start);
  let prefix = firstPrefix.replace(/[^>\s]/g, " ");
  let column = firstPrefix.length;
  let result = "";
  for (const word of words) {
    const length = widthOf(word.text);
    let gap = result === "" || word.isJoined ? "" : " ";
    if (result && (word.linePrefix !== undefined || column + gap.length + length > width)) {
      prefix = word.linePrefix ?? prefix;
      gap = `\n${prefix}`;
      column = -1;
    }
    result += gap + word.text;
    column += gap.length + length;
  }
  return result;
}

/** The pieces between which a line may break. */
function wordsOf(text: string, paragraph: Paragraph, margin: number, fixed: Set<number>): Word[] {
  const inlines = allInlines({ blocks: [paragraph] });
  const afterBreaks = new Set(
    inlines.filter(({ kind }) => kind === "line-break").map(({ end }) => end),
  );
  const unbreakable = inlines
    .flatMap((inline) =>
      inline.kind === "code" ? inline : "target" in inline ? inline.targetRange : [],
    )
    .sort((left: Span, right: Span) => left.start - right.start);
  const lines = paragraph.lines.map(({ start, end }) => {
    const lineStart = lineStartOf(text, start);
    return { start, lineStart, text: text.slice(start, end), depth: start - lineStart - margin };
  });
  const roles = rolesOf(lines);
  const words: Word[] = [];
  let next = 0;
  let previous = { text: "", end: 0 };
  for (const [number, line] of lines.entries()) {
    const isApart = roles[number] !== "prose" || roles[number - 1] === "fixed";
    const keepsStart = isApart || fixed.has(line.lineStart) || afterBreaks.has(line.start);
    const pieces =
      roles[number] === "fixed" ? [{ word: line.text, index: 0 }] : piecesOf(line.text);
    for (const { word, index } of pieces) {
      const start = line.start + index;
      while ((unbreakable[next]?.end ?? Infinity) <= start) next++;
      const isInside = (unbreakable[next]?.start ?? Infinity) < start;
      const last = words.at(-1);
      const isJoined =
        index === 0 ? joinsWithoutSpace(previous.text, word) : start === previous.end;
      // A lone `-` or `#` that opens the paragraph is text only while nothing follows it.
      const afterLoneMarker =
        previous.end === paragraph.start + previous.text.length && STARTS_BLOCK.test(previous.text);
      if (last && isInside && !(index === 0 && isApart)) {
        last.text += (index === 0 ? " " : text.slice(previous.end, start)) + word;
      } else if (index === 0 && (keepsStart || afterLoneMarker)) {
        words.push({ text: word, linePrefix: last && text.slice(line.lineStart, line.start) });
      } else if (last && (previous.text.endsWith("\\") || mayNotStartLine(text, word, start))) {
        last.text += isJoined ? word : ` ${word}`;
      } else {
        words.push({ text: word, isJoined });
      }
      previous = { text: word, end: start + word.length };
    }
  }
  return words;
}

function mayNotStartLine(text: string, word: string, start: number): boolean {
  const ahead = text.slice(start, start + 80).replace(/\s+/g, " ");
  return STARTS_BLOCK.test(word) || readMarker(ahead) !== undefined || startsEntry(ahead);
}

function lineStartOf(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
}

/** All that shows or is read from a comment, but for where its lines break. */
function meaningOf(comment: DocComment): string {
  const blocks = allBlocks(comment).map((block) => {
    if (block.kind !== "paragraph") return block.kind;
    return allInlines({ blocks: [block] }).map((inline) => [
      inline.kind,
      "text" in inline
        ? joinUnspaced(inline.text.replace(/\s+/g, " "))
        : "target" in inline && inline.target,
    ]);
  });
  const sections = comment.sections.map(({ kind, entries }) => [
    kind,
    entries.map(({ name }) => name),
  ]);
  return JSON.stringify([blocks, sections, comment.deprecation !== undefined]);
}
