// Escapes only what CommonMark or GitHub's extensions would take for markup.
import { trimmed } from "./line-starts";
import { withoutControls } from "./safety";

export interface Surroundings {
  inLink: boolean;
  inTable: boolean;
  /** Whether the paragraph has two tildes, which could strike out what lies between. */
  hasTildes: boolean;
  /** Whether it has a `](` or a backtick, with which some renderers pair a `[` across code. */
  bracketsMayPair: boolean;
  forMdx?: boolean;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const CANDIDATES = /_+|\*+|[\\`[\]<&~|(:.@!{]/g;
const LOOKS_LIKE_BLOCK = /^(?:#{1,6}(?: |$)|>|[-+*](?: |$)|[-=:| ]+$|[_* ]+$|~~~|\[[ xX]\](?!\())/;

/** Escapes a piece of text. What stands beyond its ends is unknown, so the worst is assumed. */
export function escapeText(raw: string, surroundings: Surroundings): string {
  const text = withoutControls(raw).replaceAll("\t", " ");
  return text.replace(CANDIDATES, (match: string, at: number) =>
    isMarkup(text, at, at + match.length, surroundings) ? match.replace(/./g, "\\$&") : match,
  );
}

/** Trims a paragraph's line, and keeps it from starting a block or underlining the one above. */
export function escapeLine(untrimmed: string): string {
  const { start, end } = trimmed(untrimmed, 0, untrimmed.length);
  // Other white space, such as a no-break space, is content that renderers would trim.
  const line = untrimmed
    .slice(start, end)
    .replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);
  if (LOOKS_LIKE_BLOCK.test(line) && /[^*_]/.test(line)) return `\\${line}`;
  return line.replace(/^(\d{1,9})([.)])(?= |$)/, "$1\\$2");
}

export function escapeTarget(target: string): string {
  return withoutControls(target)
    .replace(/[ \t\n"'()<>\\`|*[\]]/g, (character) =>
      "%".concat(character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")),
    )
    .replace(/\s/g, encodeURIComponent)
    .replace(/&(?=#?\w+;)/g, "&amp;");
}

/** One more backtick than the longest run in `text`. */
export function backticksAround(text: string, atLeast: number): string {
  let length = atLeast;
  if (text.includes("`"))
    for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}

function isMarkup(text: string, start: number, end: number, around: Surroundings): boolean {
  const before = text[start - 1] ?? "";
  const after = text[end] ?? "";
  const standsAlone = before === " " && after === " ";
  switch (text[start]) {
    case "*":
      return !standsAlone;
    case "_":
      return !standsAlone && !(WORD_CHARACTER.test(before) && WORD_CHARACTER.test(after));
    case "~":
      return around.hasTildes || before === "" || after === "";
    case "\\":
      return !/[A-Za-z0-9]/.test(after);
    case "[":
      return around.inLink || around.bracketsMayPair;
    case "]":
      return around.inLink;
    case "(":
      return before === "]";
    case "!":
      return after === "";
    case "|":
      return around.inTable;
    case "<":
      return around.forMdx ? after !== " " : !/^[<=]? /.test(text.slice(end, end + 2));
    case "{":
      return around.forMdx === true;
    case "&":
      return /^#?\w+;/.test(text.slice(end, end + 40));
    // GitHub's Markdown makes links of addresses that Autodoc leaves as text.
    case ":":
      return text.startsWith("//", end) && /(?:https?|ftp)$/i.test(lastFive(text, start));
    case ".":
      return /www$/i.test(lastFive(text, start)) && /[\w-]/.test(after);
    case "@":
      return /[\w.+-]/.test(before) && /[\w-]/.test(after);
    default:
      return true;
  }
}

function lastFive(text: string, end: number): string {
  return text.slice(Math.max(0, end - 5), end);
}
