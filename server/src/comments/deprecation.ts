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

/** What a comment documents, as far as that decides whose deprecation it speaks of. */
export interface Subject {
  readonly name: string;
  readonly kind: "function" | "type" | "parameter" | "other";
}

/** Said of a function or a type, these name one of its parts. */
const PART_NOUNS = "field|constant|const|variable|value|flag|option|parameter|argument|error|tag";
const NOUNS =
  `${PART_NOUNS}|function|fn|method|type|struct|enum|union|module|file|namespace|declaration|` +
  "alias|name|api|interface|error set|member";
const REMARK = String.raw`(?:(?:note|warning|caution)[*_]{0,2}:[*_]{0,2}\s+)?`;
const SUBJECT =
  String.raw`(?:this(?:\s+(?<noun>${NOUNS}))?|\x60?(?:\w+\.){0,9}(?<name>\w+)(?:\(\))?\x60?)` +
  String.raw`\s+(?:is|was|has\s+been)(?:\s+now)?\s+deprecated\b`;
/** What goes on like a verb or ends the phrase, unlike "and removed entries". */
const SECOND_PREDICATE =
  String.raw`(?:and|but)\s+(?:(?:will|should|must|may|might|can|is|has|does|no|not|to|only|still|soon)\b|` +
  String.raw`\w+(?:[.,;:!]|\s*$|\s+(?:in|by|for|since|with|from|on|as|to|at|soon|because)\b))`;
/** The adjective does speak of the declaration where it makes it another form of some code. */
const STAND_IN = String.raw`(?:spelling|name|form|version|variant|wrapper|shorthand)\s+(?:of|for|around)\s+\x60[^\x60]+\x60(?:[.,;:]|\s*$)`;
/** Not the adjective: "Deprecated options are ignored" is about something else. */
const BARE_WORD =
  String.raw`[*_[(]{0,3}deprecated(?=[*_\])]{0,3}(?:[ \t]*(?:[.,;:!(–—]|-\s|--|$)|\s*\n\s*use\b|` +
  String.raw`\s+(?:v?\d+(?:[.-]\d+)+\s*(?:[.,;:(–—-](?!\d)|$)|${SECOND_PREDICATE}|${STAND_IN}|` +
  String.raw`(?:in|since|because|as|after|with(?:out)?|until|use|please|see|by|for|due|alias|synonym)\b)))`;
