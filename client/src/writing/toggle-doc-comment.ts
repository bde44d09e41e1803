export interface Line {
  lineNumber: number;
  text: string;
}

export interface LineEdit {
  line: number;
  column: number;
  removed: number;
  inserted: string;
}

const docMarker = /^(\s*)((?:\/\/\/(?!\/)|\/\/!) ?)/;
const plainMarker = /^(\s*)\/\/(?![/!])/;

/**
 * Strips the markers if every line is a doc comment. Otherwise makes every line one: plain
 * comments change their marker if there is no code among them, and all else gains one.
 */
export function toggleDocComment(lines: Line[]): LineEdit[] {
  const written = lines.filter(({ text }) => text.trim() !== "");
  const undocumented = written.filter(({ text }) => !docMarker.test(text));

  if (written.length > 0 && undocumented.length === 0) {
    return written.map(({ lineNumber, text }) => {
      const [, indent = "", marker = ""] = docMarker.exec(text) ?? [];
      return { line: lineNumber, column: indent.length, removed: marker.length, inserted: "" };
    });
  }
  if (written.length === 0) return lines.map((line) => insert(line, line.text.length, "/// "));
  if (undocumented.every(({ text }) => plainMarker.test(text))) {
    return undocumented.map((line) => insert(line, indentOf(line), "/"));
  }

  const margin = written.reduce((left, right) => (indentOf(right) < indentOf(left) ? right : left));
  const indent = margin.text.slice(0, indentOf(margin));
  return lines.map((line) =>
    line.text.trim() === ""
      ? { line: line.lineNumber, column: 0, removed: line.text.length, inserted: `${indent}///` }
      : insert(line, indent.length, "/// "),
  );
}

function insert(line: Line, column: number, inserted: string): LineEdit {
  return { line: line.lineNumber, column, removed: 0, inserted };
}

function indentOf({ text }: Line): number {
  return text.length - text.trimStart().length;
}
