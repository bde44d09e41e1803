/** The share of a file's lines that it keeps if it was moved, as in git. */
export const MIN_KEPT = 0.5;

/** Tells for another file's text what share of their lines the two have in common. */
export function shareKept(text: string | undefined): (other: string | undefined) => number {
  const lines = linesOf(text);
  return (other) => {
    const others = linesOf(other);
    const shared = [...others].filter((line) => lines.has(line)).length;
    return shared && shared / Math.max(others.size, lines.size);
  };
}

function linesOf(text: string | undefined): Set<string> {
  return new Set(text?.match(/\w.*/g));
}
