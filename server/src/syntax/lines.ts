// Lines as Zig sees them: only `\n` ends one, and a `\r` before it belongs to the line break.

export function lineStart(text: string, offset: number): number {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return start === 0 && offset > 0 && text.startsWith("\ufeff") ? 1 : start;
}

/** The offset of the line break, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf("\n", offset);
  if (newline < 0) return text.length;
  return newline > offset && text[newline - 1] === "\r" ? newline - 1 : newline;
}

export function nextLineStart(text: string, offset: number): number {
  const newline = text.indexOf("\n", offset);
  return newline < 0 ? text.length : newline + 1;
}

export function indentationAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return text.slice(start, end);
}

/** The start of the spaces and tabs that end at `offset`. */
export function startOfBlanks(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

export function startsLine(text: string, offset: number): boolean {
  const start = startOfBlanks(text, offset);
  return start === 0 || text[start - 1] === "\n" || (start === 1 && text[0] === "\ufeff");
}

/** The line break in use at `offset`, so that an edit matches its surroundings. */
export function lineBreakAt(text: string, offset: number): string {
  let newline = text.indexOf("\n", offset);
  if (newline < 0) newline = text.lastIndexOf("\n");
  return text[newline - 1] === "\r" ? "\r\n" : "\n";
}
