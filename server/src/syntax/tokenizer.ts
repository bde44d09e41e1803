import { lineEnd } from "./lines";
import { isComment, KEYWORDS, Token } from "./tokens";

enum Char {
  Tab = 0x09,
  Newline = 0x0a,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Apostrophe = 0x27,
  Star = 0x2a,
  Dot = 0x2e,
  Slash = 0x2f,
  Nine = 0x39,
  Equals = 0x3d,
  Greater = 0x3e,
  QuestionMark = 0x3f,
  At = 0x40,
  Backslash = 0x5c,
  Pipe = 0x7c,
}

const TAB_WIDTH = 4;

/** A fraction belongs to its number; a range's `..` does not. */
const FRACTION = /(?:\.(?!\.)\w*)?/y;

const WORD = Uint8Array.from({ length: 128 }, (_, code) => +/\w/.test(String.fromCharCode(code)));

const PUNCTUATION = new Uint8Array(128);
for (const [index, character] of [..."([{)]},;:"].entries()) {
  PUNCTUATION[character.charCodeAt(0)] = Token.OpenParen + index;
}

const KEYWORDS_BY_SHAPE = new Array<{ word: string; kind: Token }[] | undefined>(1 << 13).fill(
  undefined,
);
for (const [word, kind] of KEYWORDS) {
  const shape = shapeOf(word.charCodeAt(0), word.charCodeAt(word.length - 1), word.length);
  (KEYWORDS_BY_SHAPE[shape] ??= []).push({ word, kind });
}

/** Reads Zig's tokens one at a time, without allocating. It can start at any token's edge. */
export class Tokenizer {
  kind: Token = Token.End;
  start: number;
  end: number;
  /** Whether only white space precedes the token on its line. */
  startsLine = false;
  /** The width of the indentation of the token's line; 0 on the line where reading began. */
  indent = 0;

  constructor(
    readonly text: string,
    offset = 0,
  ) {
    this.start = this.end = offset;
  }

  next(): Token {
    const { text } = this;
    let index = this.end;
    let startsLine = index === 0;
    if (startsLine && text.startsWith("\ufeff")) index = 1;
    let width = 0;
    let code = 0;
    for (; index < text.length; index++) {
      code = text.charCodeAt(index);
      if (code > Char.Space) break;
      width += code === Char.Tab ? TAB_WIDTH : 1;
      if (code === Char.Newline) {
        startsLine = true;
        width = 0;
      }
    }
    this.startsLine = startsLine;
    if (startsLine) this.indent = width;
    this.start = this.end = index;
    if (index >= text.length) return (this.kind = Token.End);
    if (code >= 128 || WORD[code] === 0) return (this.kind = this.symbol(code));

    // Words are read here, which makes this method too long to inline: compiling a copy of it into
    // each of its many callers costs more than a scan gains from that.
    const end = endOfWord(text, index + 1);
    if (code <= Char.Nine) {
      FRACTION.lastIndex = end;
      FRACTION.test(text);
      this.end = FRACTION.lastIndex;
      return (this.kind = Token.Literal);
    }
    this.end = end;
    const candidates = KEYWORDS_BY_SHAPE[shapeOf(code, text.charCodeAt(end - 1), end - index)];
    if (candidates !== undefined) {
      for (const { word, kind } of candidates) {
        if (word.length === end - index && text.startsWith(word, index)) return (this.kind = kind);
      }
    }
    return (this.kind = Token.Identifier);
  }

  /** The next token that is not a comment. */
  nextCode(): Token {
    while (isComment(this.next()));
    return this.kind;
  }

  get value(): string {
    return this.text.slice(this.start, this.end);
  }

  private symbol(code: number): Token {
    const { text, start } = this;
    this.end = start + 1;
    const single = code < 128 ? (PUNCTUATION[code] as Token) : Token.End;
    if (single !== Token.End) return single;

    const following = text.charCodeAt(start + 1);
    switch (code) {
      case Char.Dot:
        if (following !== Char.Dot && following !== Char.Star && following !== Char.QuestionMark) {
          return Token.Dot;
        }
        this.end += text.startsWith("...", start) ? 2 : 1;
        return Token.Operator;
      case Char.Quote:
        return this.quoted(start + 1, Char.Quote, Token.String);
      case Char.Apostrophe:
        return this.quoted(start + 1, Char.Apostrophe, Token.Literal);
      case Char.At:
        if (following === Char.Quote) return this.quoted(start + 2, Char.Quote, Token.Identifier);
        this.end = endOfWord(text, start + 1);
        return Token.Builtin;
      case Char.Backslash:
        return following === Char.Backslash
          ? this.restOfLine(Token.MultilineString)
          : Token.Operator;
      case Char.Slash:
        if (following === Char.Slash) return this.restOfLine(commentKind(text, start));
    }
    if (
      following === Char.Equals ||
      (code === Char.Equals && following === Char.Greater) ||
      (code === Char.Pipe && following === Char.Pipe)
    ) {
      this.end++;
      return Token.Operator;
    }
    if (code === Char.Equals) return Token.Equals;
    if (code === Char.Pipe) return Token.Pipe;
    return code === Char.Star ? Token.Star : Token.Operator;
  }

  private quoted(from: number, quote: number, kind: Token): Token {
    const { text } = this;
    for (let index = from; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === quote) {
        this.end = index + 1;
        return kind;
      }
      if (code === Char.Newline) break;
      if (code === Char.Backslash && text.charCodeAt(index + 1) !== Char.Newline) index++;
    }
    return this.restOfLine(Token.Unterminated);
  }

  private restOfLine(kind: Token): Token {
    this.end = lineEnd(this.text, this.start);
    return kind;
  }
}

function commentKind(text: string, start: number): Token {
  const third = text.charCodeAt(start + 2);
  if (third === Char.Bang) return Token.TopDocComment;
  const isDoc = third === Char.Slash && text.charCodeAt(start + 3) !== Char.Slash;
  return isDoc ? Token.DocComment : Token.PlainComment;
}

function endOfWord(text: string, from: number): number {
  let index = from;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 128 || WORD[code] === 0) break;
  }
  return index;
}

/** A cheap hash that sends most identifiers to an empty slot. */
export function shapeOf(first: number, last: number, length: number): number {
  return ((first & 31) << 8) | ((last & 31) << 3) | (length & 7);
}
