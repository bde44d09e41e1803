// What a token is to someone who colours code.

import type { Tokenizer } from "./tokenizer";
import { Token } from "./tokens";

export type TokenClass =
  "function" | "type" | "number" | "string" | "builtin" | "comment" | "docs" | "keyword";

const PRIMITIVE_TYPE =
  /^(?:[iu]\d+|f(?:16|32|64|80|128)|[iu]size|bool|void|noreturn|type|anyerror|anyopaque|comptime_(?:int|float)|c_(?:char|u?(?:short|int|long|longlong)|longdouble))$/;
const PRIMITIVE_VALUE = /^(?:true|false|null|undefined)$/;

/** None for plain names and punctuation. */
export function classOf(token: Tokenizer, previous: Token): TokenClass | undefined {
  switch (token.kind) {
    case Token.Identifier: {
      if (previous === Token.Fn) return "function";
      if (previous === Token.Dot) return undefined;
      const word = token.value;
      return PRIMITIVE_TYPE.test(word) ? "type" : PRIMITIVE_VALUE.test(word) ? "number" : undefined;
    }
    case Token.Literal:
      return "number";
    case Token.String:
    case Token.MultilineString:
      return "string";
    case Token.Builtin:
      return "builtin";
    case Token.PlainComment:
      return "comment";
    case Token.DocComment:
    case Token.TopDocComment:
      return "docs";
    default:
      return token.kind >= Token.OtherKeyword ? "keyword" : undefined;
  }
}
