// How a member starts: its modifiers, keyword and name.

import type { BracketReader } from "./bracket-reader";
import type { Member } from "./index";
import { isCloser, Token } from "../tokens";

/** Reads the modifiers, the keyword and the name. */
export function scanHead(reader: BracketReader, member: Member, indent: number): void {
  const { tokens } = reader;
  member.isPublic = reader.accept(Token.Pub);
  while (!isCutOff(reader, member, indent) && atModifier(reader)) {
    if (reader.accept(Token.Extern)) reader.accept(Token.String);
    else reader.advance();
  }
  if (isCutOff(reader, member, indent)) return;

  const keyword = reader.kind;
  if (keyword === Token.Fn || keyword === Token.Const || keyword === Token.Var) {
    member.kind = keyword === Token.Fn ? "function" : keyword === Token.Var ? "var" : "const";
    reader.advance();
    if (!isCutOff(reader, member, indent)) scanName(reader, member);
    if (keyword !== Token.Fn && reader.accept(Token.Colon)) {
      member.typeOffset = tokens.start - member.start;
    }
  } else if (reader.accept(Token.Test)) {
    member.kind = "test";
    if (!reader.accept(Token.String)) scanName(reader, member);
  } else {
    const hasModifiers = tokens.start > member.start;
    scanFieldHead(reader, member, "field");
    if (hasModifiers && member.kind !== "usingnamespace") reader.damage(member.start);
  }
}

export function scanFieldHead(
  reader: BracketReader,
  member: Member,
  kind: "field" | "parameter" | "error",
): void {
  const { tokens } = reader;
  member.kind = kind;
  if (reader.accept(Token.Comptime) && kind === "field" && reader.at(Token.OpenBrace)) {
    member.kind = "comptime";
    return;
  }
  reader.accept(Token.Noalias);
  const firstWord = tokens.start;
  scanName(reader, member);
  if (member.nameOffset >= 0 && reader.accept(Token.Colon)) {
    member.typeOffset = tokens.start - member.start;
  } else if (
    tokens.text.startsWith("usingnamespace", firstWord) &&
    member.name === "usingnamespace" &&
    !reader.at(Token.Comma) &&
    !reader.at(Token.Equals) &&
    !isCloser(reader.kind)
  ) {
    member.kind = "usingnamespace";
    member.valueOffset = tokens.start - member.start;
    reader.previous = Token.Equals;
  } else if (!["enum", "union", "error-set"].includes(member.container.kind)) {
    // A tuple's field or an unnamed parameter: the first word was part of its type.
    member.nameOffset = -1;
    member.nameLength = 0;
    member.typeOffset = firstWord - member.start;
  }
}

/** In broken code: whether a new line, no deeper than the unfinished member, starts the next one. */
export function isCutOff(reader: BracketReader, member: Member, indent: number): boolean {
  const { tokens, kind } = reader;
  if (!reader.isRecovering || !tokens.startsLine || tokens.start === member.start) return false;
  if (reader.isOutdented() || reader.atMemberKeyword()) return true;
  const canStartMember = kind === Token.Identifier || (kind >= Token.Pub && kind <= Token.Modifier);
  return canStartMember && tokens.indent <= indent;
}

/** Whether no valid member could go on with this token. */
export function startsAnotherMember(reader: BracketReader): boolean {
  const { kind, previous, previousEnd, tokens } = reader;
  if (kind === Token.Identifier) {
    if (previous < Token.Identifier || previous > Token.String) return false;
    // Up to Zig 0.14, these are operators.
    return !["async", "await"].some((word) => tokens.text.endsWith(word, previousEnd));
  }
  if (kind === Token.Var || kind === Token.Equals) return true;
  if (kind !== Token.Const) return reader.atMemberKeyword();
  return ![Token.Star, Token.CloseBracket, Token.CloseParen, Token.Qualifier].includes(previous);
}

/** A tuple's field may start with `extern struct` or `inline for`, which are its type. */
function atModifier(reader: BracketReader): boolean {
  if (!reader.at(Token.Extern) && !reader.at(Token.Modifier)) return false;
  const next = reader.peek();
  return next < Token.Struct || next > Token.While;
}

function scanName(reader: BracketReader, member: Member): void {
  const { tokens } = reader;
  if (!reader.at(Token.Identifier)) return;
  member.nameOffset = tokens.start - member.start;
  member.nameLength = tokens.end - tokens.start;
  reader.advance();
}
