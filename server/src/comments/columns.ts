// Where text stands in a font of fixed width.

import { eastAsianWidth } from "get-east-asian-width";

const TAB_WIDTH = 4;
/** Lining up takes time in the square of the columns. Later ones are only set apart. */
const MAX_COLUMNS = 32;
const MARKER_WIDTH = "///".length;

let segmenter: Intl.Segmenter | undefined;

/** In columns, of which a wide character takes two. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
    if (/\p{Emoji_Presentation}|.\ufe0f/u.test(segment)) width += 2;
    else {
      for (const character of segment.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "").normalize()) {
        width += eastAsianWidth(character.codePointAt(0)!);
      }
    }
  }
  return width;
}

/**
 * Writes the tabs of a comment's lines, given without their markers, as spaces. The writer's tab
 * width is unknown, so the cells of neighbouring lines are lined up, however many tabs divide them.
 */
export function expandTabs(lines: readonly string[]): string[] {
  // A tab after the marker indents, unless it is how every line is set off from its marker.
  const indents = lines.some((line) => /^ ?\S/.test(line));
  const rows = lines.map((line) => {
    const trimmed = line.includes("\t") ? line.trimEnd() : line;
    const spaced = trimmed.replace(/^\t/, indents ? " \t" : " ");
    const [, margin, content] = /^([ \t]*)(.*)$/s.exec(spaced)!;
    const [first, ...cells] = content!.split(/\t[ \t]*/);
    const indentation = margin!
      .split("\t")
      .reduce((done, rest) => padded(done, stopAfter(done)) + rest);
    return { text: indentation + first!, cells };
  });
  for (let open = [rows], done = 0; open.length > 0 && done < MAX_COLUMNS; done++) {
    open = open.flatMap((run) => runsOf(run, ({ cells }) => cells.length > 0));
    for (const run of open) {
      // One space would not read as a column.
      const gap = run.length > 1 ? " " : "";
      const column = run.reduce((most, { text }) => Math.max(most, stopAfter(text + gap)), 0);
      for (const row of run) row.text = padded(row.text, column) + row.cells.shift()!;
    }
  }
  return rows.map(({ text, cells }) => [text, ...cells].join(" ".repeat(TAB_WIDTH)));
}

function stopAfter(text: string): number {
  return (Math.floor((MARKER_WIDTH + widthOf(text)) / TAB_WIDTH) + 1) * TAB_WIDTH;
}

function padded(text: string, column: number): string {
  return text + " ".repeat(column - MARKER_WIDTH - widthOf(text));
}

function runsOf<Item>(items: readonly Item[], belongs: (item: Item) => boolean): Item[][] {
  const runs: Item[][] = [[]];
  for (const item of items) {
    if (belongs(item)) runs.at(-1)!.push(item);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}
