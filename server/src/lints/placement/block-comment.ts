// `/** … */`, as C, Java and JavaScript write docs. To Zig it is a row of operators.

import { indentationAt, lineBreakAt, lineEnd } from "../../syntax/lines";
import { SourceFile } from "../../syntax/source-file";
import { applyEdits, type Span, type TextEdit } from "../../syntax/span";
import { withoutControlCharacters } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import { blockCommentsIn, openersAfterCode, type BlockComment } from "../../syntax/block-comments";
import type { PlacementFault } from "./fault";

const FAULT = {
  code: "block-comment",
  message: "Zig has no /** */ comments: start each line of a documentation comment with ///",
} as const;

export function blockComments(file: SourceFile): (Span & { fault: PlacementFault })[] {
  const { text } = file;
  const comments = blockCommentsIn(text);
  let documenting: Set<BlockComment> | undefined;
  const onOwnLines = comments.map((comment) => ({
    ...comment,
    fault: {
      ...FAULT,
      fixes(): Fix[] {
        documenting ??= thoseThatMayBeDocs(file, comments);
        const plain = fixFor(text, comment, "//");
        return documenting.has(comment) ? [fixFor(text, comment, "///"), plain] : [plain];
      },
    },
  }));
  // It may be about the code on either side of it, so no fix is offered.
  const afterCode = openersAfterCode(text, comments).map((opener) => ({
    ...opener,
    fault: { ...FAULT, fixes: (): Fix[] => [] },
  }));
  return [...onOwnLines, ...afterCode];
}

/** Without the stars of the margin, the common indentation, and empty lines at either end. */
function linesOf(inner: string): string[] {
  const [first, ...others] = inner
    .split(/\r?\n/)
    .map((line) => line.replace(/^[ \t]+/, (margin) => margin.replaceAll("\t", "    ")));
  const hasStars = others.every((line) => /^ *(?:\*|$)/.test(line));
  const rest = others.map((line) => (hasStars ? line.replace(/^ *\*+/, "") : line).trimEnd());
  const margin = Math.min(...rest.map((line) => (line === "" ? Infinity : line.search(/\S/))));
  const lines = [first!.trim(), ...rest.map((line) => line.slice(margin))];
  const [from, to] = [lines.findIndex(Boolean), lines.findLastIndex(Boolean)];
  return withoutControlCharacters(
    from < 0 ? [""] : lines.slice(from, to + 1).map((line) => ` ${line}`),
  );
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

function editFor(text: string, { start, end, inner }: BlockComment, marker: string): TextEdit {
  const newLine = lineBreakAt(text, start) + indentationAt(text, start);
  const written = linesOf(inner)
    .map((line) => (marker + line).trimEnd())
    .join(newLine);
  // Code after the comment needs a line of its own.
  const after = text.slice(end, lineEnd(text, end));
  const code = after.trimStart();
  return { start, end: end + after.length - code.length, text: written + (code && newLine) };
}
