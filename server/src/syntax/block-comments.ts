// Where a `/** … */` ends. Zig has no such comments, so the end is inferred, and may be a guess.

import { indentationAt, lineEnd, nextLineStart, startsLine } from "./lines";
import type { Span } from "./span";
import { Tokenizer } from "./tokenizer";
import { isComment, Token } from "./tokens";

export interface BlockComment extends Span {
  /** What stands between its marks. */
  readonly inner: string;
  /** Set where it may hold code, or may go on past `end`. */
  readonly isEndGuessed: boolean;
}

/** How far an end is looked for. */
const MAX_LENGTH = 20_000;
/** A comment, a string, the end of a statement or a list's item, a bracket, or a field. */
const MAY_BE_CODE = /\/\/|\\\\|[;,{}([=]$|^[\w@"]+ *(?:=|: *[^ ]+(?: =|$))|^(?:pub|fn|const|var) /;

export function blockCommentsIn(text: string): BlockComment[] {
  const comments: BlockComment[] = [];
  // No string or comment of Zig goes on from the line above, so at a line's start this is code.
  for (let start = text.indexOf("/**"); start >= 0;) {
    const comment = startsLine(text, start) ? commentAt(text, start) : undefined;
    if (comment) comments.push(comment);
    start = text.indexOf("/**", comment?.end ?? start + 1);
  }
  return comments;
}

/** Each `/**` that follows code on its line, outside of `comments`. */
export function openersAfterCode(text: string, comments: readonly Span[]): Span[] {
  const openers: Span[] = [];
  let next = 0;
  for (let at = text.indexOf("/**"); at >= 0; at = text.indexOf("/**", lineEnd(text, at))) {
    const lineStart = text.lastIndexOf("\n", at) + 1;
    while (next < comments.length && comments[next]!.end <= lineStart) next++;
    const end = lineEnd(text, at);
    const comment = comments[next];
    const from = comment && comment.start < end ? comment.end : lineStart;
    if (from >= end) continue;
    const tokens = new Tokenizer(text, from);
    while (tokens.next() !== Token.End && tokens.start < end) {
      if (!text.startsWith("/**", tokens.start)) continue;
      openers.push({ start: tokens.start, end: tokens.start + 3 });
      break;
    }
  }
  return openers;
}

function commentAt(text: string, start: number): BlockComment {
  const between = (end: number): string => text.slice(start + 2, end).replace(/^\*+/, "");
  let isEndGuessed = false;
  for (let at = start; at - start < MAX_LENGTH && at < text.length; at = nextLineStart(text, at)) {
    const from = at === start ? start + 2 : at + indentationAt(text, at).length;
    const line = text.slice(from, Math.min(lineEnd(text, at), from + MAX_LENGTH)).trimEnd();
    if (line.startsWith("/*")) break;
    const isStarred = line.startsWith("*");
    const close = isStarred ? starredEndIn(line) : bareEndIn(line);
    const content = close < 0 ? line : line.slice(0, close).trimEnd();
    isEndGuessed ||= content.includes("*/") || (!isStarred && MAY_BE_CODE.test(content));
    if (close < 0) continue;
    // Stars that go on below say that this was only a part of the text.
    const below = nextLineStart(text, from + close);
    isEndGuessed ||= text[below + indentationAt(text, below).length] === "*";
    return { start, end: from + close + 2, inner: between(from + close), isEndGuessed };
  }
  // Without an end, it takes the lines that start with a star, and no code.
  const end = endOfStars(text, start);
  return { start, end, inner: between(end), isEndGuessed: true };
}

/** Not one inside a word, as in a pattern for file names, nor one that another follows. */
function starredEndIn(line: string): number {
  const close = line.lastIndexOf("*/");
  return close > 0 && /^\S\*\/\S/.test(line.slice(close - 1)) ? -1 : close;
}

/** One in a comment or a string of Zig is theirs. */
function bareEndIn(line: string): number {
  if (!line.endsWith("*/")) return -1;
  const tokens = new Tokenizer(line);
  while (tokens.end < line.length && tokens.next() !== Token.End);
  return isComment(tokens.kind) || tokens.kind === Token.MultilineString ? -1 : line.length - 2;
}

function endOfStars(text: string, start: number): number {
  let end = lineEnd(text, start);
  for (let next; (next = nextLineStart(text, end)) > end; end = lineEnd(text, next))
    if (text[next + indentationAt(text, next).length] !== "*") break;
  return end;
}
