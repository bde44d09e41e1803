// Which lines of a paragraph are running prose, and so may be joined and broken.

import { looksLikeCode, TELLING_LENGTH } from "../layout";

/** `fixed` stays as it is, on a line of its own. `opening` may be wrapped, but still starts a line. */
export type LineRole = "prose" | "opening" | "fixed";

export interface Line {
  /** Without the indentation. */
  readonly text: string;
  /** How far it is indented past the margin of its paragraph. */
  readonly depth: number;
}

const NAME = String.raw`(?:\x60[^\x60]+\x60|\*\*[^*]+\*\*|[\w.@\[\]()/-]+)`;
/** `name: text`, `SAFETY:`, `TODO(x):`, `name - text`, a tag, or a mark that Markdown does not know. */
const ENTRY = new RegExp(
  String.raw`^(?:${NAME}(?::(?: |$)|：| (?:--?|[–—:=]|[-=]>) )|\*\*[^*]+:\*\*|[A-Z][A-Z ]+:|[A-Z]\w* \w+: |` +
    String.raw`[@\\][a-z]+ |\(\w{1,3}\) |[a-z]\) |\[\^?\d+\] |[•◦▪·] )`,
  "u",
);
/** What programs read by the line. */
const RECORD = /^(?:\[[^\]]+\]: *\S|SPDX-|Copyright\b|<\/?\w+(?: [^>]*)?>$|\$\$)/;
const DRAWING = /[\u2500-\u259f]|[-=~^_*#]{4}|[+|<][-=]{2}|[-=]{2}[+|>]|^[|+]|\|$/;
const MAPPING = / (?:[-=]>|→) /;
/** Two spaces after a sentence are a habit of typing. */
const COLUMNS = /[^\s.!?] {2,}\S|\S {3,}\S/;
const SENTENCE = /(?:^| )(?:[A-Za-z'’-]+,? ){4}[A-Za-z]/;

export function rolesOf(lines: readonly Line[]): LineRole[] {
  const bare = lines.map(({ text }) => withoutInlines(text.slice(0, TELLING_LENGTH).trimEnd()));
  const isLaidOut = lines.map(({ text, depth }, index) => {
    const line = bare[index]!;
    const isCode =
      text.length <= TELLING_LENGTH &&
      (looksLikeCode(line) || MAPPING.test(line)) &&
      !isSentence(line);
    return depth > 1 || isCode || COLUMNS.test(line) || isDrawing(line);
  });
  const [first, last] = figureAround(bare, isLaidOut);
  return lines.map(({ text }, index) => {
    if ((first <= index && index <= last) || RECORD.test(text)) return "fixed";
    if (startsEntry(text)) return "opening";
    // A new sentence below an entry is seldom part of it.
    const above = lines[index - 1]?.text ?? "";
    return startsEntry(above) && /^\p{Lu}/u.test(text) ? "opening" : "prose";
  });
}

export function startsEntry(text: string): boolean {
  return ENTRY.test(text.slice(0, TELLING_LENGTH));
}

/** The first and last line of what is laid out, with the labels and rows that do not look it. */
function figureAround(lines: readonly string[], isLaidOut: readonly boolean[]): [number, number] {
  let [first, last] = [isLaidOut.indexOf(true), isLaidOut.lastIndexOf(true)];
  if (first < 0) return [-1, -1];
  const isIntroduction = (line: string): boolean => /[.:。：]$/.test(line) && !startsEntry(line);
  while (first > 0 && !isIntroduction(lines[first - 1]!)) first--;
  const resumesProse = (line: string): boolean => /^\p{Lu}/u.test(line) && isSentence(line);
  while (last + 1 < lines.length && !resumesProse(lines[last + 1]!)) last++;
  return [first, last];
}

function isDrawing(line: string): boolean {
  return !/[\p{L}\p{N}]/u.test(line) || DRAWING.test(line);
}

function isSentence(line: string): boolean {
  return SENTENCE.test(line) && !/^(?:pub|const|var|fn|try|return|defer) .*[;{]$/.test(line);
}

/** Code spans and addresses may hold anything. */
function withoutInlines(line: string): string {
  return line.replace(/`[^`]*`|\w+:\/\/\S+/g, "x");
}
