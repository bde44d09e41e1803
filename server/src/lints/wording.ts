/** Whether a line's last word needs more after it. */
export function isUnfinished(line: string): boolean {
  return /(?:\b(?:an?|the|is|are|be|to|of|at|by|in|or|and|than|not|if|when|from|with)|[=<(])$/.test(
    line.slice(-20),
  );
}

/** In lower case: `maxHTTPSize` and `max_http_size` have the same three. */
export function wordsOfName(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((word) =>
    word.toLowerCase(),
  );
}
