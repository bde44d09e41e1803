import { Tokenizer } from "../syntax/tokenizer";
import { isCloser, isOpener, Token } from "../syntax/tokens";
import type { Span } from "../syntax/span";
import type { Code } from "./code";

/** The code less the defaults of the structs that are written in it. */
export function withoutDefaults(code: Code): Code {
  const cuts = code.text.includes("struct") ? defaultsIn(code.text) : [];
  if (cuts.length === 0) return code;
  const moved = (offset: number): number =>
    cuts.reduce((at, { start, end }) => (end <= offset ? at - (end - start) : at), offset);
  return {
    text: cuts.reduceRight(
      (text, { start, end }) => text.slice(0, start) + text.slice(end),
      code.text,
    ),
    names: code.names
      .filter((name) => !cuts.some(({ start, end }) => start <= name.start && name.start < end))
      .map((name) => ({ ...name, start: moved(name.start), end: moved(name.end) })),
  };
}

/** Each from the end of its field's type. */
function defaultsIn(text: string): Span[] {
  const cuts: Span[] = [];
  const tokens = new Tokenizer(text);
  /** For each open bracket, whether it holds a struct's fields. */
  const brackets: boolean[] = [];
  let structDepth = -1;
  let open: { start: number; depth: number } | undefined;
  for (let previousEnd = 0; tokens.nextCode() !== Token.End; previousEnd = tokens.end) {
    const { kind, value } = tokens;
    if (open?.depth === brackets.length && (kind === Token.Comma || isCloser(kind))) {
      cuts.push({ start: open.start, end: previousEnd });
      open = undefined;
    }
    if (value === "struct") structDepth = brackets.length;
    else if (isOpener(kind)) {
      const holdsFields = kind === Token.OpenBrace && structDepth === brackets.length;
      if (holdsFields) structDepth = -1;
      brackets.push(holdsFields);
    } else if (isCloser(kind)) brackets.pop();
    else if (value === "=" && brackets.at(-1))
      open ??= { start: previousEnd, depth: brackets.length };
  }
  return open ? [...cuts, { start: open.start, end: text.length }] : cuts;
}
