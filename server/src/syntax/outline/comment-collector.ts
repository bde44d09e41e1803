import {
  canCarryDocs,
  DocBlock,
  type Anchor,
  type Container,
  type Member,
  type Segment,
  type StrayComment,
} from "./index";

// eslint-disable-next-line no-control-regex
const PRINTABLE_RUN = /[^\x00-\x1f\x7f]*/y;

/** The doc comment lines between two tokens. */
export interface CommentRun {
  /** The start and end of each `///` line. */
  readonly docLines: number[];
  /** The same for each unbroken group of `//!` lines. */
  readonly topGroups: number[][];
  /** Whether the first line of all is a `///` that follows code. */
  readonly trailsCode: boolean;
  readonly startsWithTop: boolean;
}

/** Holds doc comments until the scanner knows what follows them, then files them in the segment. */
export class CommentCollector {
  pending: CommentRun | undefined = undefined;
  private lastWasTop = false;

  constructor(private readonly reader: { readonly segment: Segment; readonly anchor: Anchor }) {}

  add(start: number, end: number, isTop: boolean, startsLine: boolean): void {
    const run = (this.pending ??= {
      docLines: [],
      topGroups: [],
      trailsCode: !isTop && !startsLine,
      startsWithTop: isTop,
    });
    if (!isTop) run.docLines.push(start, end);
    else if (this.lastWasTop && run.topGroups.length > 0) run.topGroups.at(-1)!.push(start, end);
    else run.topGroups.push([start, end]);
    this.lastWasTop = isTop;
  }

  take(): CommentRun | undefined {
    const run = this.pending;
    this.pending = undefined;
    return run;
  }

  /** Takes the `//!` lines that open `container`. */
  takeContainerDocs(container: Container): DocBlock | undefined {
    const run = this.pending;
    if (!run?.startsWithTop || !container.isNamespace) return undefined;
    return this.attach(run.topGroups.shift()!, container);
  }

  /** Files a run that stands where a member can start: before `member`, or else at the end. */
  placeBefore(run: CommentRun, member: Member | undefined, container: Container): void {
    let place: StrayComment["place"] = "end";
    if (member) place = canCarryDocs(member) ? "member" : (member.kind as "test" | "comptime");
    if (run.trailsCode) this.reject(run.docLines.splice(0, 2), "same-line", container);
    for (const group of run.topGroups) this.reject(group, place, container);
    if (run.docLines.length === 0) return;
    if (member && place === "member") member.docs = this.attach(run.docLines, member);
    else this.reject(run.docLines, place, container);
  }

  /** Files a run that stands where no member can start. */
  placeInside(run: CommentRun, container: Container): void {
    for (const group of run.topGroups) this.reject(group, "inside", container);
    if (run.docLines.length > 0) this.reject(run.docLines, "inside", container);
  }

  private attach(bounds: number[], owner: Member | Container): DocBlock {
    const block = this.blockOf(bounds);
    block.owner = owner;
    this.reader.segment.docBlocks.push(block);
    return block;
  }

  private reject(bounds: number[], place: StrayComment["place"], container: Container): void {
    this.reader.segment.strays.push({ block: this.blockOf(bounds), place, container });
  }

  private blockOf(bounds: number[]): DocBlock {
    const { segment, anchor } = this.reader;
    for (let index = 0; index < bounds.length; index += 2) {
      PRINTABLE_RUN.lastIndex = bounds[index]!;
      PRINTABLE_RUN.test(segment.file.text);
      if (PRINTABLE_RUN.lastIndex < bounds[index + 1]!) {
        segment.invalidLines.push(new DocBlock(anchor, bounds.slice(index, index + 2)));
      }
    }
    return new DocBlock(anchor, bounds);
  }
}
