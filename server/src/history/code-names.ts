import { lineEnd, lineStart } from "../syntax/lines";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { Tokenizer } from "../syntax/tokenizer";
import { nameOfIdentifier, Token } from "../syntax/tokens";

/** The names and the whole strings in the code of `span`, or those after a token that passes. */
export function namesInCode(
  { text }: SourceFile,
  span: Span,
  follows: (previous: Token) => boolean = () => true,
): Set<string> {
  const names = new Set<string>();
  const tokens = new Tokenizer(text, span.start);
  let previous = Token.End;
  for (; tokens.nextCode() !== Token.End && tokens.start < span.end; previous = tokens.kind) {
    if (!follows(previous)) continue;
    if (tokens.kind === Token.Identifier) names.add(nameOfIdentifier(tokens.value));
    else if (tokens.kind === Token.String) names.add(tokens.value.slice(1, -1));
  }
  return names;
}

/** The lines that look as if they declared `name`, without their indentation. It scans nothing. */
export function linesDeclaring(name: string, text: string): string[] {
  const lines: string[] = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const end = at + name.length;
    const before = text.slice(Math.max(at - 8, 0), at);
    const isListed =
      /(?:[{(]|[{,] |\n|\t| {2}|time |alias )$/.test(before) &&
      /^(?:[:,]| [=}])/.test(text.slice(end, end + 2));
    const isDeclared =
      /\b(?:fn|const|var) $/.test(before) && /^(?:[(:]| =)/.test(text.slice(end, end + 2));
    if (isListed || isDeclared)
      lines.push(text.slice(lineStart(text, at), lineEnd(text, at)).trim());
  }
  return lines;
}

const NAME = String.raw`(?:[A-Za-z_]\w*|@"[^"]+")`;
const DECLARED = new RegExp(
  String.raw`(?<=\b(?:fn|const|var) )${NAME}(?= ?[(:=])|(?<=^|[({,] ?|comptime |noalias )${NAME}(?=:)|^${NAME}(?=,|$| = .*,(?: ?//.*)?$)`,
  "g",
);
const LISTED = new RegExp(String.raw`(?<=[{,] ?)${NAME}(?= ?[,}=])`, "g");

/** The names that a line of code, without its indentation, looks as if it declared. */
export function namesDeclaredBy(line: string): string[] {
  if (line.startsWith("\\\\")) return [];
  const declared = line.match(DECLARED) ?? [];
  const listed = /\b(?:enum|error|union)\b[^{]*\{./.test(line) ? line.match(LISTED) : undefined;
  return (listed ? [...declared, ...listed] : declared).map(nameOfIdentifier);
}

/** What a line says, if it is one of a doc comment. It comes without its indentation. */
export function linesOfDocs(line: string): string[] {
  const words = /^\/\/[/!]/.test(line) ? line.slice(3).trim() : "";
  return words === "" ? [] : [words];
}

export function holdsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length))
    if (!/\w/.test(`${text[at - 1] ?? ""}${text[at + word.length] ?? ""}`)) return true;
  return false;
}

const namedFiles = new WeakMap<SourceFile, { version: number; stems: Set<string> }>();

/** The words that may stand for other files: those in its imports, and its paths' names of types. */
export function namedFilesOf(file: SourceFile): ReadonlySet<string> {
  const { text, version } = file;
  if (namedFiles.get(file)?.version !== version) {
    const stems = new Set(text.match(/[\w-]+(?=(?:\.zig)?"\))|(?<=\w\.)[A-Z]\w*/g));
    namedFiles.set(file, { version, stems });
  }
  return namedFiles.get(file)!.stems;
}
