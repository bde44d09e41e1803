import type { Span } from "../span";
import { Tokenizer } from "../tokenizer";
import { isCloser, isOpener, Token } from "../tokens";

/** Rewrites, keeping every offset, the valid Zig that the grammar does not know. */
export function withinGrammar(code: string): string {
  if (!/\b(async|await|asm)\b|(?:[*\]!]|const )if \(/.test(code)) return code;
  const tokens = new Tokenizer(code);
  let rewritten = "";
  const replace = (start: number, text: string): void => {
    rewritten += code.slice(rewritten.length, start) + text;
  };
  while (tokens.nextCode() !== Token.End) {
    const word = tokens.kind === Token.Identifier ? tokens.value : "";
    if (word === "async" || word === "await") {
      const isKeyword = /^ +[\w@]/.test(code.slice(tokens.end, tokens.end + 8));
      const isOperand = /^ +(and|or|orelse|catch|else)\b/.test(
        code.slice(tokens.end, tokens.end + 9),
      );
      if (!isKeyword || isOperand) replace(tokens.end - 1, "_");
    } else if (tokens.kind === Token.OtherKeyword && code.startsWith("if (", tokens.start)) {
      // Of the type operators, only `?` may stand before an `if`. Lowering drops it again.
      const before = code.slice(Math.max(tokens.start - 6, 0), tokens.start);
      if (/([*\]!]|const )$/.test(before)) replace(tokens.start, "?if");
    } else if (tokens.kind === Token.Asm) {
      const clobbers = clobbersAfter(new Tokenizer(code, tokens.end));
      if (clobbers && clobbers.start >= rewritten.length) {
        const list = code.slice(clobbers.start, clobbers.end);
        // `asm(a : b : c : .{ … })` becomes `asm(a : b : c )^.{ … } `, which keeps its names.
        if (/^\s+\.\{/.test(list))
          replace(clobbers.start - 1, `)^${list.slice(1).replace(/,(\s*)$/, " $1")} `);
        else replace(clobbers.start, " ".repeat(list.length));
        tokens.end = clobbers.end;
      }
    }
  }
  return rewritten + code.slice(rewritten.length);
}

/** What follows the third colon of an `asm`. Since Zig 0.15 it is an expression. */
function clobbersAfter(tokens: Tokenizer): Span | undefined {
  let depth = 0;
  let colons = 0;
  let start = 0;
  while (tokens.nextCode() !== Token.End) {
    if (isOpener(tokens.kind)) depth++;
    else if (isCloser(tokens.kind) && --depth <= 0) break;
    else if (tokens.kind === Token.Colon && depth === 1 && ++colons === 3) start = tokens.end;
  }
  return colons >= 3 ? { start, end: tokens.start } : undefined;
}
