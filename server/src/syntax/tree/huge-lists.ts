// Generated code has tables and switches too long to parse whole. Tokens cut them into rows.

import type { Region } from "../outline";
import { spanAt, type Span } from "../span";
import { Tokenizer } from "../tokenizer";
import { isCloser, isOpener, Token } from "../tokens";

/** A shorter list is parsed with what is around it. */
const MIN_LIST_LENGTH = 2048;

/** The outermost long `{ … }` of `span` that are not `regions`: initializers and switches. */
export function longListsIn(text: string, span: Span, regions: readonly Region[]): Span[] {
  const lists: Span[] = [];
  let [depth, start] = [0, 0];
  eachToken(text, span, regions, (tokens) => {
    if (tokens.kind === Token.OpenBrace && depth++ === 0) start = tokens.start;
    else if (tokens.kind === Token.CloseBrace && depth > 0 && --depth === 0) {
      if (tokens.end - start >= MIN_LIST_LENGTH) lists.push({ start, end: tokens.end });
    }
  });
  return lists;
}

/** The items or prongs between the braces of `list`, without their commas. */
export function rowsOf(
  text: string,
  list: Span,
  regions: readonly Region[],
  kind: "item" | "prong",
): Span[] {
  const rows: Span[] = [];
  let [depth, start, end] = [0, -1, 0];
  // A prong has commas of its own: among its items, and between its captures.
  let part: "items" | "arrow" | "captures" | "value" = kind === "prong" ? "items" : "value";
  eachToken(text, { start: list.start + 1, end: list.end - 1 }, regions, (tokens) => {
    if (depth === 0 && tokens.kind === Token.Comma && part === "value") {
      if (start >= 0) rows.push({ start, end });
      start = -1;
      if (kind === "prong") part = "items";
      return;
    }
    if (start < 0) start = tokens.start;
    end = tokens.end;
    if (part === "arrow") part = tokens.kind === Token.Pipe ? "captures" : "value";
    else if (part === "captures" && tokens.kind === Token.Pipe) part = "value";
    else if (part === "items" && depth === 0 && text.startsWith("=>", tokens.start)) part = "arrow";
    if (isOpener(tokens.kind)) depth++;
    else if (isCloser(tokens.kind)) depth--;
  });
  return start < 0 ? rows : [...rows, { start, end }];
}

/** A region counts as one literal. */
function eachToken(
  text: string,
  span: Span,
  regions: readonly Region[],
  visit: (tokens: Tokenizer) => void,
): void {
  const tokens = new Tokenizer(text, span.start);
  while (tokens.nextCode() !== Token.End && tokens.start < span.end) {
    const region = spanAt(regions, tokens.start);
    if (region) [tokens.end, tokens.kind] = [region.end, Token.Literal];
    visit(tokens);
  }
}
