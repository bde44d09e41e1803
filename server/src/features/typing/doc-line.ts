// One line of a doc comment, with its place in the comment's Markdown.

import { allBlocks, parseDocComment } from "../../comments/doc-comment";
import type { CodeBlock, DocComment } from "../../comments/doc-comment";
import { lineEnd, lineStart, nextLineStart } from "../../syntax/lines";
import type { Span } from "../../syntax/span";

const PREFIX = /^[ \t]*(?:\/\/\/(?!\/)|\/\/!)/;
/** In each direction. This runs at a key's pace. */
const MAX_LINES = 1000;

/** Its span is in the file, and includes the indentation. */
export interface DocLine extends Span {
  /** The indentation and the marker. */
  readonly prefix: string;
  /** All that follows the marker. */
  readonly text: string;
  readonly comment: DocComment;
  /** Where `text` stands in the comment. */
  readonly inComment: Span;
}

export function isDocLine(source: string, offset: number): boolean {
  const start = lineStart(source, offset);
  return PREFIX.test(source.slice(start, lineEnd(source, start)));
}

/** Goes by the lines alone, since a comment that is being written may document nothing yet. */
export function docLineAt(source: string, offset: number): DocLine | undefined {
  const start = lineStart(source, offset);
  const line = source.slice(start, lineEnd(source, start));
  const prefix = PREFIX.exec(line)?.[0];
  if (prefix === undefined) return undefined;
  const text = line.slice(prefix.length);
  const above = neighbours(source, start, prefix, -1).reverse();
  const at = above.reduce((length, each) => length + each.length + 1, 0);
  return {
    start,
    end: start + line.length,
    prefix,
    text,
    comment: parseDocComment([...above, text, ...neighbours(source, start, prefix, 1)].join("\n")),
    inComment: { start: at, end: at + text.length },
  };
}

/** The texts of the adjoining lines with the same marker, nearest first. */
function neighbours(source: string, start: number, prefix: string, direction: 1 | -1): string[] {
  const texts: string[] = [];
  while (texts.length < MAX_LINES && (direction > 0 || source[start - 1] === "\n")) {
    start = direction > 0 ? nextLineStart(source, start) : lineStart(source, start - 1);
    const line = source.slice(start, lineEnd(source, start));
    const found = PREFIX.exec(line)?.[0];
    if (found === undefined || found.at(-1) !== prefix.at(-1)) break;
    texts.push(line.slice(found.length));
  }
  return texts;
}

/** The code block that the line opens, closes or lies in. */
export function codeBlockOn({ comment, inComment }: DocLine): CodeBlock | undefined {
  const block = allBlocks(comment).findLast(({ start }) => start <= inComment.end);
  if (block?.kind !== "code-block") return undefined;
  return !block.closed || inComment.start < block.end ? block : undefined;
}

/** What puts a later line into the same quotes and items as one that starts with `markers`. */
export function marginUnder(markers: string): string {
  return markers.replace(/[^>]/g, " ");
}
