import type { Block, Member, Region } from "../outline";
import { MAX_FRAGMENT_LENGTH } from "../limits";
import { indexAtOrBefore, spanAt, type Span } from "../span";
import { longListsIn, rowsOf } from "./huge-lists";
import { withinGrammar } from "./within-grammar";

/** What stands in for a region. `{_;}` can only be a block, where `{}` could be an initializer. */
const PLACEHOLDERS: Partial<Record<Region["kind"], string>> = { block: "{_;}", parameters: "()" };
const CONTAINER_PLACEHOLDER = "_";

interface Piece {
  /** Where the piece starts in the fragment. */
  readonly start: number;
  readonly source: Span;
  readonly region?: Region;
  /** Set for the braces of a list that is left out, to be parsed row by row. */
  readonly isList?: boolean;
}

export type RowKind = "item" | "prong";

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
    private readonly regions: readonly Region[],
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
    for (const hole of holesIn(source, span, regions)) {
      copyUpTo(hole.source.start);
      this.pieces.push({ start: input.length, ...hole });
      input += hole.region ? (PLACEHOLDERS[hole.region.kind] ?? CONTAINER_PLACEHOLDER) : "{}";
      copied = hole.source.end;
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

  /** A fragment for each row of the huge list whose braces start at `offset`, made on demand. */
  rowsAt(
    offset: number,
    kind: RowKind,
  ): { span: Span; source: string; fragment(): Fragment }[] | undefined {
    const piece = this.pieces[indexAtOrBefore(this.pieces, offset)];
    if (piece?.start !== offset || !piece.isList) return undefined;
    const { source, regions } = this;
    const prefix = kind === "item" ? "const _=.{" : "const _=switch(_){";
    return rowsOf(source, piece.source, regions, kind).map((span) => ({
      span,
      source,
      fragment: () => new Fragment(source, span, regions, prefix, "};"),
    }));
  }

  wasRewritten(offset: number): boolean {
    return this.input[offset] !== this.source[this.toSource(offset)];
  }

  /** The file's own text, where the input may have been rewritten. */
  sourceText(start: number, end: number): string {
    const text = this.input.slice(start, end);
    if (!text.endsWith("_")) return text;
    const sourceStart = this.toSource(start);
    return this.source.slice(sourceStart, sourceStart + text.length);
  }
}

/** The length of `span` less the regions in it. */
export function ownLength(span: Span, regions: readonly Region[]): number {
  return regionsIn(span, regions).reduce(
    (rest, { start, end }) => rest - (end - start),
    span.end - span.start,
  );
}

/** What gets a placeholder, in source order. */
function holesIn(source: string, span: Span, regions: readonly Region[]): Omit<Piece, "start">[] {
  if (regions.length === 0 && span.end - span.start <= MAX_FRAGMENT_LENGTH) return [];
  const holes = regionsIn(span, regions).map((region) => ({ source: region, region }));
  if (ownLength(span, regions) <= MAX_FRAGMENT_LENGTH) return holes;
  const lists = longListsIn(source, span, regions);
  return [
    ...holes.filter(({ region }) => !spanAt(lists, region.start)),
    ...lists.map((list) => ({ source: list, isList: true })),
  ].sort((a, b) => a.source.start - b.source.start);
}

function regionsIn(span: Span, regions: readonly Region[]): Region[] {
  const first = indexAtOrBefore(regions, span.start - 1) + 1;
  let last = first;
  while (last < regions.length && regions[last]!.end <= span.end) last++;
  return regions.slice(first, last);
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
