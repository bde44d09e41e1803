// A signature that breaks as `zig fmt` would, a parameter to a line, where it does not fit. One
// that fits nowhere comes broken already.

import type { ComponentChild, VNode } from "preact";
import { Tokenizer } from "../../../syntax/tokenizer";
import { isCloser, isOpener, Token } from "../../../syntax/tokens";
import { Painter, type LinkedCode } from "./code";

/** styles/code.css breaks a signature of class `overN` in a column that holds too few characters. */
const WIDTHS = [68, 56, 44, 34];

export function signature(code: LinkedCode): VNode {
  const painter = new Painter(code);
  if (code.text.includes("\n"))
    return <code class="signature broken">{painter.until(code.text.length)}</code>;
  const width = WIDTHS.find((each) => code.text.length > each);
  const [first, ...ends] = width ? parameterEdges(code.text) : [];
  const pieces: ComponentChild[] = first === undefined ? [] : [painter.until(first)];
  for (const end of ends) pieces.push(<span class="parameter">{painter.until(end)}</span>);
  pieces.push(painter.until(code.text.length));
  return <code class={ends.length > 0 ? `signature over${width}` : "signature"}>{pieces}</code>;
}

/** Where each parameter of the first function in `text` starts, and where the last one ends. */
function parameterEdges(text: string): number[] {
  const tokens = new Tokenizer(text);
  while (tokens.next() !== Token.Fn) if (tokens.kind === Token.End) return [];
  while (tokens.next() !== Token.OpenParen) if (tokens.kind === Token.End) return [];
  const edges: number[] = [];
  let depth = 0;
  for (let startsOne = true; tokens.next() !== Token.End;) {
    if (depth === 0 && isCloser(tokens.kind)) return [...edges, tokens.start];
    if (startsOne) edges.push(tokens.start);
    depth += Number(isOpener(tokens.kind)) - Number(isCloser(tokens.kind));
    startsOne = depth === 0 && tokens.kind === Token.Comma;
  }
  return [];
}
