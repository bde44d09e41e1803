import { BracketReader, BROKEN, TOO_DEEP } from "./bracket-reader";
import { MemberScanner } from "./member-scanner";
import { Segment } from "./outline";
import type { SourceFile } from "./source-file";
import { Token } from "./tokens";

/** The tokenizer looks this far past a token's end, as from `1` to the second dot of `1..`. */
const LOOKAHEAD = 3;

/**
 * Scans `file` from `start`, which is 0 or the end of a segment. The last segment has no member
 * and ends with the text. A segment depends on no text before its start.
 */
export function* scanSegments(file: SourceFile, start: number): Generator<Segment> {
  // Without this, each of many unclosed members would be followed to the end of the file.
  const knownUnclosed = new Map<number, number>();
  for (let offset = start; ;) {
    const segment = scanSegment(file, offset, knownUnclosed);
    yield segment;
    if (segment.isLast) return;
    offset = segment.end;
  }
}

function scanSegment(file: SourceFile, start: number, knownUnclosed: Map<number, number>): Segment {
  let reach = start;
  let tooDeepAt = start;
  for (const isRecovering of [false, true]) {
    const segment = new Segment(file, start);
    const reader = new BracketReader(segment, isRecovering, knownUnclosed);
    try {
      fill(segment, reader);
      segment.reach = Math.max(reach, reader.tokens.end, reader.peekedEnd) + LOOKAHEAD - start;
      return segment;
    } catch (error) {
      if (error !== BROKEN && error !== TOO_DEEP) throw error;
      reach = Math.max(reach, reader.tokens.end, reader.peekedEnd);
      tooDeepAt = reader.tokens.start;
      if (error === BROKEN) for (const open of reader.open) knownUnclosed.set(open.start, reach);
    }
  }
  const rest = new Segment(file, start);
  rest.tooDeepAt = tooDeepAt - start;
  rest.length = file.text.length - start;
  rest.reach = rest.length + LOOKAHEAD;
  rest.isLast = true;
  return rest;
}

function fill(segment: Segment, reader: BracketReader): void {
  const { root, text } = segment.file;
  const { comments } = reader;
  reader.advance();
  if (segment.start === 0) segment.fileDocs = comments.takeContainerDocs(root);
  if (reader.at(Token.End)) {
    if (comments.pending) comments.placeBefore(comments.take()!, undefined, root);
    segment.length = text.length - segment.start;
    segment.isLast = true;
  } else {
    segment.member = new MemberScanner(segment, reader).scanMember(root);
    segment.length = reader.previousEnd - segment.start;
    // A function's docs are filed after those of its parameters.
    if (segment.docBlocks.length > 1) segment.docBlocks.sort((a, b) => a.start - b.start);
  }
}
