// `/** … */`, as C, Java and JavaScript write docs. To Zig it is a row of operators.

import { indentationAt, lineBreakAt, lineEnd, nextLineStart, startsLine } from "../../syntax/lines";
import { SourceFile } from "../../syntax/source-file";
import { applyEdits, type Span, type TextEdit } from "../../syntax/span";
import { withoutControlCharacters } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

interface BlockComment extends Span {
  readonly lines: string[];
}

/** How far an end is looked for. */
const MAX_LENGTH = 20_000;
/** What shows that an end belongs to something else: another comment, a declaration, or an open string. */
const FOREIGN_END = /\n[ \t]*(?:\/\*\*|(?:pub )?(?:fn|const|var) .*[;{}]\r?\n|[^\n"*]*"[^\n"]*$)/;

export function blockComments(file: SourceFile): (Span & { fault: PlacementFault })[] {
  const { text } = file;
  const comments: BlockComment[] = [];
  // No string or comment of Zig goes on from the line above, so at a line's start this is code.
  for (let start = text.indexOf("/**"); start >= 0;) {
    const comment = startsLine(text, start) ? commentAt(text, start) : undefined;
    if (comment) comments.push(comment);
    start = text.indexOf("/**", comment?.end ?? start + 1);
  }
  let documenting: Set<BlockComment> | undefined;
  return comments.map((comment) => ({
    start: comment.start,
    end: comment.end,
    fault: {
      code: "block-comment",
      message: "Zig has no /** */ comments: start each line of a documentation comment with ///",
      fixes(): Fix[] {
        documenting ??= thoseThatMayBeDocs(file, comments);
        const plain = fixFor(text, comment, "//");
        return documenting.has(comment) ? [fixFor(text, comment, "///"), plain] : [plain];
      },
    },
  }));
}

/** Without an end, it takes the lines that start with a star, and no code. */
function commentAt(text: string, start: number): BlockComment {
  const rest = text.slice(start, start + MAX_LENGTH);
  const close = rest.indexOf("*/", 2);
  const isClosed = close >= 0 && !FOREIGN_END.test(rest.slice(0, close));
  let end = isClosed ? start + close + 2 : lineEnd(text, start);
  if (!isClosed) {
    for (let next; (next = nextLineStart(text, end)) > end; end = lineEnd(text, next))
      if (text[next + indentationAt(text, next).length] !== "*") break;
  }
  const inner = text.slice(start + 2, isClosed ? end - 2 : end).replace(/^\*+/, "");
  return { start, end, lines: linesOf(inner) };
}

/** Without the stars of the margin, the common indentation, and empty lines at either end. */
function linesOf(inner: string): string[] {
  const [first, ...others] = inner.split(/\r?\n/).map((line) => line.replaceAll("\t", "    "));
  const hasStars = others.every((line) => /^ *(?:\*|$)/.test(line));
  const rest = others.map((line) => (hasStars ? line.replace(/^ *\*+/, "") : line).trimEnd());
  const margin = Math.min(...rest.map((line) => (line === "" ? Infinity : line.search(/\S/))));
  const lines = [first!.trim(), ...rest.map((line) => line.slice(margin))];
  const [from, to] = [lines.findIndex(Boolean), lines.findLastIndex(Boolean)];
  return from < 0 ? [""] : lines.slice(from, to + 1).map(withoutControlCharacters);
}

/** The outline of the file as it is has taken the comments for code, so it cannot tell. */
function thoseThatMayBeDocs(file: SourceFile, comments: BlockComment[]): Set<BlockComment> {
  const edits = comments.map((comment) => editFor(file.text, comment, "///"));
  const fixed = new SourceFile(file.path, applyEdits(file.text, edits));
  const starts = new Set(fixed.docBlocks.flatMap(({ lines }) => lines.map(({ start }) => start)));
  let growth = 0;
  return new Set(
    comments.filter((_, index) => {
      const { start, end, text } = edits[index]!;
      const isDocs = starts.has(start + growth);
      growth += text.length - (end - start);
      return isDocs;
    }),
  );
}

function fixFor(text: string, comment: BlockComment, marker: "//" | "///"): Fix {
  const title = marker === "///" ? "Make it a doc comment (///)" : "Make it a plain comment (//)";
  return { title, edits: [editFor(text, comment, marker)], isSafe: true };
}

function editFor(text: string, { start, end, lines }: BlockComment, marker: string): TextEdit {
  const newLine = lineBreakAt(text, start) + indentationAt(text, start);
  const written = lines.map((line) => `${marker} ${line}`.trimEnd()).join(newLine);
  // Code after the comment needs a line of its own.
  const after = text.slice(end, lineEnd(text, end));
  const code = after.trimStart();
  return { start, end: end + after.length - code.length, text: written + (code && newLine) };
}
