import { applyEdits, type TextEdit } from "./span";
import { Tokenizer } from "./tokenizer";
import { closerOf, isCloser, isOpener, Token } from "./tokens";

const BODY = /\b(?:(struct|union|enum)|fn|while|for|if|else|switch)\b[^{\n]*(?<!\.)\{$/;

/**
 * The statements, each at its place, with brackets that add up. Bodies that the end cuts off are
 * closed. A stray closer goes, and so does all from any other opener that is never closed to the next
 * line that is indented no deeper.
 */
export function balanced(code: string): string {
  const tokens = new Tokenizer(code);
  const open: { kind: Token; start: number; indent: number; cut?: number }[] = [];
  const strays: TextEdit[] = [];
  while (tokens.nextCode() !== Token.End) {
    const { kind, start, end, indent } = tokens;
    if (tokens.startsLine && !isCloser(kind))
      for (let at = open.length - 1; at >= 0 && open[at]!.cut === undefined; at--)
        if (indent <= open[at]!.indent) open[at]!.cut = start;
        else break;
    if (isOpener(kind)) open.push({ kind, start, indent });
    else if (!isCloser(kind)) continue;
    else if (open.length > 0 && kind === closerOf(open.at(-1)!.kind)) open.pop();
    else strays.push({ start, end, text: " " });
  }
  const cuts: TextEdit[] = [];
  let closers = "";
  for (const { start, cut } of open) {
    if (start < (cuts.at(-1)?.end ?? 0)) continue;
    const head = BODY.exec(code.slice(Math.max(0, start - 200), start + 1));
    if (cut === undefined && head) {
      closers = `\n}${head[1] ? ";" : ""}${closers}`;
      continue;
    }
    const end = cut ?? code.length;
    // What the opener belongs to is then an unfinished sum, of which nothing is known.
    cuts.push({ start, end, text: `+${code.slice(start + 1, end).replace(/./g, " ")}` });
  }
  return applyEdits(applyEdits(code, strays), cuts) + closers;
}
