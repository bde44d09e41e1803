export interface Fold {
  start: number;
  end: number;
}

/**
 * The folds that VS Code makes by itself: by indentation, and between `zig fmt` markers.
 * It stops making them as soon as any provider answers, and the server folds only doc blocks.
 */
export function foldsOfCode(lines: string[], tabSize: number): Fold[] {
  const folds: Fold[] = [];
  const open: { line: number; indent: number }[] = [];
  let formatOffLine: number | undefined;

  function closeFrom(indent: number, end: number): void {
    for (let top = open.at(-1); top && top.indent >= indent; top = open.at(-1)) {
      open.pop();
      if (top.line < lastWrittenLine) folds.push({ start: top.line, end });
    }
  }

  let lastWrittenLine = 0;
  for (const [line, text] of lines.entries()) {
    const written = text.trim();
    if (written === "") continue;
    const indent = indentWidth(text, tabSize);
    closeFrom(indent, line - 1);
    open.push({ line, indent });
    lastWrittenLine = line;

    if (written === "// zig fmt: off") formatOffLine = line;
    if (written === "// zig fmt: on" && formatOffLine !== undefined) {
      folds.push({ start: formatOffLine, end: line });
      formatOffLine = undefined;
    }
  }
  closeFrom(0, lines.length - 1);
  return folds.sort((left, right) => left.start - right.start);
}

function indentWidth(text: string, tabSize: number): number {
  let width = 0;
  for (const character of text) {
    if (character === " ") width++;
    else if (character === "\t") width += tabSize - (width % tabSize);
    else break;
  }
  return width;
}
