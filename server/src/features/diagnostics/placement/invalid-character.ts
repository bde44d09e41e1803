import { lineBreakAt } from "../../../syntax/lines";
import type { DocBlock } from "../../../syntax/outline";
import { CONTROL_CHARACTER, withoutControlCharacters } from "../comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

const NAMES: Record<string, string> = {
  "\t": "a tab",
  "\r": "a carriage return with no line feed",
};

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

function replacement(line: DocBlock, comment: string, first: string): Fix {
  const { text } = line.file;
  // An editor shows a lone carriage return as a line break, so what follows it was never comment.
  const newLine = lineBreakAt(text, line.start);
  const [own = "", ...following] = comment.split("\r");
  const fixed = [withoutControlCharacters(own), ...following].join(newLine);
  let title = "Replace it with its escape";
  if (/\s/.test(first)) title = first === "\r" ? "Make it a line break" : "Replace it with a space";
  return {
    title,
    edits: [{ start: line.start, end: line.end, text: fixed }],
    isSafe: following.length === 0,
  };
}
