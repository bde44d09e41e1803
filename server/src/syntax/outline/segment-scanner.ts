import { BracketReader, BROKEN, TOO_DEEP } from "./bracket-reader";
import { MAX_FILE_SIZE } from "../limits";
import { MemberScanner } from "./member-scanner";
import { Segment, type SourceFile } from "./index";
import { StretchScanner, type ScannedStretch } from "./stretches";
import { Token } from "../tokens";

/** What the scan before an edit found out that still holds. It saves time, and changes no result. */
export interface Hindsight {
  readonly stretches: ReadonlyMap<number, ScannedStretch>;
  /** From here to the end, every closing bracket has an opening one of its own. */
  readonly balancedFrom: number;
}

const NO_HINDSIGHT: Hindsight = { stretches: new Map(), balancedFrom: MAX_FILE_SIZE };

/** How many times over strict scans may read a file in vain, and how much more in a small one. */
const MAX_WASTED_READINGS = 2;
const MIN_WASTE = 1 << 20;

/**
 * Scans the segments of a file in order: each strictly, and where that fails, by its indentation.
 * A segment depends on no text before its start.
 */
export class SegmentScanner {
  private wasted = 0;
  private lookedAheadTo = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly hindsight = NO_HINDSIGHT,
  ) {}

  /** `start` is 0 or the end of a segment. The last segment has no member and ends with the text. */
  scan(start: number): Segment {
    // Without this, each of many unfinished members could be followed to the end of the file.
    const isHopeless =
      start < this.lookedAheadTo &&
      this.wasted > MAX_WASTED_READINGS * this.file.text.length + MIN_WASTE;
    const first = new Segment(this.file, start);
    const scanned = this.attempt(first, isHopeless);
    if (scanned) return scanned;

    const second = new Segment(this.file, start);
    second.reach = first.reach;
    return this.attempt(second, true)!;
  }

  /** Fails only where a strict scan meets broken code. */
  private attempt(segment: Segment, isRecovering: boolean): Segment | undefined {
    const { stretches, balancedFrom } = this.hindsight;
    const reader = new BracketReader(segment, isRecovering, balancedFrom);
    try {
      fill(segment, reader, new StretchScanner(reader, stretches));
    } catch (error) {
      if (error === TOO_DEEP) return tooDeep(segment, reader.tokens.start);
      if (error !== BROKEN) throw error;
      segment.reach = reader.reach - segment.start;
      this.wasted += reader.tokens.end - segment.start;
      this.lookedAheadTo = Math.max(this.lookedAheadTo, reader.tokens.end);
      return undefined;
    }
    segment.reach = Math.max(segment.reach, reader.reach - segment.start);
    return segment;
  }
}

function fill(segment: Segment, reader: BracketReader, stretches: StretchScanner): void {
  const { root, text } = segment.file;
  const { comments } = reader;
  reader.advance();
  if (segment.start === 0) segment.fileDocs = comments.takeContainerDocs(root);
  if (reader.at(Token.End)) {
    if (comments.pending) comments.placeBefore(comments.take()!, undefined, root);
    segment.length = text.length - segment.start;
    segment.isLast = true;
  } else {
    segment.member = new MemberScanner(reader, stretches).scanMember(root);
    segment.length = reader.previousEnd - segment.start;
    stretches.commit();
  }
}

/** A segment that takes the rest of the file. */
function tooDeep({ file, start }: Segment, offset: number): Segment {
  const rest = new Segment(file, start);
  rest.tooDeepAt = offset - start;
  rest.length = file.text.length - start;
  rest.reach = rest.length + 1;
  rest.isLast = true;
  return rest;
}
