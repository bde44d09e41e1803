// Inlines from markdown-it's tokens.

import type { Env, MarkdownIt, Token } from "markdown-it";
import { MAX_PAGE_DEPTH, type PageInline } from "../model";

/** A longer text is parsed in pieces, and markup across a cut shows as it is written. */
const MAX_PIECE_LENGTH = 1 << 17;
const STYLES = { em: "em", strong: "strong", s: "del" } as const;

export function* readInlines(
  text: string,
  parser: MarkdownIt,
  definitions: Env,
): Generator<PageInline> {
  for (let start = 0, end; start < text.length; start = end) {
    end = endOfPiece(text, start);
    const [inline] = parser.parseInline(text.slice(start, end), definitions);
    yield* treeOf(inline?.children ?? [], 1);
  }
}

function endOfPiece(text: string, start: number): number {
  const piece = text.slice(start, start + MAX_PIECE_LENGTH);
  if (piece.length < MAX_PIECE_LENGTH) return text.length;
  const cut = [piece.lastIndexOf("\n"), piece.lastIndexOf(" ")].find((at) => at > 0);
  // An image may hold its data, which has no blank and makes one token.
  const next = cut === undefined ? text.slice(start + 1).search(/[\s)]/) + 2 : cut;
  return next > 1 ? start + next : text.length;
}

function treeOf(tokens: readonly Token[], depth: number): PageInline[] {
  const open: PageInline[][] = [[]];
  for (const token of tokens) {
    const inlines = open.at(-1)!;
    if (token.nesting < 0) open.pop();
    else if (token.nesting === 0) inlines.push(leafOf(token, depth + open.length));
    else if (depth + open.length > MAX_PAGE_DEPTH) open.push(inlines);
    else {
      const inner: PageInline[] = [];
      const style = STYLES[token.tag as keyof typeof STYLES];
      inlines.push(
        style
          ? { kind: style, inlines: inner }
          : { kind: "link", target: String(token.attrGet("href")), inlines: inner },
      );
      open.push(inner);
    }
  }
  return open[0]!;
}

function leafOf(token: Token, depth: number): PageInline {
  switch (token.type) {
    case "code_inline":
      return { kind: "code", text: token.content };
    case "html_inline":
      return { kind: "html", text: token.content };
    case "softbreak":
      return { kind: "text", text: "\n" };
    case "hardbreak":
      return { kind: "line-break" };
    case "footnote_ref":
      return { kind: "footnote", label: (token.meta as { label: string }).label };
    case "image": {
      const inlines = treeOf(token.children ?? [], depth);
      return { kind: "image", target: String(token.attrGet("src")), inlines };
    }
    default:
      return { kind: "text", text: token.content };
  }
}
