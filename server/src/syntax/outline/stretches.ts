// A file may be one large struct. To keep an edit cheap there too, the members of a long container
// are grouped in stretches, and the next scan takes over those that the edit did not touch.

import type { BracketReader, Resumption } from "./bracket-reader";
import type { Anchor, Container, DocBlock, Member, Segment, SourceFile } from "./index";
import type { TextEdit } from "../span";

/** A stretch ends with the member that makes it this long. Shorter containers have none. */
export const STRETCH_LENGTH = 2048;

/** A stretch lists all that is inside it, which in deep nesting would be listed over and over. */
const MAX_INNER_STRETCHES = 256;

/** What the next scan of a segment may take over. */
const stretchesOf = new WeakMap<Segment, readonly ScannedStretch[]>();

/** Neighbouring members with their comments, which move as one. */
export class Stretch implements Anchor {
  private offset: number;

  constructor(
    private segment: Segment,
    start: number,
  ) {
    this.offset = start - segment.start;
  }

  get file(): SourceFile {
    return this.segment.file;
  }

  get start(): number {
    return this.segment.start + this.offset;
  }

  moveTo(segment: Segment, distance: number): void {
    this.offset = this.start + distance - segment.start;
    this.segment = segment;
  }
}

/** What scanning a stretch without faults gave, and under which conditions it would give that again. */
export interface ScannedStretch {
  readonly stretch: Stretch;
  readonly containerKind: Container["kind"];
  /** The indentation that a recovering reader went by. A strict one vouches for no layout. */
  readonly layout: string | undefined;
  readonly resumption: Resumption;
  readonly members: readonly Member[];
  readonly docBlocks: readonly DocBlock[];
  readonly inner: readonly ScannedStretch[];
}

/** The stretches of `segments` that `edit` leaves alone, by where they start after it. */
export function stretchesAfter(
  segments: readonly Segment[],
  edit: TextEdit,
): Map<number, ScannedStretch> {
  const growth = edit.text.length - (edit.end - edit.start);
  const intact = new Map<number, ScannedStretch>();
  for (const scanned of segments.flatMap((segment) => stretchesOf.get(segment) ?? [])) {
    const { start } = scanned.stretch;
    if (start >= edit.end) intact.set(start + growth, scanned);
    else if (start + scanned.resumption.reach <= edit.start) intact.set(start, scanned);
  }
  return intact;
}

/** Scans or takes over the stretches of one segment. */
export class StretchScanner {
  private readonly found: ScannedStretch[] = [];
  /** These wait for `commit`, since a scan that fails must leave the old stretches as they were. */
  private readonly moves: (() => void)[] = [];

  constructor(
    private readonly reader: BracketReader,
    private readonly intact: ReadonlyMap<number, ScannedStretch>,
  ) {}

  /** Adds the next stretch to `container`. `scanMember` adds one member. */
  scan(container: Container, scanMember: () => void): void {
    const { reader } = this;
    const old = this.intact.get(reader.previousEnd);
    const fits =
      old?.containerKind === container.kind &&
      (!reader.isRecovering || old.layout === reader.layout);
    if (fits && reader.canResume(old.resumption)) this.takeOver(old, container);
    else this.scanAnew(container, scanMember);
  }

  commit(): void {
    for (const move of this.moves) move();
    if (this.found.length > 0) stretchesOf.set(this.reader.segment, this.found);
  }

  private takeOver(old: ScannedStretch, container: Container): void {
    const { previousEnd, segment } = this.reader;
    for (const member of old.members) container.members.push(member);
    for (const block of old.docBlocks) segment.docBlocks.push(block);
    for (const inner of old.inner) this.found.push(inner);
    this.found.push(old);
    this.moves.push(() => {
      const distance = previousEnd - old.stretch.start;
      old.stretch.moveTo(segment, distance);
      for (const { stretch } of old.inner) stretch.moveTo(segment, distance);
      for (const member of old.members) member.container = container;
    });
    this.reader.resume(old.resumption);
  }

  private scanAnew(container: Container, scanMember: () => void): void {
    const { reader, found } = this;
    const { anchor, previousEnd: start, layout, faults, segment } = reader;
    const firstMember = container.members.length;
    const firstBlock = segment.docBlocks.length;
    const firstInner = found.length;
    const stretch = new Stretch(segment, start);
    reader.anchor = stretch;
    do scanMember();
    while (
      reader.previousEnd - start < STRETCH_LENGTH &&
      !this.intact.has(reader.previousEnd) &&
      !reader.atBracketEnd()
    );
    reader.anchor = anchor;
    if (reader.faults > faults || found.length - firstInner > MAX_INNER_STRETCHES) return;
    found.push({
      stretch,
      containerKind: container.kind,
      layout,
      resumption: reader.resumptionFrom(start),
      members: container.members.slice(firstMember),
      docBlocks: segment.docBlocks.slice(firstBlock),
      inner: found.slice(firstInner),
    });
  }
}
