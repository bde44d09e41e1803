import type { Block, Member, Region } from "../outline";
import { indexAtOrBefore, type Span } from "../span";
import { Tokenizer } from "../tokenizer";
import { isCloser, isOpener, Token } from "../tokens";

/** What stands in for a region. `{_;}` can only be a block, where `{}` could be an initializer. */
const PLACEHOLDERS: Partial<Record<Region["kind"], string>> = { block: "{_;}", parameters: "()" };
const CONTAINER_PLACEHOLDER = "_";

interface Piece {
  /** Where the piece starts in the fragment. */
  readonly start: number;
  readonly source: Span;
  readonly region?: Region;
}

/**
 * What tree-sitter is given for one part of a file: that part, wrapped so that it parses alone,
 * with a placeholder for each container and block in it. The cost of a parse, and the reach of a
 * syntax error, thus end at the nearest braces.
 */
export class Fragment {
  readonly input: string;
  readonly prefixLength: number;
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly source: string,
    readonly span: Span,
    regions: readonly Region[],
    prefix: string,
    suffix: string,
  ) {
    this.prefixLength = prefix.length;
    let input = prefix;
    let copied = span.start;
    const copyUpTo = (end: number): void => {
      this.pieces.push({ start: input.length, source: { start: copied, end } });
      input += withinGrammar(source.slice(copied, end));
    };
    for (
      let index = indexAtOrBefore(regions, span.start - 1) + 1;
      index < regions.length;
      index++
    ) {
      const region = regions[index]!;
      if (region.end > span.end) break;
      copyUpTo(region.start);
      this.pieces.push({ start: input.length, source: region, region });
      input += PLACEHOLDERS[region.kind] ?? CONTAINER_PLACEHOLDER;
      copied = region.end;
    }
    copyUpTo(span.end);
    // The line break ends a trailing comment.
    this.input = `${input}\n${suffix}`;
  }

  toSource(offset: number): number {
    const piece = this.pieces[indexAtOrBefore(this.pieces, offset)];
    if (piece === undefined) return this.span.start;
    return Math.min(piece.source.start + offset - piece.start, piece.source.end);
  }

  /** The region whose placeholder starts at `offset`. */
  regionAt(offset: number): Region | undefined {
    const piece = this.pieces[indexAtOrBefore(this.pieces, offset)];
    return piece?.start === offset ? piece.region : undefined;
  }

  /** The file's own text, where the input may have been rewritten. */
  sourceText(start: number, end: number): string {
    const text = this.input.slice(start, end);
    if (!text.endsWith("_")) return text;
    const sourceStart = this.toSource(start);
    return this.source.slice(sourceStart, sourceStart + text.length);
  }
}

export function typeFragment(member: Member, span: Span): Fragment {
  const prefix = member.kind === "function" ? "fn _()" : "const _:";
  return new Fragment(member.file.text, span, member.regions, prefix, ";");
}

export function valueFragment(member: Member, span: Span, regions: readonly Region[]): Fragment {
  return new Fragment(member.file.text, span, regions, "const _=", ";");
}

/** `suffix` ends a statement that `span` leaves unfinished. */
export function blockFragment(block: Block, span: Span, suffix = ""): Fragment {
  return new Fragment(block.file.text, span, block.regions, "test{", `${suffix}}`);
}

/** Rewrites, keeping every offset, the valid Zig that the grammar does not know. */
function withinGrammar(code: string): string {
  if (!/\b(async|await|asm)\b/.test(code)) return code;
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
