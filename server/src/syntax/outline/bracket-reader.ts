import { CommentCollector, type CommentRun } from "./comment-collector";
import { MAX_FILE_SIZE, MAX_NESTING } from "../limits";
import type { Anchor, Segment } from "./index";
import { endOfPlainCode, MAX_PLAIN_NESTING } from "./plain-code";
import { Tokenizer } from "../tokenizer";
import { closerOf, isCloser, Token } from "../tokens";

/** Ends a strict scan. One instance serves, since a stack trace would cost more than the scan. */
export const BROKEN = new Error("The brackets do not add up.");
export const TOO_DEEP = new Error("The brackets nest too deep.");

/** Past every offset. Unlike `Infinity`, it keeps the fields that hold it integers. */
export const UNDAMAGED = MAX_FILE_SIZE + 1;

/** The tokenizer looks this far past a token's end, as from `1` to the second dot of `1..`. */
const LOOKAHEAD = 3;

/** What reading some members did to a reader. Distances count from where they start. */
export interface Resumption {
  readonly length: number;
  readonly reach: number;
  /** At least how deep their brackets nest. */
  readonly depth: number;
  readonly previous: Token;
  readonly indent: number;
}

interface OpenBracket {
  readonly start: number;
  readonly closer: Token;
  readonly indent: number;
}

/**
 * The tokens of one segment, with its open brackets.
 *
 * A strict reader ignores layout, as the compiler does, and throws `BROKEN` at the first sign of
 * invalid code. A recovering reader lets indentation close what was left open.
 */
export class BracketReader {
  readonly tokens: Tokenizer;
  readonly comments: CommentCollector;
  /** Doc comments that were passed in the middle of the members now being read. */
  readonly passedComments: CommentRun[] = [];
  kind: Token = Token.End;
  previous: Token = Token.End;
  previousEnd: number;
  /** The indentation of the line on which the current construct began. */
  indent = 0;
  /** From here on, the member now being read is not understood well enough to blame a comment. */
  damagedFrom = UNDAMAGED;
  /** What new parts of the outline count their offsets from. */
  anchor: Anchor;
  private readonly open: OpenBracket[] = [];
  /** The end of the last token that was looked at ahead of its turn. */
  private peekedEnd = 0;
  private deepest = 0;
  private damages = 0;

  constructor(
    readonly segment: Segment,
    readonly isRecovering: boolean,
    /** A bracket that is still open here is known never to close. */
    private readonly balancedFrom: number,
  ) {
    this.tokens = new Tokenizer(segment.file.text, segment.start);
    this.comments = new CommentCollector(this);
    this.previousEnd = segment.start;
    this.anchor = segment;
  }

  /** The offset up to which the text has had a say so far. */
  get reach(): number {
    return Math.max(this.tokens.end, this.peekedEnd) + LOOKAHEAD;
  }

  /** How much broken code and how many refused comments were met so far. */
  get faults(): number {
    return this.damages + this.segment.strays.length + this.segment.invalidLines.length;
  }

  /** All that a recovering reader goes by, apart from the text ahead, while it meets no fault. */
  get layout(): string | undefined {
    return this.isRecovering ? `${this.open.at(-1)?.indent} ${this.indent}` : undefined;
  }

  advance(): void {
    const { tokens, comments } = this;
    if (comments.pending !== undefined) this.passedComments.push(comments.take()!);
    this.previous = this.kind;
    this.previousEnd = tokens.end;
    let kind = tokens.next();
    for (; kind >= Token.PlainComment && kind <= Token.TopDocComment; kind = tokens.next()) {
      if (kind === Token.PlainComment) continue;
      comments.add(tokens.start, tokens.end, kind === Token.TopDocComment, tokens.startsLine);
    }
    if (tokens.startsLine) this.indent = tokens.indent;
    this.kind = kind;
    if (tokens.start > this.balancedFrom && !this.isRecovering) this.giveUpIfUnclosed();
  }

  /** Inside brackets, steps over code that adds nothing to the outline. Only a strict reader can. */
  skipPlainCode(isInBlock: boolean): void {
    const { tokens } = this;
    if (this.isRecovering || this.open.length > MAX_NESTING - MAX_PLAIN_NESTING) return;
    const end = endOfPlainCode(tokens.text, tokens.start, isInBlock);
    if (end < tokens.end) return;
    tokens.end = end;
    this.advance();
  }

