// Edits of doc comments that keep indentation and line ends, and whose result Zig accepts.

import { expandTabs } from "../../comments/columns";
import { lineEnd, lineStart, nextLineStart, startOfBlanks, startsLine } from "../../syntax/lines";
import type { DocBlock } from "../../syntax/outline";
import type { Span, TextEdit } from "../../syntax/span";
import type { Fix } from "../diagnostic";

export type Marker = "//" | "///" | "//!";

export type CommentLines = Pick<DocBlock, "file" | "lines" | "marker">;

// eslint-disable-next-line no-control-regex
export const CONTROL_CHARACTER = /[\x00-\x1f\x7f]/g;

export function changeMarkerFix(block: CommentLines, marker: Marker): Fix {
  const lines = linesWith(marker, block);
  const names = {
    "//": "a plain comment",
    "///": "a doc comment",
    "//!": "a top-level doc comment",
  };
  return {
    title: `Make it ${names[marker]} (${marker})`,
    edits: block.lines.map((line, index) => ({ ...line, text: lines[index]! })),
    isSafe: true,
  };
}

/** The lines of a doc comment with another marker. */
function linesWith(marker: Marker, { file, lines }: CommentLines): string[] {
  const bodies = lines.map(({ start, end }) => file.text.slice(start + 3, end));
  return withoutControlCharacters(bodies).map((written) => {
    // Doxygen's `///<` points at the code before it. A `<T>` is text.
    const body = written.replace(/^<(?![\w/]+>|[<=-])/, "");
    // `//` before `!` or `/`, and `///` before `/`, would spell yet another marker.
    const merges = marker === "//" ? /^[/!]/.test(body) : marker === "///" && body.startsWith("/");
    return marker + (merges ? " " : "") + body;
  });
}

/**
 * Zig refuses these in every kind of comment. White space becomes spaces, and the rest their escapes.
 * It takes the lines of one comment, without their markers, since tabs lay them out together.
 */
export function withoutControlCharacters(bodies: readonly string[]): string[] {
  const spelled = (character: string): string => {
    if (character === "\t") return character;
    return /\s/.test(character)
      ? " "
      : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  };
  return expandTabs(bodies.map((body) => body.replace(CONTROL_CHARACTER, spelled)));
}

/** Removes a comment with its line, or with the blanks before it where it trails code. */
export function removeComment(text: string, line: Span): TextEdit {
  return startsLine(text, line.start)
    ? { start: lineStart(text, line.start), end: nextLineStart(text, line.end), text: "" }
    : { start: startOfBlanks(text, line.start), end: line.end, text: "" };
}

export function removeBlock(block: CommentLines): TextEdit[] {
  const { text } = block.file;
  const edits = block.lines.map((line) => removeComment(text, line));
  const { start } = edits[0]!;
  const { end } = edits.at(-1)!;
  const isOneRun = edits.every((edit, index) => edit.start === (edits[index - 1]?.end ?? start));
  if (!isOneRun || text[start - 1] !== "\n") return edits;
  // `zig fmt` allows no two blank lines in a row, and none at the end of a file or container.
  const above = lineStart(text, start - 1);
  const leavesGap =
    text.slice(above, start).trim() === "" &&
    /^\s*([})]|$)/.test(text.slice(end, lineEnd(text, end)));
  return [{ start: leavesGap ? above : start, end, text: "" }];
}

/** The block's lines as they are to be written elsewhere. */
export function movableLines(block: CommentLines): string[] {
  return linesWith(block.marker, block);
}

export function oneLevelDeeper(indentation: string): string {
  return indentation + (indentation.startsWith("\t") ? "\t" : "    ");
}
