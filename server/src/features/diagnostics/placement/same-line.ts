import {
  indentationAt,
  lineBreakAt,
  lineStart,
  startOfBlanks,
  startsLine,
} from "../../../syntax/lines";
import { canCarryDocs, type Member, type StrayComment } from "../../../syntax/outline";
import { indexAtOrBefore } from "../../../syntax/span";
import { changeMarkerFix, movableLines, removeBlock } from "../comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

export function sameLine(stray: StrayComment): PlacementFault {
  return {
    code: "same-line",
    message:
      "same line documentation comment: /// goes on its own line, above what it describes. After code, use //",
    fixes: () => [...moveAbove(stray), changeMarkerFix(stray.block, "//")],
  };
}

function moveAbove(stray: StrayComment): Fix[] {
  const member = trailedMember(stray);
  if (member === undefined || !canCarryDocs(member)) return [];
  const { text } = member.file;
  const [comment] = movableLines(stray.block);
  const isFirstOnLine = startsLine(text, member.start);
  const sharesOpeningLine =
    member.container.owner && lineStart(text, member.start) <= member.container.interiorStart;
  const indentation = indentationAt(text, member.start);
  const deeper = sharesOpeningLine ? (indentation.startsWith("\t") ? "\t" : "    ") : "";
  const newLine = lineBreakAt(text, member.start) + indentation + deeper;
  const insertion = {
    start: isFirstOnLine ? member.start : startOfBlanks(text, member.start),
    end: member.start,
    text: (isFirstOnLine ? "" : newLine) + comment + newLine,
  };
  const title = member.name ? `Move it above ${member.name}` : "Move it above what it trails";
  return [{ title, edits: [insertion, ...removeBlock(stray.block)], isSafe: true }];
}

/** The member that ends before the comment, or the one whose opening bracket the comment follows. */
function trailedMember({ block, container }: StrayComment): Member | undefined {
  const previous = container.members[indexAtOrBefore(container.members, block.start)];
  if (previous) return previous;
  const { owner } = container;
  return owner && owner.start >= lineStart(block.file.text, block.start) ? owner : undefined;
}
