import {
  indentationAt,
  lineBreakAt,
  lineEnd,
  lineStart,
  nextLineStart,
  startOfBlanks,
  startsLine,
} from "../../../syntax/lines";
import { namespaceOf } from "../../../syntax/navigation";
import type { Container, DocBlock, StrayComment } from "../../../syntax/outline";
import type { TextEdit } from "../../../syntax/span";
import { Tokenizer } from "../../../syntax/tokenizer";
import { Token } from "../../../syntax/tokens";
import { changeMarkerFix, movableLines, removeBlock } from "../comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

export function misplacedTopLevel(stray: StrayComment): PlacementFault {
  return {
    code: "misplaced-top-level",
    message:
      "misplaced top-level documentation comment: //! goes only at the start of a file or container. Use /// above a declaration, or // for a plain comment",
    fixes: () => fixesFor(stray),
  };
}

/** The likeliest intent comes first, since that is the fix which is applied unasked. */
function fixesFor({ block, place, container }: StrayComment): Fix[] {
  const { text } = block.file;
  const move = moveToStart(block, namespaceOf(container));
  const plain = changeMarkerFix(block, "//");
  const hasOwnLine = startsLine(text, block.start);
  const mayDescribeContainer = hasOwnLine && place !== "inside" && container.isNamespace;
  const fixes = mayDescribeContainer ? [move, plain] : [plain, move];
  if (place === "member" && hasOwnLine) {
    const below = nextLineStart(text, block.end);
    const touchesMember = text.slice(below, lineEnd(text, below)).trim() !== "";
    fixes.splice(touchesMember ? 0 : 1, 0, changeMarkerFix(block, "///"));
  }
  return fixes;
}

function moveToStart(block: DocBlock, container: Container): Fix {
  return {
    title: `Move it to the start of the ${container.kind}`,
    edits: [insertAtStart(movableLines(block), container), ...removeBlock(block)],
    isSafe: true,
  };
}

/** After the container's own `//!`, or else below a file's licence header and above all else. */
function insertAtStart(lines: string[], container: Container): TextEdit {
  const { text } = container.file;
  const lineBreak = lineBreakAt(text, container.interiorStart);
  if (container.docs) {
    const { start, end } = container.docs;
    const newLine = lineBreak + indentationAt(text, start);
    return { start: end, end, text: lines.map((line) => newLine + line).join("") };
  }
  const first = firstTokenStart(container);
  const indentation = indentationAt(text, first);
  if (startsLine(text, first)) {
    const start = lineStart(text, first);
    return {
      start,
      end: start,
      text: lines.map((line) => indentation + line + lineBreak).join("") + lineBreak,
    };
  }
  const newLine = lineBreak + indentation + (indentation.startsWith("\t") ? "\t" : "    ");
  return {
    start: startOfBlanks(text, first),
    end: first,
    text: newLine + lines.join(newLine) + newLine,
  };
}

function firstTokenStart(container: Container): number {
  const tokens = new Tokenizer(container.file.text, container.interiorStart);
  while (tokens.next() === Token.PlainComment);
  return tokens.start;
}
