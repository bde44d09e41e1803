import {
  indentationAt,
  lineBreakAt,
  lineEnd,
  lineStart,
  nextLineStart,
  startsLine,
} from "../../syntax/lines";
import type { DocBlock } from "../../syntax/outline";
import type { Span } from "../../syntax/span";
import { CONTROL_CHARACTER, withoutControlCharacters } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

const NAMES: Record<string, string> = {
  "\t": "a tab",
  "\r": "a carriage return with no line feed",
};

/** A comment, the end of a statement or an open bracket, or a field. */
const LOOKS_LIKE_CODE = /^\/\/|[;{}(]$|^\w+( *[:=].*)?,$/;

/** How many lines to either side are laid out with one that holds a tab. */
const MAX_NEIGHBOURS = 50;

/** `line` is one line of a doc comment. */
export function invalidCharacter(line: DocBlock): PlacementFault {
  const comment = line.file.text.slice(line.start, line.end);
  const character = comment[comment.search(CONTROL_CHARACTER)]!;
  const codePoint = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const name = NAMES[character] ?? `the control character U+${codePoint}`;
  const remedy = character === "\t" ? "Use spaces" : "Replace it";
  return {
    code: "invalid-character",
    message: `documentation comment contains ${name}, which Zig does not allow. ${remedy}`,
    fixes: () => [replacement(line, comment, character)],
  };
}

/**
 * An editor shows a lone carriage return as a line break, and Zig does not. Where code or another
 * comment follows one, the editor is right, and what Zig takes for the comment is more than that.
 */
export function swallowsLines({ file, start, end }: DocBlock): boolean {
  return file.text
    .slice(start, end)
    .split(/\r(?!\n)/)
    .slice(1)
    .some((rest) => LOOKS_LIKE_CODE.test(rest.split("\n", 1)[0]!.trim()));
}

function replacement(line: DocBlock, comment: string, first: string): Fix {
  const { start, end, file, marker } = line;
  if (swallowsLines(line)) {
    const [own = "", ...following] = comment.slice(marker.length).split("\r");
    const lines = [...withoutControlCharacters([own]), ...following];
    const text = marker + lines.join(lineBreakAt(file.text, start));
    return { title: "Make it a line break", edits: [{ start, end, text }], isSafe: false };
  }
  const hasTab = comment.includes("\t");
  const bodies = (hasTab ? neighbourhoodOf(line) : [line]).map(({ start, end }) => ({
    start: start + marker.length,
    end,
    text: file.text.slice(start + marker.length, end),
  }));
  const mended = withoutControlCharacters(bodies.map(({ text }) => text));
  const edits = bodies.flatMap((body, index) =>
    body.text === mended[index] ? [] : { ...body, text: mended[index]! },
  );
  const blank = first === "\t" ? "spaces" : "a space";
  return {
    title: `Replace it with ${/\s/.test(first) ? blank : "its escape"}`,
    edits,
    isSafe: true,
  };
}

/** The line with those of its marker that adjoin it. One with a carriage return needs its own fix. */
function neighbourhoodOf({ file: { text }, marker, start, end }: DocBlock): Span[] {
  const commentOn = (at: number): Span | undefined => {
    const line = {
      start: lineStart(text, at) + indentationAt(text, at).length,
      end: lineEnd(text, at),
    };
    const comment = text.slice(line.start, line.end);
    return comment.startsWith(marker) && !/^\/{4}|\r/.test(comment) ? line : undefined;
  };
  const lines: Span[] = [{ start, end }];
  if (!startsLine(text, start)) return lines;
  for (let count = 0; count < MAX_NEIGHBOURS; count++) {
    const top = lineStart(text, lines[0]!.start);
    const above = text[top - 1] === "\n" ? commentOn(lineStart(text, top - 1)) : undefined;
    const bottom = nextLineStart(text, lines.at(-1)!.end);
    const below = bottom < text.length ? commentOn(bottom) : undefined;
    if (above) lines.unshift(above);
    if (below) lines.push(below);
    if (!above && !below) break;
  }
  return lines;
}
