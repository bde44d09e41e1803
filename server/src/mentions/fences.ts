// The fenced blocks of a doc comment that hold Zig.

import { allBlocks, type CodeBlock, type DocComment } from "../comments/doc-comment";
import type { Piece } from "./mention";
import { looksLikeZig } from "./written-paths";

/** Those tagged `zig`, and those without a tag that read as Zig. */
export function zigFences(comment: DocComment): Piece[] {
  if (!/```|^~~~/.test(comment.text)) return [];
  return allBlocks(comment).flatMap((block) => {
    if (block.kind !== "code-block" || !/^(zig\b|$)/i.test(block.tag)) return [];
    const fence = fenceOf(block, comment.text);
    const isZig = block.tag !== "" || (/[;({=]/.test(fence.code) && looksLikeZig(fence.code));
    return isZig ? fence : [];
  });
}

/** The marks of a quote around it are blanked. */
function fenceOf(block: CodeBlock, text: string): Piece {
  const endOfLine = (from: number): number => {
    const end = text.indexOf("\n", from);
    return end < 0 ? text.length : end;
  };
  const start = endOfLine(block.start) + 1;
  let next = start;
  const lines = block.lines.map((line) => {
    const length = endOfLine(next) - next;
    next += length + 1;
    return line.padStart(length);
  });
  return {
    kind: "fence",
    start: block.start,
    end: block.end,
    code: lines.join("\n"),
    codeStart: start,
  };
}
