import { stringLiteral, stringValue } from "./string-literal";

/** Only the tokens that shape declarations have a kind of their own. */
export enum Token {
  End,
  Identifier,
  /** A number or a character. */
  Literal,
  String,
  MultilineString,
  Builtin,
  /** A string, character or quoted name that its line does not close. */
  Unterminated,
  PlainComment,
  DocComment,
  TopDocComment,
  OpenParen,
  OpenBracket,
  OpenBrace,
  CloseParen,
  CloseBracket,
  CloseBrace,
  Comma,
  Semicolon,
  Colon,
  Dot,
  Equals,
  Pipe,
  Star,
  Operator,
  /** Every kind from here on is a keyword. */
  OtherKeyword,
  Pub,
  Fn,
  Const,
  Var,
  Test,
  Comptime,
  Noalias,
  Extern,
  Packed,
  /** `export`, `inline`, `noinline` or `threadlocal`. */
  Modifier,
  /** `volatile` or `allowzero`. */
  Qualifier,
  Struct,
  Enum,
  Union,
  Opaque,
  Error,
  Switch,
  For,
  While,
  /** `break` or `continue`. */
  Jump,
  Asm,
}

/** `async`, `await` and `usingnamespace` are left out: since Zig 0.15 they are ordinary names. */
export const KEYWORDS: ReadonlyMap<string, Token> = new Map(
  (
    [
      [Token.Pub, "pub"],
      [Token.Fn, "fn"],
      [Token.Const, "const"],
      [Token.Var, "var"],
      [Token.Test, "test"],
      [Token.Comptime, "comptime"],
      [Token.Noalias, "noalias"],
      [Token.Extern, "extern"],
      [Token.Packed, "packed"],
      [Token.Modifier, "export inline noinline threadlocal"],
      [Token.Qualifier, "volatile allowzero"],
      [Token.Struct, "struct"],
      [Token.Enum, "enum"],
      [Token.Union, "union"],
      [Token.Opaque, "opaque"],
      [Token.Error, "error"],
      [Token.Switch, "switch"],
      [Token.For, "for"],
      [Token.While, "while"],
      [Token.Jump, "break continue"],
      [Token.Asm, "asm"],
      [
        Token.OtherKeyword,
        "addrspace align and anyframe anytype callconv catch defer else errdefer",
      ],
      [
        Token.OtherKeyword,
        "if linksection nosuspend or orelse resume return suspend try unreachable",
      ],
    ] as const
  ).flatMap(([kind, words]) => words.split(" ").map((word) => [word, kind] as const)),
);

export function isComment(kind: Token): boolean {
  return kind >= Token.PlainComment && kind <= Token.TopDocComment;
}

export function isOpener(kind: Token): boolean {
  return kind >= Token.OpenParen && kind <= Token.OpenBrace;
}

export function isCloser(kind: Token): boolean {
  return kind >= Token.CloseParen && kind <= Token.CloseBrace;
}

export function closerOf(opener: Token): Token {
  return opener + (Token.CloseParen - Token.OpenParen);
}

/** The name that an identifier spells: `@"a b"` is `a b`, and `@"a"` is the same as `a`. */
export function nameOfIdentifier(spelling: string): string {
  return spelling.startsWith('@"') ? stringValue(spelling.slice(2, -1)) : spelling;
}

/** How `name` is written in code: quoted where it is a keyword or no plain word. */
export function spellingOfName(name: string): string {
  if (/^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.has(name)) return name;
  return `@${stringLiteral(name)}`;
}
