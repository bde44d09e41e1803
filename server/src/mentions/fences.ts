// The fenced blocks of a doc comment that hold Zig.

import { allBlocks, type CodeBlock, type DocComment } from "../comments/doc-comment";
import { looksLikeZig } from "./written-paths";

export interface Fence {
  readonly block: CodeBlock;
  /** Where `code` starts in the comment's text. */
  readonly start: number;
  /** Its lines as long as they are in that text: the marks of a quote around it are blanked. */
  readonly code: string;
}

/** Those tagged `zig`, and those without a tag that read as Zig. */
export function zigFences(comment: DocComment): Fence[] {
  if (!comment.text.includes("```")) return [];
  return allBlocks(comment).flatMap((block) => {
    if (block.kind !== "code-block" || !/^(zig\b|$)/i.test(block.tag)) return [];
    const fence = fenceOf(block, comment.text);
    const isZig = block.tag !== "" || (/[;({=]/.test(fence.code) && looksLikeZig(fence.code));
    return isZig ? fence : [];
  });
}

function fenceOf(block: CodeBlock, text: string): Fence {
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
  return { block, start, code: lines.join("\n") };
}
