import {
  indentationAt,
  lineBreakAt,
  lineEnd,
  lineStart,
  nextLineStart,
  startsLine,
} from "../../syntax/lines";
import type { DocBlock } from "../../syntax/outline";
import { contains, type Span } from "../../syntax/span";
import { CONTROL_CHARACTER, withoutControlCharacters } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

const NAMES: Record<string, string> = {
  "\t": "a tab",
  "\r": "a carriage return with no line feed",
};

/** A comment, the end of a statement or an open bracket, or a field. */
const LOOKS_LIKE_CODE = /^\/\/|[;{}(]$|^\w+( *[:=].*)?,$/;

/** The last fix for tabs. It mends adjoining lines together, so all their errors share it. */
export interface SharedFix {
  last?: Span & { readonly fix: Fix };
}

/** `line` is one line of a doc comment. */
export function invalidCharacter(line: DocBlock, shared: SharedFix): PlacementFault {
  const comment = line.file.text.slice(line.start, line.end);
  const character = comment[comment.search(CONTROL_CHARACTER)]!;
  const codePoint = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const name = NAMES[character] ?? `the control character U+${codePoint}`;
  const remedy = character === "\t" ? "Use spaces" : "Replace it";
  return {
    code: "invalid-character",
    message: `documentation comment contains ${name}, which Zig does not allow. ${remedy}`,
    fixes: () => [replacement(line, comment, character, shared)],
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

function replacement(line: DocBlock, comment: string, first: string, shared: SharedFix): Fix {
  const { start, end, file, marker } = line;
  if (swallowsLines(line)) {
    const [own = "", ...following] = comment.slice(marker.length).split("\r");
    const lines = [...withoutControlCharacters([own]), ...following];
    const text = marker + lines.join(lineBreakAt(file.text, start));
    return { title: "Make it a line break", edits: [{ start, end, text }], isSafe: false };
  }
  const hasTab = comment.includes("\t");
  if (hasTab && shared.last && contains(shared.last, start)) return shared.last.fix;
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
  const fix = {
    title: `Replace it with ${/\s/.test(first) ? blank : "its escape"}`,
    edits,
    isSafe: true,
  };
  if (hasTab)
    shared.last = { start: bodies[0]!.start - marker.length, end: bodies.at(-1)!.end, fix };
  return fix;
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
  const above = (line: Span): Span | undefined => {
    const top = lineStart(text, line.start);
    return text[top - 1] === "\n" ? commentOn(lineStart(text, top - 1)) : undefined;
  };
  const below = (line: Span): Span | undefined => {
    const bottom = nextLineStart(text, line.end);
    return bottom < text.length ? commentOn(bottom) : undefined;
  };
  for (let line; (line = above(lines.at(-1)!));) lines.push(line);
  lines.reverse();
  for (let line; (line = below(lines.at(-1)!));) lines.push(line);
  return lines;
}