  /** The kind of the code token `distance` tokens ahead. */
  peek(distance = 1): Token {
    const ahead = new Tokenizer(this.tokens.text, this.tokens.end);
    for (let step = 0; step < distance; step++) ahead.nextCode();
    this.peekedEnd = Math.max(this.peekedEnd, ahead.end);
    return ahead.kind;
  }

  /** A method, since the type checker would take `kind` to be unchanged by `advance`. */
  at(kind: Token): boolean {
    return this.kind === kind;
  }

  accept(kind: Token): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** Notes invalid code, which casts doubt on everything from `from` to the member's end. */
  damage(from: number = this.tokens.start): void {
    if (!this.isRecovering) throw BROKEN;
    this.damages++;
    this.segment.brokenAt ??= this.tokens.start - this.segment.start;
    this.damagedFrom = Math.min(this.damagedFrom, from);
  }

  /** Steps over an opening bracket. */
  enter(): void {
    const { start } = this.tokens;
    if (this.open.length >= MAX_NESTING) throw TOO_DEEP;
    this.open.push({ start, closer: closerOf(this.kind), indent: this.indent });
    this.deepest = Math.max(this.deepest, this.open.length);
    this.advance();
  }

  /** Whether the innermost bracket ends here, closed or not. Steps over closers that match nothing. */
  atBracketEnd(): boolean {
    for (; isCloser(this.kind); this.advance()) {
      if (this.atMatchingCloser() || this.closesOuterBracket()) return true;
      this.damage(0);
    }
    return this.kind === Token.End || (this.isRecovering && this.isOutdented());
  }

  atMatchingCloser(): boolean {
    const { closer, indent } = this.open.at(-1)!;
    if (this.kind !== closer) return false;
    if (!this.isRecovering) return true;
    return closer === Token.CloseBrace ? this.indent === indent : this.indent >= indent;
  }

  /** Ends the innermost bracket, and tells whether its closer was there. */
  leave(): boolean {
    const isClosed = this.atMatchingCloser();
    const { start, indent } = this.open.at(-1)!;
    if (!isClosed) this.damage(start);
    this.open.pop();
    if (isClosed) {
      this.indent = Math.min(this.indent, indent);
      this.advance();
    }
    return isClosed;
  }

  /** Whether the token starts a line that is no deeper than the innermost bracket's own. */
  isOutdented(): boolean {
    const { tokens, kind } = this;
    if (!tokens.startsLine || tokens.indent > (this.open.at(-1)?.indent ?? -1)) return false;
    // `zig fmt` itself outdents these inside brackets.
    const touchesString = kind === Token.MultilineString || this.previous === Token.MultilineString;
    if (touchesString && kind !== Token.Identifier && kind < Token.OtherKeyword) return false;
    return tokens.value !== "else";
  }

  /** Whether the token can only start a member: `pub`, `test`, or a function with a name. */
  atMemberKeyword(): boolean {
    if (this.kind === Token.Pub || this.kind === Token.Test) return true;
    if (this.kind === Token.Fn) return this.peek() === Token.Identifier;
    return (
      this.kind === Token.Modifier && this.peek() === Token.Fn && this.peek(2) === Token.Identifier
    );
  }

  resumptionFrom(start: number): Resumption {
    const { previous, indent } = this;
    const depth = this.deepest + MAX_PLAIN_NESTING - this.open.length;
    return { length: this.previousEnd - start, reach: this.reach - start, depth, previous, indent };
  }

  canResume({ depth }: Resumption): boolean {
    return this.open.length + depth <= MAX_NESTING;
  }

  /** Steps over members that were read before, with the comments above them. */
  resume({ length, reach, depth, previous, indent }: Resumption): void {
    this.comments.take();
    this.peekedEnd = Math.max(this.peekedEnd, this.previousEnd + reach - LOOKAHEAD);
    this.deepest = Math.max(this.deepest, this.open.length + depth - MAX_PLAIN_NESTING);
    this.tokens.end = this.previousEnd + length;
    this.kind = previous;
    this.advance();
    this.indent = indent;
  }

  private giveUpIfUnclosed(): void {
    if (this.open.length === 0 || this.open[0]!.start >= this.balancedFrom) return;
    this.peekedEnd = this.tokens.text.length;
    throw BROKEN;
  }

  private closesOuterBracket(): boolean {
    if (!this.isRecovering) return false;
    if (this.indent < this.open.at(-1)!.indent) return true;
    return this.open.some(({ closer, indent }) => closer === this.kind && indent === this.indent);
  }
}
