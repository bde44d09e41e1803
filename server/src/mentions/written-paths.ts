// The names and paths in a piece of Zig that need not parse, found from its tokens.

import { Tokenizer } from "../syntax/tokenizer";
import { closerOf, isCloser, isOpener, nameOfIdentifier, Token } from "../syntax/tokens";
import { isPrimitiveName } from "../resolve/evaluate";
import type { PathPart, ReferencePath } from "./path";

export interface WrittenPath extends ReferencePath {
  /** Where the dot of a tag or the `error` stands, or else the first part. */
  readonly start: number;
  /** `declared` follows `const`, `var`, `fn` or a bar. `member` follows a value, as in `a[0].b`. */
  readonly role: "used" | "declared" | "member";
}

interface Word {
  readonly kind: Token;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly startsLine: boolean;
  /** For an opening bracket, the index of its partner. */
  closer?: number;
}

/** What Zig does not write: `a::b`, `a->b`, `$a`, `a-b`, `--a`, `a/b`, `<a>`, `a_*`, `a: //`. */
const FOREIGN =
  /::|->|[$#`\\]|[A-Za-z]-[A-Za-z]|(?:^|\s)--[A-Za-z]|\s-[A-Za-z]+(?:\s|$)|[\w.~]\/[A-Za-z_.*]|^\/|<\/?[A-Za-z][\w ]*>|\w\*(?![\w(])|(?<![\w)\]])\*[_.]|:\/\/|\w@\w/;

/** The inside of `<how many>`. */
const PLACEHOLDER = /(?<=<)[A-Za-z][\w -]{0,40}(?<! )(?=>)/g;

/** Whether `code` could be Zig: not prose, a command line, a pattern or another language. */
export function looksLikeZig(code: string): boolean {
  const words = wordsOf(code);
  let bare = "";
  let previous: Word | undefined;
  for (const word of words) {
    if (word.kind === Token.Unterminated) return false;
    if (previous && !word.startsLine && isOperand(previous) && isOperand(word)) return false;
    if (previous && previous.end < word.start) bare += " ";
    bare += isText(word) ? '""' : word.text;
    previous = word;
  }
  return !FOREIGN.test(bare);
}

/** In the order of their first parts. Labels, primitives and `_` are left out. */
export function writtenPaths(code: string): WrittenPath[] {
  const words = wordsOf(code);
  const taken = new Set<number>();
  const paths: WrittenPath[] = [];
  for (const [index, word] of words.entries()) {
    if (word.kind !== Token.Identifier || taken.has(index)) continue;
    const head = headAt(words, index);
    if (head === undefined) continue;
    const parts: PathPart[] = [];
    for (let at = index; ; at += 2) {
      const { text, start, end } = words[at]!;
      taken.add(at);
      const next = words[at + 1];
      const isCalled = next?.kind === Token.OpenParen && next.start === end;
      parts.push({ name: nameOfIdentifier(text), start, end, isCalled });
      if (isCalled) at = next.closer ?? words.length;
      if (words[at + 1]?.text === ".?" || words[at + 1]?.text === ".*") at++;
      if (!continuesAt(words, at + 1) || head.form === "error") break;
    }
    if (isUnfinished(code, parts.at(-1)!)) parts.pop();
    if (parts.length > 0) paths.push({ ...head, parts });
  }
  return paths;
}

/** In an example, a name before a colon is a parameter or a field that it declares. */
export function pathsInFence(code: string): WrittenPath[] {
  return writtenPaths(code.replace(PLACEHOLDER, (words) => "?".repeat(words.length))).map(
    (path) => {
      const isTyped = path.form === "name" && code[path.parts[0]!.end] === ":";
      return isTyped ? { ...path, role: "declared" } : path;
    },
  );
}

/** A name that goes on in a placeholder: `read<Type>`, `read*`, `on_{read,write}`, `read…`. */
function isUnfinished(code: string, { end }: PathPart): boolean {
  return /^(?:.<[\w ?]+>|.\*(?![\w(*])|_[{[]|.…|[A-Za-z_]\.{3}(?![\w']))/.test(
    code.slice(end - 1, end + 40),
  );
}

/** How the path whose first name is at `index` begins. */
function headAt(words: readonly Word[], index: number): Omit<WrittenPath, "parts"> | undefined {
  const { text, start } = words[index]!;
  const [previous, earlier] = [words[index - 1], words[index - 2]];
  if (previous?.kind === Token.Dot && previous.end === start) {
    if (earlier?.kind === Token.Error) return { form: "error", role: "used", start: earlier.start };
    const followsValue =
      earlier !== undefined && earlier.end === previous.start && endsValue(earlier);
    return { form: "tag", role: followsValue ? "member" : "used", start: previous.start };
  }
  if (text === "_" || isPrimitiveName(text) || isLabel(words, index)) return undefined;
  return { form: "name", role: isDeclared(words, index) ? "declared" : "used", start };
}

function isDeclared(words: readonly Word[], index: number): boolean {
  const [previous, earlier] = [words[index - 1], words[index - 2]];
  if (previous?.kind === Token.Var || previous?.kind === Token.Fn) return true;
  if (previous?.kind === Token.Const) {
    // Not the `const` of `*const T` or `[]const T`.
    return earlier?.kind !== Token.Star && earlier?.kind !== Token.CloseBracket;
  }
  let bar = index - 1;
  while (bar > index - 12 && /^[\w,*]/.test(words[bar]?.text ?? "")) bar--;
  return (
    words[bar]?.kind === Token.Pipe &&
    /^(\)|=>|catch|else|errdefer)$/.test(words[bar - 1]?.text ?? "")
  );
}

function isLabel(words: readonly Word[], index: number): boolean {
  if (words[index - 1]?.kind === Token.Colon && words[index - 2]?.kind === Token.Jump) return true;
  return (
    words[index + 1]?.kind === Token.Colon &&
    /^(\{|for|while|switch|inline)$/.test(words[index + 2]?.text ?? "")
  );
}

/** Whether `.name` at `dot` goes on from what precedes it, on its line or as a chained call. */
function continuesAt(words: readonly Word[], dot: number): boolean {
  const [before, word, name] = [words[dot - 1], words[dot], words[dot + 1]];
  if (word?.kind !== Token.Dot || name?.kind !== Token.Identifier) return false;
  const isChained = word.startsLine && words[dot + 2]?.kind === Token.OpenParen;
  return name.start === word.end && (before!.end === word.start || isChained);
}

function endsValue(word: Word): boolean {
  return isOperand(word) || isCloser(word.kind) || word.text === ".?" || word.text === ".*";
}

function isOperand({ kind }: Word): boolean {
  return kind === Token.Identifier || kind === Token.Literal || kind === Token.String;
}

function isText({ kind, text }: Word): boolean {
  return kind === Token.MultilineString || /^@?["']/.test(text);
}

function wordsOf(code: string): Word[] {
  const tokens = new Tokenizer(code);
  const words: Word[] = [];
  const open: Word[] = [];
  while (tokens.nextCode() !== Token.End) {
    const { start, end, value, startsLine } = tokens;
    // Prose writes `.inline` for `.@"inline"`.
    const isMember =
      tokens.kind >= Token.OtherKeyword &&
      /(?<!\.)\.$/.test(code.slice(Math.max(0, start - 2), start));
    const kind = isMember ? Token.Identifier : tokens.kind;
    const word: Word = { kind, start, end, text: value, startsLine };
    if (isOpener(kind)) open.push(word);
    else if (open.length > 0 && kind === closerOf(open.at(-1)!.kind))
      open.pop()!.closer = words.length;
    words.push(word);
  }
  return words;
}
