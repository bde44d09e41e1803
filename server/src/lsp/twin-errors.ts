interface LineRange {
  start: { line: number };
  end: { line: number };
}

export interface Problem {
  range: LineRange;
  message: string;
  code?: unknown;
}

/** The faults that Zig's parser reports too, and with it ZLS and `zig ast-check`. */
const placementCodes = new Set<unknown>([
  "unattached",
  "same-line",
  "on-test",
  "on-comptime",
  "misplaced",
  "misplaced-top-level",
  "invalid-character",
  "block-comment",
]);

/** Whether another provider's error names our fault, on our comment: then ours adds only noise. */
export function repeats(theirs: Problem, ours: Problem): boolean {
  return (
    placementCodes.has(ours.code) &&
    /document(ation)? comment/.test(theirs.message) &&
    overlap(theirs.range, ours.range)
  );
}

/**
 * Whether another provider's error comes from our fault. The compiler often blames the code just
 * before or after the comment, in words that do not mention it.
 */
export function stemsFrom(
  theirs: Problem,
  ours: Problem,
  lineAt: (line: number) => string,
): boolean {
  if (!placementCodes.has(ours.code)) return false;
  if (!/document(ation)? comment|^expected |invalid (byte|token)/.test(theirs.message))
    return false;
  const [upper, lower] =
    theirs.range.start.line < ours.range.start.line ? [theirs, ours] : [ours, theirs];
  for (let line = upper.range.end.line + 1; line < lower.range.start.line; line++) {
    if (!/^\s*(\/\/|$)/.test(lineAt(line))) return false;
  }
  return true;
}

export function overlap(left: LineRange, right: LineRange): boolean {
  return left.start.line <= right.end.line && right.start.line <= left.end.line;
}
