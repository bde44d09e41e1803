import { removeBlock } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import { suggestion, type Comment, type Violation, type Rule } from "../rule";

export const empty: Rule = {
  code: "empty",
  defaultLevel: "hint",
  description: "A doc comment with no text.",
  onComment: check,
};

function check({ block, parsed }: Comment): Violation[] {
  if (parsed.blocks.length > 0) return [];
  const { start, end } = block;
  const fixes = (): Fix[] => [suggestion("Remove the comment", removeBlock(block))];
  return [{ start, end, message: "this doc comment has no text", fixes }];
}
