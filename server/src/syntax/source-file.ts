import { nextLineStart } from "./lines";
import { MAX_FILE_SIZE, MAX_NESTING } from "./limits";
import {
  Container,
  replaceRun,
  Segment,
  type DocBlock,
  type Member,
  type Refusal,
} from "./outline";
import type * as Outline from "./outline";
import { SegmentScanner, type Hindsight } from "./outline/segment-scanner";
import { indexAtOrBefore, type TextEdit } from "./span";
import { stretchesAfter } from "./outline/stretches";

class ScannedFile implements Outline.SourceFile {
  version = 0;
  isOpen = false;
  private readonly container = new Container(new Segment(this, 0), 0, "file", undefined);
  private scanned: Segment[] | undefined = undefined;

  constructor(
    readonly path: string,
    public text: string,
  ) {}

  get root(): Container {
    if (this.scanned === undefined) this.scanAll();
    return this.container;
  }

  get segments(): readonly Segment[] {
    return this.scanned ?? this.scanAll();
  }

  get docBlocks(): DocBlock[] {
    return this.segments.flatMap((segment) => segment.docBlocks);
  }

  get refusal(): Refusal | undefined {
    if (this.text.length > MAX_FILE_SIZE) {
      const message = `this file is not analysed: it is larger than ${MAX_FILE_SIZE >> 20} MiB`;
      return { start: 0, end: 0, code: "too-large", message };
    }
    const last = this.segments.at(-1);
    if (last?.tooDeepAt === undefined) return undefined;
    const start = last.start + last.tooDeepAt;
    const message = `this file is not analysed: brackets nest more than ${MAX_NESTING} deep here`;
    return { start, end: start + 1, code: "too-deep", message };
  }

  edit(edit: TextEdit, editedText?: string): void {
    const segments = this.scanned;
    this.text =
      editedText ?? this.text.slice(0, edit.start) + edit.text + this.text.slice(edit.end);
    this.version++;
    if (segments === undefined) return;
    if (segments.length === 0 || this.text.length > MAX_FILE_SIZE) return void this.scanAll();

    const growth = edit.text.length - (edit.end - edit.start);
    const first = segments.findIndex((segment) => segment.start + segment.reach > edit.start);
    const { start } = segments[first]!;
    const fresh: Segment[] = [];
    let firstKept = segments.length;
    const scanner = new SegmentScanner(this, this.hindsight(segments, first, edit));
    for (let segment = scanner.scan(start); ; segment = scanner.scan(segment.end)) {
      fresh.push(segment);
      if (segment.isLast) break;
      const oldEnd = segment.end - growth;
      if (oldEnd < edit.end || oldEnd === 0) continue;
      const next = indexAtOrBefore(segments, oldEnd);
      if (segments[next]!.start === oldEnd) {
        firstKept = next;
        break;
      }
    }

    const firstMember = indexAtOrBefore(this.container.members, start - 1) + 1;
    const staleMembers = membersOf(segments.slice(first, firstKept)).length;
    for (let index = firstKept; index < segments.length; index++) segments[index]!.start += growth;
    this.scanned = replaceRun(segments, first, firstKept - first, fresh);
    this.updateRoot(firstMember, staleMembers, fresh);
  }

  private scanAll(): Segment[] {
    // The scanner asks for `root`, which must not start another scan.
    const segments: Segment[] = (this.scanned = []);
    if (this.text.length <= MAX_FILE_SIZE) {
      const scanner = new SegmentScanner(this);
      do segments.push(scanner.scan(segments.at(-1)?.end ?? 0));
      while (!segments.at(-1)!.isLast);
    }
    this.updateRoot(0, this.container.members.length, segments);
    return segments;
  }

  /** The text is edited already, but `segments` are not. The edit invalidates them from `first`. */
  private hindsight(segments: readonly Segment[], first: number, edit: TextEdit): Hindsight {
    const growth = edit.text.length - (edit.end - edit.start);
    // A quote or a comment can change the tokens of its own line, but of no later one.
    const intactFrom = nextLineStart(this.text, edit.end + growth) - growth;
    const lastUnsure = segments.findLastIndex(
      ({ start, brokenAt, tooDeepAt }) =>
        start < intactFrom || (brokenAt ?? tooDeepAt) !== undefined,
    );
    const balanced = segments[lastUnsure + 1];
    return {
      stretches: stretchesAfter(
        segments.slice(first, indexAtOrBefore(segments, edit.end) + 1),
        edit,
      ),
      balancedFrom: balanced ? balanced.start + growth : this.text.length,
    };
  }

  private updateRoot(firstMember: number, staleMembers: number, fresh: Segment[]): void {
    this.container.replaceMembers(firstMember, staleMembers, membersOf(fresh));
    this.container.docs = this.segments[0]?.fileDocs;
    this.container.end = this.text.length;
  }
}

// The outline declares the type, so that its parts can name their file without the scanner.
export type SourceFile = Outline.SourceFile;
export const SourceFile: new (path: string, text: string) => SourceFile = ScannedFile;

function membersOf(segments: readonly Segment[]): Member[] {
  return segments.map((segment) => segment.member).filter((member) => member !== undefined);
}
