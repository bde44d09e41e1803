// What the finder reads: a text, and the pieces of it that are written as code.

import { allInlines, type DocComment } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import { FenceBlock } from "../comments/page/fences";
import type { DocBlock } from "../syntax/outline";
import type { Span } from "../syntax/span";
import { zigFences } from "./fences";
import type { Piece } from "./mention";

export interface Prose {
  readonly text: string;
  /** In source order. */
  readonly pieces: readonly Piece[];
  /** Set for a doc comment, whose lists may describe parameters and errors. */
  readonly comment?: DocComment;
  /** Set for a fence of a page, which is all of the prose. */
  readonly block?: FenceBlock;
  /** From an offset of `text` to one in its file. */
  inFile(offset: number): number;
}

const ENTRY = /^\s*\/\/\/ *(?:[@\\]\w+ |(?:(?:[-*+]|\d+[.)]) +)?[*_]*[\w.]+[*_]* *[-:(–—])/m;
const BARE_ERROR = /(?<![\w.])error\.[A-Z]\w*(?![\w*<{]|\.\w)/g;

/** From the source alone, of a comment or of one of its lines. */
export function mayNameSomething(source: string): boolean {
  return /`|~~~|\]\(#|error\./.test(source) || ENTRY.test(source);
}

export function proseOfDocs(block: DocBlock, comment = parseDocs(block)): Prose {
  let offsets: DocOffsets | undefined;
  const prose = proseOfComment(comment, (at) => (offsets ??= new DocOffsets(block)).toFile(at));
  return block instanceof FenceBlock ? { ...prose, block } : prose;
}

/** For a comment that stands in no file as it is, such as a summary. */
export function proseOfComment(
  comment: DocComment,
  inFile: Prose["inFile"] = (offset) => offset,
): Prose {
  const { text } = comment;
  const piece = (kind: Piece["kind"], { start, end }: Span, content: Span): Piece => ({
    kind,
    start,
    end,
    code: text.slice(content.start, content.end),
    codeStart: content.start,
  });
  const inlines = allInlines(comment).flatMap((inline): Piece | Piece[] => {
    if (inline.kind === "code") return inline.closed ? piece("span", inline, inline.content) : [];
    if (inline.kind === "link")
      return inline.target.startsWith("#") ? piece("address", inline, inline.targetRange) : [];
    if (inline.kind !== "text" || !inline.text.includes("error.")) return [];
    return Array.from(text.slice(inline.start, inline.end).matchAll(BARE_ERROR), (match) => {
      const start = inline.start + match.index;
      const span = { start, end: start + match[0].length };
      return piece("bare", span, span);
    });
  });
  const pieces = [...inlines, ...zigFences(comment)].sort((a, b) => a.codeStart - b.codeStart);
  return { text, pieces, comment, inFile };
}

/** One code span or address, with no words around it. */
export function proseOfCode(code: string, kind: "span" | "address" = "span"): Prose {
  const pieces = [{ kind, start: 0, end: code.length, code, codeStart: 0 }];
  return { text: code, pieces, inFile: (offset) => offset };
}