const STATEMENT = new RegExp(
  String.raw`${REMARK}(?:[*_]{0,2}${SUBJECT}|@deprecated\b|${BARE_WORD})`,
  "iy",
);
const HEADING = /^deprecated(?:[:.!]?$|:? \(?(?:(?:since|in|as of) (?:zig |version )?)?v?\d)/i;
const ENTRY =
  /^\s*(?:@(?:param|arg|throws|error)|`\w+`(?::| -)|(?!note|warning|caution|todo)[a-z_]\w*(?::| -) +\S)/;
/** The start of a sentence, or of a line that is capitalised like one. */
const SENTENCE_START = /^|(?=\S)(?<=[.!?]\s+)|(?=[A-Z@*[])(?<=\n[ \t]*)/g;
/** A short description of one thing, with the word tacked on. */
const AFTERTHOUGHT = /^(?!.*\b(?:or|and|if|not)\b)[^`\n]+(?:, deprecated|\(deprecated\))\.?$/i;
/** The same with a remark in the brackets, as in "Adds them (deprecated, use `sum`)". */
const ASIDE =
  /^(?![^(]*\b(?:or|if|not|unless|when)\b)(?:[^.(`]|`[^`]*`(?!\s*\()){1,200}(?=\(deprecated(?:[,;:]| since| in)\s)/i;

const PATH = String.raw`(?<path>[.@]?[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)(?:\(\))?`;
const LEAD_IN =
  String.raw`use|prefer|see(?=\s+\S+\s+instead)|in\s+favou?r\s+of|(?:renamed|moved)(?:\s+to)?|` +
  String.raw`(?:replaced|superseded)\s+(?:by|with)|(?:alias|synonym|spelling)\s+(?:of|for)`;
const REPLACEMENT = new RegExp(
  String.raw`(?<!(?:not|n't|never)\s)\b(?:${LEAD_IN})\s+(?:the\s+)?` +
    String.raw`(?<quote>[\`'"]?)${PATH}\k<quote>(?=(?<instead>\s+instead)|\s|[.,;)]{1,2}(?:\s|$)|$)`,
  "di",
);

/** A quick test: where it is false, the comment has no deprecation. */
export function mentionsDeprecation(text: string): boolean {
  return /deprecated/i.test(text);
}

/** What the comment says about its own declaration being deprecated. */
export function findDeprecation(
  text: string,
  topLevel: readonly Block[],
  subject: Subject | undefined,
): Deprecation | undefined {
  if (!mentionsDeprecation(text)) return undefined;
  // Lists are left out: their items are about parameters, options and the like.
  const blocks = topLevel.flatMap((block) => (block.kind === "quote" ? block.blocks : block));
  for (const [index, block] of blocks.entries()) {
    const next = blocks[index + 1];
    const following = next?.kind === "paragraph" ? next.lines : [];
    if (block.kind === "heading" && HEADING.test(textOf(block.inlines))) {
      const found = deprecationIn(text, following);
      const title = withoutControls(textOf(block.inlines)).replace(/[:.!]$/, "");
      if (!/\d/.test(title)) return found;
      return { ...found, message: following.length > 0 ? `${title}: ${found.message}` : title };
    }
    if (block.kind !== "paragraph") continue;
    const start =
      findStatement(text, block, subject) ??
      (index === 0 ? findAfterthought(text, block, blocks.length === 1) : undefined);
    if (start === undefined) continue;
    const lines = block.lines
      .filter((line) => line.end > start)
      .map((line) => ({ start: Math.max(start, line.start), end: line.end }));
    const onlyLabel = /^\W*deprecated:\W*$/i.test(text.slice(start, block.end));
    return deprecationIn(text, onlyLabel ? [...lines, ...following] : lines);
  }
  return undefined;
}

function findStatement(
  text: string,
  paragraph: Paragraph,
  subject: Subject | undefined,
): number | undefined {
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
    const statement = STATEMENT.exec(source);
    if (statement ? isAbout(statement.groups!, subject) : isLoneWord(source, index)) return start;
  }
  return undefined;
}

function isAbout(
  { noun = "", name }: Partial<Record<string, string>>,
  subject: Subject | undefined,
): boolean {
  if (name !== undefined) return name === subject?.name;
  const word = noun.toLowerCase();
  if (subject === undefined || subject.kind === "parameter") return true;
  if (subject.kind === "other") return word !== "parameter" && word !== "argument";
  // A type may well be "this option", but it is never one of its own fields.
  const parts = subject.kind === "function" ? PART_NOUNS : "field|parameter|argument|tag";
  return !parts.split("|").includes(word);
}

function findAfterthought(
  text: string,
  paragraph: Paragraph,
  isAlone: boolean,
): number | undefined {
  const source = text.slice(paragraph.start, paragraph.end);
  if (isAlone && source.length < 100 && AFTERTHOUGHT.test(source)) return paragraph.start;
  const description = ASIDE.exec(source.slice(0, 400))?.[0];
  return description === undefined ? undefined : paragraph.start + description.length;
}

/** Whether `index` is on the line of an entry, or on one that is indented below it. */
function describesEntry(source: string, index: number): boolean {
  const lines = source.slice(Math.max(0, index - 400), index).split("\n");
  const depthOf = (line: string): number => line.search(/\S|$/);
  const own = lines.pop()!;
  // The paragraph's first line has lost its indentation, which is mostly one space.
  const above = lines.findLast((line) => Math.max(depthOf(line), 1) < depthOf(own));
  return ENTRY.test(own) || ENTRY.test(above ?? "");
}

function isLoneWord(source: string, index: number): boolean {
  return /^[*_]*D(?:eprecated|EPRECATED)[*_]*\s*\n\s*[A-Z]/.test(source.slice(index, index + 40));
}

function deprecationIn(text: string, lines: readonly Span[]): Deprecation {
  const words = textOf(parseInlines(text, lines), "`")
    // A line that ends with the replacement often lacks its full stop.
    .replace(/`\n(?=[A-Z][a-z]+ )/g, "`. ")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^\((deprecated\b(?:[^()]|\(\))*)\)/i, "$1");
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
