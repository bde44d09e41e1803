// The names and paths that prose writes as code. Nothing is resolved here.

import { partsOfAddress } from "./address";
import type { Context } from "./context";
import { entriesIn, type Entry } from "./entries";
import type { Piece, Place } from "./mention";
import { parseReference, type ReferencePath } from "./path";
import { looksLikeZig, pathsInFence, writtenPaths, type WrittenPath } from "./written-paths";

/** It and its parts stand at offsets in the text of the prose. */
export interface WrittenMention extends WrittenPath {
  readonly place: Place;
  readonly piece: Piece;
  /** Whether it starts with a name that its fence declares. `const std = @import("std")` is not one. */
  readonly isLocal?: boolean;
  readonly entry?: Entry;
}

/** Bounds the work for a generated comment. */
const MAX_CODE_LENGTH = 20_000;
export const MAX_FENCE_LENGTH = 200_000;
const MANUAL_PAGE = /^[\w.]+\([1-9][a-z]?\)$/;

/** In source order. Those with the role `member` stand only in fences. */
export function writtenMentions(context: Context): WrittenMention[] {
  const { text, pieces } = context.prose;
  const entries = new Map(entriesIn(context).map((entry) => [entry.range.start, entry]));
  const inPieces = pieces.flatMap(mentionsOfPiece).map((written): WrittenMention => {
    const entry = written.parts.length === 1 ? entries.get(written.start) : undefined;
    if (entry === undefined) return written;
    entries.delete(written.start);
    return { ...written, place: "entry", entry };
  });
  const bare = [...entries.values()].flatMap((entry) => {
    const { start, end } = entry.range;
    const code = text.slice(start, end);
    return spanMentions({ kind: "bare", start, end, code, codeStart: start }).map(
      (written): WrittenMention => ({ ...written, place: "entry", entry }),
    );
  });
  return bare.length > 0 ? [...inPieces, ...bare].sort((a, b) => a.start - b.start) : inPieces;
}

function mentionsOfPiece(piece: Piece): WrittenMention[] {
  if (piece.code.length > (piece.kind === "fence" ? MAX_FENCE_LENGTH : MAX_CODE_LENGTH)) return [];
  if (piece.kind === "fence") return fenceMentions(piece);
  if (piece.kind !== "address") return spanMentions(piece);
  const parts = partsOfAddress(piece);
  const start = parts[0]?.start;
  return start ? [{ form: "name", role: "used", place: "link", piece, parts, start }] : [];
}

function spanMentions(piece: Piece): WrittenMention[] {
  const { kind, code } = piece;
  const whole = kind === "bare" ? "bare" : "span";
  // Most spans are one name, and need no tokens.
  const [name] = /^[A-Za-z]\w*$/.test(code) ? (parseReference(code)?.parts ?? []) : [];
  if (name) return [placed({ form: "name", role: "used", start: 0, parts: [name] }, piece, whole)];
  if (MANUAL_PAGE.test(code)) return [];
  const isPath = parseReference(code) !== undefined;
  const isZig = looksLikeZig(code);
  if (!isPath && !isZig) return [];
  return writtenPaths(code)
    .filter((path) => path.role !== "member" && (isZig || path.start === 0))
    .map((path) => placed(path, piece, isPath && path.start === 0 ? whole : "inside-span"));
}

function fenceMentions(fence: Piece): WrittenMention[] {
  const { code } = fence;
  const paths = pathsInFence(code);
  const nameOf = ({ parts }: ReferencePath): string => parts[0]!.name;
  const locals = new Set(paths.filter(({ role }) => role === "declared").map(nameOf));
  if (code.includes('std = @import("std")')) locals.delete("std");
  return paths.map((path) => ({
    ...placed(path, fence, "fence"),
    isLocal: path.form === "name" && locals.has(nameOf(path)),
  }));
}

function placed(path: WrittenPath, piece: Piece, place: Place): WrittenMention {
  const base = piece.codeStart;
  const parts = path.parts.map(({ name, isCalled, start, end }) => {
    return { name, isCalled, start: base + start, end: base + end };
  });
  return { form: path.form, role: path.role, start: base + path.start, parts, piece, place };
}
