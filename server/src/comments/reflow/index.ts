import { parseDocComment, type DocComment } from "../doc-comment";
import type { Paragraph, Span } from "../markdown/ast";
import { allBlocks, allInlines } from "../markdown/walk";
import { readMarker } from "../sections/markers";

/** A word that would, or might with the words after it, start a block at the start of a line. */
const STARTS_BLOCK = /^(?:[-+*_]+$|#+$|\d+[.)]$|[>|]|```)/;

/**
 * Rewraps the paragraphs of a comment's text, so that lines hold at most `width` characters where
 * words allow. The width counts the leading space, and not the marker. The comment renders as it
 * did; where that cannot be, the text comes back unchanged.
 */
export function reflow(text: string, width: number): string {
  const comment = parseDocComment(text);
  const fixedLines = linesThatKeepTheirStart(comment);
  let result = "";
  let done = 0;
  for (const block of allBlocks(comment)) {
    if (block.kind !== "paragraph") continue;
    result += text.slice(done, block.start) + wrap(text, block, width, fixedLines);
    done = block.end;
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

function wrap(text: string, paragraph: Paragraph, width: number, fixed: Set<number>): string {
  const firstPrefix = text.slice(lineStartOf(text, paragraph.start), paragraph.start);
  let prefix = firstPrefix.replace(/[^>\s]/g, " ");
  let column = firstPrefix.length;
  let result = "";
  for (const word of wordsOf(text, paragraph, fixed)) {
    const length = [...word.text].length;
    let gap = result === "" ? "" : " ";
    if (gap && (word.linePrefix !== undefined || column + 1 + length > width)) {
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
function wordsOf(text: string, paragraph: Paragraph, fixed: Set<number>): Word[] {
  const inlines = allInlines({ blocks: [paragraph] });
  const afterBreaks = new Set(
    inlines.filter(({ kind }) => kind === "line-break").map(({ end }) => end),
  );
  const unbreakable = inlines
    .flatMap((inline) =>
      inline.kind === "code" ? inline : "target" in inline ? inline.targetRange : [],
    )
    .sort((left: Span, right: Span) => left.start - right.start);
  const words: Word[] = [];
  let next = 0;
  let previous = { text: "", end: 0 };
  for (const line of paragraph.lines) {
    const content = text.slice(line.start, line.end);
    const lineStart = lineStartOf(text, line.start);
    const keepsStart = fixed.has(lineStart) || afterBreaks.has(line.start);
    for (const { 0: word, index } of content.matchAll(/[^ \t]+/g)) {
      const start = line.start + index;
      while ((unbreakable[next]?.end ?? Infinity) < start) next++;
      const span = unbreakable[next];
      const last = words.at(-1);
      // A lone `-` or `#` that opens the paragraph is text only while nothing follows it.
      const afterLoneMarker =
        previous.end === paragraph.start + previous.text.length && STARTS_BLOCK.test(previous.text);
      if (last && span && span.start < start) {
        last.text += (index === 0 ? " " : text.slice(previous.end, start)) + word;
      } else if (index === 0 && (keepsStart || afterLoneMarker)) {
        words.push({ text: word, linePrefix: last && text.slice(lineStart, line.start) });
      } else if (last && (previous.text.endsWith("\\") || mayNotStartLine(text, word, start))) {
        last.text += ` ${word}`;
      } else {
        words.push({ text: word });
      }
      previous = { text: word, end: start + word.length };
    }
  }
  return words;
}

function mayNotStartLine(text: string, word: string, start: number): boolean {
  const ahead = text.slice(start, start + 80).replace(/\s+/g, " ");
  return STARTS_BLOCK.test(word) || readMarker(ahead) !== undefined;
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
      "text" in inline ? inline.text.replace(/\s+/g, " ") : "target" in inline && inline.target,
    ]);
  });
  const sections = comment.sections.map(({ kind, entries }) => [
    kind,
    entries.map(({ name }) => name),
  ]);
  return JSON.stringify([blocks, sections, comment.deprecation !== undefined]);
}
