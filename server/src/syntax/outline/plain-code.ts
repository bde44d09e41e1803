// Most of a file is expressions, which add nothing to the outline. One small loop passes over them
// several times faster than the tokenizer does, above all before the JIT has warmed up.

import { shapeOf } from "../tokenizer";
import { KEYWORDS, Token } from "../tokens";

const enum Class {
  Other,
  Word,
  /** What may start a string, a character or a comment. */
  Literal,
  Semicolon,
  // The low two bits tell the brackets apart, and are never 0.
  OpenParen = 5,
  OpenBracket,
  OpenBrace,
  CloseParen = OpenParen + 4,
  CloseBracket,
  CloseBrace,
}

/** Giving up on a bracket means reading it again, so this bounds how often a character is read. */
export const MAX_PLAIN_NESTING = 6;

const CLASSES = new Uint8Array(1 << 16);
for (let code = 0; code < 128; code++) {
  if (/[\w@]/.test(String.fromCharCode(code))) CLASSES[code] = Class.Word;
}
for (const [characters, kind] of [
  [`"'/\\`, Class.Literal],
  [";", Class.Semicolon],
  ["(", Class.OpenParen],
  ["[", Class.OpenBracket],
  ["{", Class.OpenBrace],
  [")", Class.CloseParen],
  ["]", Class.CloseBracket],
  ["}", Class.CloseBrace],
] as const) {
  for (const character of characters) CLASSES[character.charCodeAt(0)] = kind;
}

/** The shapes of the keywords that start a member or a container. Other words may share one. */
const NOTABLE_SHAPES = new Uint8Array(1 << 13);
for (const [word, kind] of KEYWORDS) {
  const startsMember = [Token.Pub, Token.Fn, Token.Test, Token.Extern, Token.Packed].includes(kind);
  if (startsMember || (kind >= Token.Struct && kind <= Token.Error)) {
    NOTABLE_SHAPES[shapeOf(word.charCodeAt(0), word.charCodeAt(word.length - 1), word.length)] = 1;
  }
}

/** A whole string, character, line of a multiline string or plain comment, or a division. */
const LITERAL =
  /"[^"\\\n]*(?:\\[^\n][^"\\\n]*){0,999}"|'(?:\\[^\n])?[^'\\\n]*'|(?:\\\\|\/\/(?![/!]))[^\n]*|\/(?!\/)/y;

/**
 * Passes over whole tokens and closed brackets that hold no doc comment, block, container or member,
 * from `start` on. It may stop early. `isInBlock` lets it pass the `;` of statements.
 */
export function endOfPlainCode(text: string, start: number, isInBlock: boolean): number {
  const { length } = text;
  /** A stack of two bits for each open bracket. */
  let open = 0;
  let outermost = start;
  let index = start;
  while (index < length) {
    const code = text.charCodeAt(index);
    const kind: Class = CLASSES[code]!;
    let end = index + 1;
    if (kind === Class.Other) {
      // Nothing to check.
    } else if (kind === Class.Word) {
      while (end < length && CLASSES[text.charCodeAt(end)] === Class.Word) end++;
      if (NOTABLE_SHAPES[shapeOf(code, text.charCodeAt(end - 1), end - index)] === 1) break;
    } else if (kind >= Class.CloseParen) {
      if ((open & 3) !== (kind & 3)) break;
      open >>= 2;
    } else if (kind >= Class.OpenParen) {
      if (open >> (2 * MAX_PLAIN_NESTING - 2) !== 0) break;
      if (open === 0) outermost = index;
      open = (open << 2) | (kind & 3);
    } else if (kind === Class.Semicolon) {
      if (open !== 0 || !isInBlock) break;
    } else {
      LITERAL.lastIndex = index;
      if (!LITERAL.test(text)) break;
      end = LITERAL.lastIndex;
    }
    index = end;
  }
  if (open !== 0) index = outermost;
  // The tokenizer must see the line break before the next token.
  while (index > start && text.charCodeAt(index - 1) <= 0x20) index--;
  return index;
}
