import type { Block } from "./index";
import { spanAt, type Span } from "../span";
import { Tokenizer } from "../tokenizer";
import { closerOf, isCloser, isOpener, Token } from "../tokens";

export interface StatementSpan extends Span {
  /** The brackets that it leaves open, closed. */
  readonly missingClosers: string;
}

export function interiorOf(block: Block): Span {
  return { start: block.start + 1, end: block.isClosed ? block.end - 1 : block.end };
}

/**
 * Cuts a block that does not parse into pieces that may, so that one unfinished statement does not
 * take its neighbours with it. A piece ends at a `;`, or before a line at the block's own depth.
 * With `trustsBrackets`, such a line must be outside brackets: generated code may not be indented.
 */
export function statementSpans(block: Block, trustsBrackets = false): StatementSpan[] {
  const interior = interiorOf(block);
  const tokens = new Tokenizer(block.file.text, interior.start);
  const spans: StatementSpan[] = [];
  let closers: Token[] = [];
  let start = -1;
  let end = -1;
  let indent: number | undefined;
  const finish = (): void => {
    const missingClosers = closers
      .map((closer) => ")]}"[closer - Token.CloseParen])
      .reverse()
      .join("");
    if (start >= 0) spans.push({ start, end, missingClosers });
    start = -1;
    closers = [];
  };
  while (tokens.nextCode() !== Token.End && tokens.start < interior.end) {
    const { kind } = tokens;
    const isInside = trustsBrackets && closers.length > 0;
    if (tokens.startsLine && !isInside && !continuesStatement(tokens)) {
      indent = Math.min(indent ?? Infinity, tokens.indent);
      if (tokens.indent === indent) finish();
    }
    if (start < 0) start = tokens.start;
    const region = spanAt(block.regions, tokens.start);
    if (region) tokens.end = region.end;
    else if (isOpener(kind)) closers.push(closerOf(kind));
    else if (kind === closers.at(-1)) closers.pop();
    end = tokens.end;
    if (kind === Token.Semicolon) finish();
  }
  finish();
  return spans;
}

function continuesStatement({ kind, value }: Tokenizer): boolean {
  return (
    isCloser(kind) || kind === Token.OpenBrace || kind === Token.MultilineString || value === "else"
  );
}
