// Finding things in an outline.

import { lineStart } from "../lines";
import type { Container, DocBlock, Member, Region } from "./index";
import type { SourceFile } from "../source-file";
import { indexAtOrBefore, spanAt, type Span } from "../span";
import { Tokenizer } from "../tokenizer";
import { Token } from "../tokens";

export interface TokenSpan extends Span {
  readonly kind: Token;
}

/** The innermost container around `offset`, and its member there, if any. */
export function placeAt(
  file: SourceFile,
  offset: number,
): { container: Container; member: Member | undefined } {
  for (let container = file.root; ;) {
    const member = spanAt(container.members, offset);
    const inner = member && containerIn(member.regions, offset);
    if (inner === undefined) return { container, member };
    container = inner;
  }
}

/** The doc comment that holds `offset` or ends there, if it documents something. */
export function docBlockAt(file: SourceFile, offset: number): DocBlock | undefined {
  const blocks = file.segments[indexAtOrBefore(file.segments, offset)]?.docBlocks ?? [];
  const block = blocks[indexAtOrBefore(blocks, offset)];
  return block?.lines.some((line) => line.start <= offset && offset <= line.end)
    ? block
    : undefined;
}

/** The innermost declaration that `offset` lies in, or in whose docs it does. */
export function ownerAt(file: SourceFile, offset: number): Member | undefined {
  const documented = docBlockAt(file, offset)?.owner;
  if (documented) return "members" in documented ? documented.owner : documented;
  const { member, container } = placeAt(file, offset);
  return member ?? container.owner;
}

/** The token at `offset`. A name that ends there wins over punctuation that starts there. */
export function tokenAt(file: SourceFile, offset: number): TokenSpan | undefined {
  const tokens = new Tokenizer(file.text, lineStart(file.text, offset));
  let name: TokenSpan | undefined;
  while (tokens.next() !== Token.End && tokens.start <= offset) {
    const token = { kind: tokens.kind, start: tokens.start, end: tokens.end };
    if (token.end > offset) return name ?? token;
    if (token.end === offset && token.kind === Token.Identifier) name = token;
  }
  return name;
}

/** The containers written in `regions`, through blocks but not through other containers. */
export function* containersIn(regions: readonly Region[]): Generator<Container> {
  for (const region of regions) {
    yield* containersIn(region.regions);
    if (region.kind !== "block") yield region;
  }
}

/** Every member at any depth, in source order, those inside function bodies included. */
export function allMembers(container: Container, found: Member[] = []): Member[] {
  for (const member of container.members) {
    found.push(member);
    if (member.regions.length === 0) continue;
    for (const inner of containersIn(member.regions)) allMembers(inner, found);
  }
  return found;
}

/** The innermost struct, enum, union, opaque or file that is or holds `container`. */
export function namespaceOf(container: Container): Container {
  let namespace = container;
  while (!namespace.isNamespace) namespace = namespace.owner!.container;
  return namespace;
}

function containerIn(regions: readonly Region[], offset: number): Container | undefined {
  const region = spanAt(regions, offset);
  if (region === undefined) return undefined;
  const isInterior = region.kind !== "block" && offset >= region.interiorStart;
  return isInterior ? region : containerIn(region.regions, offset);
}
