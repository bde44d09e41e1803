import type { Alignment, Span, Table } from "./ast";
import { findClosingBackticks } from "./inline-scans";
import { skipRun, trimmed } from "./line-starts";
import { parseInlines } from "./parse-inlines";

/** The cells of a line that is a table row. A `|` that is escaped or in code divides nothing. */
export function readTableRow(text: string, start: number, end: number): Span[] | undefined {
  if (text[start] !== "|" || end - start < 2 || text[end - 1] !== "|") return undefined;
  if (text[end - 2] === "\\") return undefined;
  const cells: Span[] = [];
  let cellStart = start + 1;
  for (let at = cellStart; at < end; at++) {
    if (text[at] === "\\") {
      at++;
    } else if (text[at] === "`") {
      const after = skipRun(text, at, end, "`");
      // In Autodoc, the character right after a code span divides nothing either.
      at = findClosingBackticks(text, after, end, after - at) + (after - at);
    } else if (text[at] === "|") {
      cells.push(trimmed(text, cellStart, at));
      cellStart = at + 1;
    }
  }
  return cellStart === end ? cells : undefined;
}

export function addTableRow(text: string, table: Table, cells: Span[]): void {
  const contents = table.rows.length < 2 && cells.map(({ start, end }) => text.slice(start, end));
  if (contents && contents.every((content) => /^:?-+:?$/.test(content))) {
    table.alignments = contents.map(alignmentOf);
    table.hasHeader = table.rows.length === 1;
  } else {
    table.rows.push(cells.map((cell) => ({ ...cell, inlines: parseInlines(text, [cell]) })));
  }
}

function alignmentOf(delimiter: string): Alignment {
  if (delimiter.startsWith(":")) return delimiter.endsWith(":") ? "center" : "left";
  return delimiter.endsWith(":") ? "right" : undefined;
}
