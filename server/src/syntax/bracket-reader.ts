import { CommentCollector, type CommentRun } from "./comment-collector";
import { MAX_NESTING } from "./limits";
import type { Segment } from "./outline";
import { Tokenizer } from "./tokenizer";
import { closerOf, isCloser, Token } from "./tokens";

/** Ends a strict scan. One instance serves, since a stack trace would cost more than the scan. */
export const BROKEN = new Error("The brackets do not add up.");
export const TOO_DEEP = new Error("The brackets nest too deep.");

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
  readonly open: OpenBracket[] = [];
  /** Doc comments that were passed in the middle of the members now being read. */
  readonly passedComments: CommentRun[] = [];
  kind: Token = Token.End;
  previous: Token = Token.End;
  previousEnd: number;
  /** The end of the last token that was looked at ahead of its turn. */
  peekedEnd = 0;
  /** The indentation of the line on which the current construct began. */
  indent = 0;
  /** From here on, the member now being read is not understood well enough to blame a comment. */
  damagedFrom = Infinity;

  constructor(
    private readonly segment: Segment,
    readonly isRecovering: boolean,
    /** Brackets that an earlier strict scan left open, with how far it looked. */
    private readonly knownUnclosed: ReadonlyMap<number, number>,
  ) {
    this.tokens = new Tokenizer(segment.file.text, segment.start);
    this.comments = new CommentCollector(segment);
    this.previousEnd = segment.start;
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
    this.segment.brokenAt ??= this.tokens.start - this.segment.start;
    this.damagedFrom = Math.min(this.damagedFrom, from);
  }

  /** Steps over an opening bracket. */
  enter(): void {
    const { start } = this.tokens;
    if (this.open.length >= MAX_NESTING) throw TOO_DEEP;
    this.open.push({ start, closer: closerOf(this.kind), indent: this.indent });
    const reach = this.knownUnclosed.size > 0 ? this.knownUnclosed.get(start) : undefined;
    if (reach !== undefined && !this.isRecovering) {
      this.tokens.end = reach;
      throw BROKEN;
    }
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
    const { tokens } = this;
    if (!tokens.startsLine || this.kind === Token.MultilineString) return false;
    return tokens.indent <= (this.open.at(-1)?.indent ?? -1);
  }

  /** Whether the token can only start a member: `pub`, `test`, or a function with a name. */
  atMemberKeyword(): boolean {
    if (this.kind === Token.Pub || this.kind === Token.Test) return true;
    if (this.kind !== Token.Fn && this.kind !== Token.Modifier) return false;
    const ahead = new Tokenizer(this.tokens.text, this.tokens.end);
    const isFunction = this.kind === Token.Fn || ahead.nextCode() === Token.Fn;
    const isNamed = isFunction && ahead.nextCode() === Token.Identifier;
    this.peekedEnd = Math.max(this.peekedEnd, ahead.end);
    return isNamed;
  }

  private closesOuterBracket(): boolean {
    if (!this.isRecovering) return false;
    if (this.indent < this.open.at(-1)!.indent) return true;
    return this.open.some(({ closer, indent }) => closer === this.kind && indent === this.indent);
  }
}
