/** Whether a line's last word needs more after it. */
export function isUnfinished(line: string): boolean {
  return /(?:\b(?:an?|the|is|are|be|to|of|at|by|in|or|and|than|not|if|when|from|with)|[=<(])$/.test(
    line.slice(-20),
  );
}
