// Zig has no attribute for deprecation: it is said in prose.
import type { Block, Paragraph, Span } from "./markdown/ast";
import { parseInlines } from "./markdown/parse-inlines";
import { withoutControls } from "./markdown/safety";
import { codeSpans, textOf } from "./markdown/walk";

export interface Deprecation {
  /** One line, from the sentence that says so to the end of its paragraph; code in backticks. */
  message: string;
  /** The path named as the replacement, such as `std.Io.Writer`, `.empty` or `@memmove`. */
  replacement?: { path: string; range: Span };
}

const NOUNS =
  "function|fn|method|type|struct|enum|union|field|constant|const|variable|value|flag|option|" +
  "parameter|module|file|namespace|declaration|alias|name|api|interface|error|error set|tag|member";
const REMARK = String.raw`(?:(?:note|warning|caution)[*_]{0,2}:[*_]{0,2}\s+)?`;
const SUBJECT = String.raw`this(?:\s+(?:${NOUNS}))?\s+(?:is|was|has\s+been)(?:\s+now)?\s+deprecated\b`;
/** Not the adjective: "Deprecated options are ignored" is about something else. */
const BARE_WORD =
  String.raw`[*_[(]{0,3}deprecated(?=[*_\])]{0,3}(?:[ \t]*(?:[.,;:!(–—]|-\s|--|$)|\s*\n\s*use\b|` +
  String.raw`\s+(?:in|since|because|as|after|use|please|see|by|for|and|but|due|alias|synonym)\b))`;
const STATEMENT = new RegExp(
  String.raw`${REMARK}(?:[*_]{0,2}${SUBJECT}|@deprecated\b|${BARE_WORD})`,
  "iy",
);
/** The start of a sentence, or of a line that is capitalised like one. */
const SENTENCE_START = /^|(?=\S)(?<=[.!?]\s+)|(?=[A-Z@*[])(?<=\n[ \t]*)/g;
/** A short description of one thing, with the word tacked on. */
const AFTERTHOUGHT = /^(?!.*\b(?:or|and|if|not)\b)[^`\n]+(?:, deprecated|\(deprecated\))\.?$/i;

const PATH = String.raw`(?<path>[.@]?[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)(?:\(\))?`;
const LEAD_IN =
  String.raw`use|prefer|see|in\s+favou?r\s+of|(?:renamed|moved)(?:\s+to)?|` +
  String.raw`(?:replaced|superseded)\s+(?:by|with)|(?:alias|synonym)\s+(?:of|for)`;
const REPLACEMENT = new RegExp(
  String.raw`(?<!(?:not|n't|never)\s)\b(?:${LEAD_IN})\s+(?:the\s+)?` +
    String.raw`(?<quote>[\`'"]?)${PATH}\k<quote>(?=(?<instead>\s+instead)|\s|[.,;)](?:\s|$)|$)`,
  "di",
);

/** A quick test: where it is false, the comment has no deprecation. */
export function mentionsDeprecation(text: string): boolean {
  return /deprecated/i.test(text);
}

/** What the comment says about its own declaration being deprecated. */
export function findDeprecation(text: string, topLevel: readonly Block[]): Deprecation | undefined {
  if (!mentionsDeprecation(text)) return undefined;
  // Lists are left out: their items are about parameters, options and the like.
  const blocks = topLevel.flatMap((block) => (block.kind === "quote" ? block.blocks : block));
  for (const [index, block] of blocks.entries()) {
    const next = blocks[index + 1];
    const following = next?.kind === "paragraph" ? next.lines : [];
    if (block.kind === "heading" && /^deprecated[:.!]?$/i.test(textOf(block.inlines))) {
      return deprecationIn(text, following);
    }
    if (block.kind !== "paragraph") continue;
    const start = findStatement(text, block, blocks.length === 1);
    if (start === undefined) continue;
    const lines = block.lines
      .filter((line) => line.end > start)
      .map((line) => ({ start: Math.max(start, line.start), end: line.end }));
    const onlyLabel = /^\W*deprecated:\W*$/i.test(text.slice(start, block.end));
    return deprecationIn(text, onlyLabel ? [...lines, ...following] : lines);
  }
  return undefined;
}

function findStatement(text: string, paragraph: Paragraph, isAlone: boolean): number | undefined {
  const source = text.slice(paragraph.start, paragraph.end);
  const code = codeSpans({ blocks: [paragraph] });
  let codeIndex = 0;
  for (const { index } of source.matchAll(SENTENCE_START)) {
    const start = paragraph.start + index;
    while ((code[codeIndex]?.end ?? Infinity) <= start) codeIndex++;
    if ((code[codeIndex]?.start ?? Infinity) < start) continue;
    // After `@param old The old way.`, the word is about that parameter.
    if (source[index] !== "@" && describesEntry(source, index)) continue;
    STATEMENT.lastIndex = index;
    if (STATEMENT.test(source) || isLoneWord(source, index)) return start;
  }
  return isAlone && source.length < 100 && AFTERTHOUGHT.test(source) ? paragraph.start : undefined;
}

function describesEntry(source: string, index: number): boolean {
  const before = source.slice(Math.max(0, index - 200), index);
  return /^\s*(?:@(?:param|arg|throws|error)|`\w+`(?::| -))/i.test(before.split("\n").at(-1)!);
}

function isLoneWord(source: string, index: number): boolean {
  return /^[*_]*D(?:eprecated|EPRECATED)[*_]*\s*\n\s*[A-Z]/.test(source.slice(index, index + 40));
}

function deprecationIn(text: string, lines: readonly Span[]): Deprecation {
  const words = textOf(parseInlines(text, lines), "`")
    // A line that ends with the replacement often lacks its full stop.
    .replace(/`\n(?=[A-Z][a-z]+ )/g, "`. ")
    .replace(/\s+/g, " ")
    .trim();
  const message = withoutControls(words.replace(/^@deprecated:? ?/i, "")) || "Deprecated.";
  const start = lines[0]?.start ?? 0;
  const match = REPLACEMENT.exec(text.slice(start, lines.at(-1)?.end ?? 0));
  const { path, quote, instead } = match?.groups ?? {};
  // Without quotes, "use double quoted escapes" must not name `double`.
  if (
    !path ||
    !(quote || /[.@_]|[a-z][A-Z]/.test(path) || (instead && !/^(?:th|it$)/.test(path)))
  ) {
    return { message };
  }
  const [from, to] = match!.indices!.groups!.path!;
  return { message, replacement: { path, range: { start: start + from, end: start + to } } };
}
