import { lineBreakAt } from "../../syntax/lines";
import type { DocBlock } from "../../syntax/outline";
import { CONTROL_CHARACTER, withoutControlCharacters } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

const NAMES: Record<string, string> = {
  "\t": "a tab",
  "\r": "a carriage return with no line feed",
};

/** A comment, the end of a statement or an open bracket, or a field. */
const LOOKS_LIKE_CODE = /^\/\/|[;{}(]$|^\w+( *[:=].*)?,$/;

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
  const { start, end, file } = line;
  if (swallowsLines(line)) {
    const [own = "", ...following] = comment.split("\r");
    const text = [withoutControlCharacters(own), ...following].join(lineBreakAt(file.text, start));
    return { title: "Make it a line break", edits: [{ start, end, text }], isSafe: false };
  }
  return {
    title: `Replace it with ${/\s/.test(first) ? "a space" : "its escape"}`,
    edits: [{ start, end, text: withoutControlCharacters(comment) }],
    isSafe: true,
  };
}
