import {
  indentationAt,
  lineBreakAt,
  lineEnd,
  lineStart,
  nextLineStart,
  startOfBlanks,
  startsLine,
} from "../../syntax/lines";
import { canCarryDocs, type DocBlock, type Member, type StrayComment } from "../../syntax/outline";
import { indexAtOrBefore } from "../../syntax/span";
import {
  changeMarkerFix,
  movableLines,
  oneLevelDeeper,
  removeBlock,
  type CommentLines,
} from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

export function sameLine(stray: StrayComment): PlacementFault {
  return {
    code: "same-line",
    message:
      "same line documentation comment: /// goes on its own line, above what it describes. After code, use //",
    fixes: () => {
      const comment = withContinuation(stray.block);
      const move = moveOntoParameter(stray, comment) ?? moveAbove(comment, trailedMember(stray));
      return [...move, changeMarkerFix(comment, "//")];
    },
  };
}

/** Lines aligned below a trailing comment continue it. Left behind, they would document the next member. */
function withContinuation(block: DocBlock): CommentLines {
  const { file, marker, lines } = block;
  const { text } = file;
  const column = block.start - lineStart(text, block.start);
  for (let next = nextLineStart(text, block.end); ; next = nextLineStart(text, next)) {
    const isAligned = text[next - 1] === "\n" && indentationAt(text, next).length === column;
    if (!isAligned) return { file, marker, lines };
    const line = { start: next + column, end: lineEnd(text, next) };
    // Code in that column: the lines are its docs.
    if (!/^\/\/\/(?!\/)/.test(text.slice(line.start, line.end))) return block;
    lines.push(line);
  }
}

/** In `fn f(/// Docs.`, the comment is where its parameter's docs belong, but for a line break. */
function moveOntoParameter({ container }: StrayComment, comment: CommentLines): Fix[] | undefined {
  const [parameter] = container.members;
  const { start } = comment.lines[0]!;
  if (container.kind !== "parameters" || !parameter || parameter.start < start) return undefined;
  const { text } = comment.file;
  const newLine = lineBreakAt(text, start) + indentationAt(text, parameter.start);
  const edit = {
    start: startOfBlanks(text, start),
    end: comment.lines.at(-1)!.end,
    text: newLine + movableLines(comment).join(newLine),
  };
  return [
    { title: `Move it above ${parameter.name || "the parameter"}`, edits: [edit], isSafe: true },
  ];
}

function moveAbove(comment: CommentLines, member: Member | undefined): Fix[] {
  if (member === undefined || !canCarryDocs(member)) return [];
  const { text } = member.file;
  const isFirstOnLine = startsLine(text, member.start);
  const sharesOpeningLine =
    member.container.owner && lineStart(text, member.start) <= member.container.interiorStart;
  const indentation = indentationAt(text, member.start);
  const newLine =
    lineBreakAt(text, member.start) +
    (sharesOpeningLine ? oneLevelDeeper(indentation) : indentation);
  const insertion = {
    start: isFirstOnLine ? member.start : startOfBlanks(text, member.start),
    end: member.start,
    text: (isFirstOnLine ? "" : newLine) + movableLines(comment).join(newLine) + newLine,
  };
  const title = member.name ? `Move it above ${member.name}` : "Move it above what it trails";
  return [{ title, edits: [insertion, ...removeBlock(comment)], isSafe: true }];
}

/** The member that ends before the comment, or the one whose opening bracket the comment follows. */
function trailedMember({ block, container }: StrayComment): Member | undefined {
  const previous = container.members[indexAtOrBefore(container.members, block.start)];
  if (previous) return previous;
  const { owner } = container;
  return owner && owner.start >= lineStart(block.file.text, block.start) ? owner : undefined;
}
