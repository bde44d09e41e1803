import type { Inline, Span, Text } from "./ast";
import { findBareUrlEnd, findBracketedUrlEnd, findClosingBackticks } from "./inline-scans";
import { isPunctuation, isSpace, matchParentheses } from "./inline-scans";
import { skipRun } from "./line-starts";

/** Emphasis and links nested deeper than this stay text. */
const MAX_INLINE_DEPTH = 32;
/** The most characters of a run that pair at once: they nest `MAX_INLINE_DEPTH` deep. */
const MAX_RUN = 48;
const MARKUP = /[\\`*_[\]<]|!\[|https?:/g;

/** Parses the given pieces of `text` as the lines of one paragraph. */
export function parseInlines(text: string, lines: readonly Span[]): Inline[] {
  return new InlineParser(text, lines).parse();
}

/** A `[`, `![` or run of `*` or `_`: it stands in the output as text until something closes it. */
interface Opener {
  symbol: "*" | "_" | "[";
  node: Text;
  index: number;
  /** How deeply the inlines after it are nested. */
  depth: number;
}

class InlineParser {
  /** The lines joined. Positions are in this, except those in nodes. */
  private readonly content: string;
  private readonly lineOffsets: number[] = [];
  private readonly output: Inline[] = [];
  private readonly openers: Opener[] = [];
  private readonly openCounts = { "*": 0, _: 0, "[": 0 };
  private closingParentheses?: Map<number, number>;
  /** All before this is in the output. */
  private done = 0;

  constructor(
    text: string,
    private readonly lines: readonly Span[],
  ) {
    let content = "";
    for (const line of lines) {
      if (this.lineOffsets.length > 0) content += "\n";
      this.lineOffsets.push(content.length);
      content += text.slice(line.start, line.end);
    }
    this.content = content;
  }

  parse(): Inline[] {
    for (let at = 0; ;) {
      MARKUP.lastIndex = at;
      const match = MARKUP.exec(this.content);
      if (!match) break;
      this.readMarkup(match.index);
      at = Math.max(match.index + 1, this.done);
    }
    this.addTextUpTo(this.content.length);
    return mergeTexts(this.output);
  }

  private readMarkup(at: number): void {
    const symbol = this.content[at];
    if (symbol === "`") this.readCode(at);
    else if (symbol === "\\") this.readEscape(at);
    else if (symbol === "*" || symbol === "_") this.readEmphasis(symbol, at);
    else if (symbol === "[" || symbol === "!") this.open("[", at, at + (symbol === "!" ? 2 : 1));
    else if (symbol === "]") this.readLinkEnd(at);
    else if (symbol === "<") this.addAutolink(at, findBracketedUrlEnd(this.content, at), 1);
    else this.addAutolink(at, findBareUrlEnd(this.content, at), 0);
  }

  private readEscape(at: number): void {
    const next = this.content[at + 1];
    if (next !== "\n" && !isPunctuation(next)) return;
    const { start, end } = this.take(at, at + 2);
    if (next === "\n") this.output.push({ kind: "line-break", start, end });
    else this.output.push({ kind: "text", start, end, text: next! });
  }

  private readCode(at: number): void {
    const { content } = this;
    let from = skipRun(content, at, content.length, "`");
    let to = findClosingBackticks(content, from, content.length, from - at);
    const closed = to < content.length;
    const { start, end } = this.take(at, closed ? to + from - at : to);
    // A space that only keeps a backtick apart from the delimiter is padding.
    if (to - from > 1 && content.startsWith(" `", from)) from++;
    if (to - from > 1 && content.endsWith("` ", to)) to--;
    const text = content.slice(from, to);
    this.output.push({ kind: "code", start, end, text, content: this.span(from, to), closed });
  }

  private addAutolink(at: number, end: number | undefined, bracket: number): void {
    if (end === undefined) return;
    const target = this.content.slice(at + bracket, end - bracket);
    const targetRange = this.span(at + bracket, end - bracket);
    const inlines: Inline[] = [{ kind: "text", ...targetRange, text: target }];
    const span = this.take(at, end);
    this.output.push({ kind: "autolink", ...span, target, targetRange, inlines });
  }

  private readLinkEnd(at: number): void {
    const opener = this.findOpener("[");
    if (!opener) return;
    const close =
      this.content[at + 1] === "("
        ? (this.closingParentheses ??= matchParentheses(this.content)).get(at + 1)
        : undefined;
    this.dropOpener();
    if (close === undefined || opener.depth >= MAX_INLINE_DEPTH) return;
    const { end } = this.take(at, close + 1);
    const inlines = mergeTexts(this.output.splice(opener.index + 1));
    this.output[opener.index] = {
      kind: opener.node.text === "[" ? "link" : "image",
      start: opener.node.start,
      end,
      target: this.content.slice(at + 2, close).replace(/\\([!-/:-@[-`{-~])/g, "$1"),
      targetRange: this.span(at + 2, close),
      inlines,
    };
    this.noteDepth(opener.depth + 1);
  }

  private readEmphasis(symbol: "*" | "_", at: number): void {
    const end = skipRun(this.content, at, this.content.length, symbol);
    const before = this.content[at - 1];
    const after = this.content[end];
    const mayOpen = !isSpace(after) && (symbol === "*" || isSpace(before) || isPunctuation(before));
    const mayClose = !isSpace(before) && (symbol === "*" || isSpace(after) || isPunctuation(after));
    while (mayClose && at < end) {
      const opener = this.findOpener(symbol);
      if (!opener) break;
      if (opener.depth >= MAX_INLINE_DEPTH) this.dropOpener();
      else
        at = this.closeEmphasis(opener, at, Math.min(opener.node.text.length, end - at, MAX_RUN));
    }
    if (mayOpen && at < end) this.open(symbol, at, end);
    else this.addTextUpTo(end);
  }

  /** Pairs `length` characters at `at` with the opener's last ones, and returns where they end. */
  private closeEmphasis(opener: Opener, at: number, length: number): number {
    let end = this.take(at, at + length).start;
    let inlines = mergeTexts(this.output.splice(opener.index + 1));
    const { node } = opener;
    // From the outside in, the characters are read as one, two, one, two…
    for (let left = length; left > 0; opener.depth++) {
      const width = left % 3 === 1 ? 1 : 2;
      left -= width;
      node.end -= width;
      end += width;
      inlines = [{ kind: width === 1 ? "emphasis" : "strong", start: node.end, end, inlines }];
    }
    node.text = node.text.slice(0, -length);
    if (node.text === "") {
      this.output.pop();
      this.dropOpener();
    }
    this.output.push(inlines[0]!);
    return at + length;
  }

  private open(symbol: Opener["symbol"], at: number, end: number): void {
    const node: Text = { kind: "text", ...this.take(at, end), text: this.content.slice(at, end) };
    this.openers.push({ symbol, node, index: this.output.push(node) - 1, depth: 0 });
    this.openCounts[symbol]++;
  }

  /** The latest opener with this symbol. Any that came after it can no longer be closed. */
  private findOpener(symbol: Opener["symbol"]): Opener | undefined {
    if (this.openCounts[symbol] === 0) return undefined;
    while (this.openers.at(-1)!.symbol !== symbol) this.dropOpener();
    return this.openers.at(-1);
  }

  private dropOpener(): void {
    const { symbol, depth } = this.openers.pop()!;
    this.openCounts[symbol]--;
    this.noteDepth(depth);
  }

  private noteDepth(depth: number): void {
    const opener = this.openers.at(-1);
    if (opener) opener.depth = Math.max(opener.depth, depth);
  }

  /** Puts out the text before a piece of markup, and moves past the markup. */
  private take(start: number, end: number): Span {
    this.addTextUpTo(start);
    this.done = end;
    return this.span(start, end);
  }

  private addTextUpTo(at: number): void {
    if (at <= this.done) return;
    const { start, end } = this.span(this.done, at);
    this.output.push({ kind: "text", start, end, text: this.content.slice(this.done, at) });
    this.done = at;
  }

  private span(start: number, end: number): Span {
    return { start: this.sourceOffset(start), end: this.sourceOffset(end) };
  }

  private sourceOffset(at: number): number {
    let low = 0;
    for (let high = this.lineOffsets.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.lineOffsets[middle]! <= at) low = middle;
      else high = middle - 1;
    }
    return this.lines[low]!.start + at - this.lineOffsets[low]!;
  }
}

function mergeTexts(inlines: Inline[]): Inline[] {
  const merged: Inline[] = [];
  for (const inline of inlines) {
    const last = merged.at(-1);
    if (inline.kind === "text" && last?.kind === "text") {
      last.text += inline.text;
      last.end = inline.end;
    } else {
      merged.push(inline);
    }
  }
  return merged;
}
