import {
  indentationAt,
  lineBreakAt,
  lineEnd,
  lineStart,
  nextLineStart,
  startOfBlanks,
  startsLine,
} from "../../syntax/lines";
import { namespaceOf } from "../../syntax/outline/navigation";
import type { Container, DocBlock, StrayComment } from "../../syntax/outline";
import type { Span } from "../../syntax/span";
import { Tokenizer } from "../../syntax/tokenizer";
import { Token } from "../../syntax/tokens";
import { changeMarkerFix, movableLines, oneLevelDeeper, removeBlock } from "../edits/comment-edits";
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
  const { start, end, before, between, after } = openingOf(container);
  const text = before + movableLines(block).join(between) + after;
  return {
    title: `Move it to the start of the ${container.kind}`,
    edits: [{ start, end, text }, ...removeBlock(block)],
    isSafe: true,
  };
}

/** Where new `//!` lines go, and the white space to put around them. */
interface Opening extends Span {
  readonly before: string;
  readonly between: string;
  readonly after: string;
}

/** Finding one passes over a header of any length, and each stray comment asks for it. */
const openings = new WeakMap<Container, { version: number; opening: Opening }>();

function openingOf(container: Container): Opening {
  const { version } = container.file;
  if (openings.get(container)?.version !== version) {
    openings.set(container, { version, opening: findOpening(container) });
  }
  return openings.get(container)!.opening;
}

/** After the container's own `//!`, or else below a file's licence header and above all else. */
function findOpening(container: Container): Opening {
  const { text } = container.file;
  const lineBreak = lineBreakAt(text, container.interiorStart);
  if (container.docs) {
    const { start, end } = container.docs;
    const between = lineBreak + indentationAt(text, start);
    return { start: end, end, before: between, between, after: "" };
  }
  const first = firstTokenStart(container);
  const indentation = indentationAt(text, first);
  if (startsLine(text, first)) {
    const start = lineStart(text, first);
    const between = lineBreak + indentation;
    return { start, end: start, before: indentation, between, after: lineBreak + lineBreak };
  }
  const between = lineBreak + oneLevelDeeper(indentation);
  return {
    start: startOfBlanks(text, first),
    end: first,
    before: between,
    between,
    after: between,
  };
}

function firstTokenStart(container: Container): number {
  const tokens = new Tokenizer(container.file.text, container.interiorStart);
  while (tokens.next() === Token.PlainComment);
  return tokens.start;
}
