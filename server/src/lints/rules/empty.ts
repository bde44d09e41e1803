import { removeBlock } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import { suggestion, type Comment, type Finding } from "../rule";

export function empty({ block, parsed }: Comment): Finding[] {
  if (parsed.blocks.length > 0) return [];
  const { start, end } = block;
  const fixes = (): Fix[] => [suggestion("Remove the comment", removeBlock(block))];
  return [{ start, end, message: "this doc comment has no text", fixes }];
}
