// Code and tables without the marks that Zig's Markdown needs. Their lines run together as prose.

import { allBlocks } from "../../../comments/doc-comment";
import { looksLikeCode } from "../../../comments/layout";
import { indentationAt, lineBreakAt } from "../../../syntax/lines";
import { spanAt, type Span, type TextEdit } from "../../../syntax/span";
import type { Comment, Violation } from "../../rule";

interface Line extends Span {
  readonly text: string;
  /** The width of its indentation; -1 for an empty line. */
  readonly depth: number;
}

const CODE_INDENTATION = 4;
const DELIMITER_ROW = /^ *\|? *:?-{2,}:? *(?:\| *:?-{2,}:? *)+\|? *$/;

export function unmarkedBlocks(comment: Comment): Violation[] {
  const { text } = comment.parsed;
  if (!/^ {4}|--.{0,4}\|/m.test(text)) return [];
  let start = 0;
  const lines = text.split("\n").map((whole): Line => {
    const line = { start, end: start + whole.trimEnd().length, text: whole.trimEnd() };
    start += whole.length + 1;
    return { ...line, depth: whole.search(/\S/) };
  });
  return [...indentedCode(comment, lines), ...bareTables(comment, lines)];
}

function indentedCode(comment: Comment, lines: readonly Line[]): Violation[] {
  const margin =
    lines.some(({ depth }) => depth === 0) && !lines.some(({ depth }) => depth === 1) ? 0 : 1;
  const isDeep = (line?: Line): boolean => (line?.depth ?? 0) >= margin + CODE_INDENTATION;
  const marked = comment.parsed.blocks.filter(({ kind }) => kind !== "paragraph");
  const findings: Violation[] = [];
  for (let first = 0; first < lines.length; first++) {
    if (!isDeep(lines[first])) continue;
    let last = first;
    for (let next = first + 1; isDeep(lines[next]) || lines[next]?.depth === -1; next++)
      if (isDeep(lines[next])) last = next;
    const run = lines.slice(first, last + 1);
    const standsApart = /^$|:$/.test(lines[first - 1]?.text ?? "");
    first = last;
    const isProse = ({ start, depth }: Line): boolean => !spanAt(marked, start + depth);
    if (!standsApart || !isProse(run[0]!) || run.some(({ text }) => /`|~~~/.test(text))) continue;
    if (run.some(({ text }) => looksLikeCode(text)))
      findings.push(codeFinding(comment, run, margin));
  }
  return findings;
}

function codeFinding(comment: Comment, run: readonly Line[], margin: number): Violation {
  const [first, last] = [run[0]!, run.at(-1)!];
  return {
    ...comment.inFile({ start: first.start + first.depth, end: first.end }),
    message: "Zig's Markdown has no indented code: without a fence, these lines are shown as prose",
    fixes() {
      const { file, marker, start } = comment.block;
      const newLine = lineBreakAt(file.text, start) + indentationAt(file.text, start) + marker;
      const fence = `${" ".repeat(margin)}\`\`\``;
      const filled = run.filter(({ depth }) => depth >= 0);
      const excess = filled.reduce((least, { depth }) => Math.min(least, depth), Infinity) - margin;
      const edits = filled.map((line) => ({
        start: line.start,
        end: line.start + excess,
        text: line === first ? fence + newLine : "",
      }));
      const closer = { start: last.end, end: last.end, text: newLine + fence };
      return [comment.fix("Put it in a fence", edits, closer)];
    },
  };
}

function bareTables(comment: Comment, lines: readonly Line[]): Violation[] {
  const fences = allBlocks(comment.parsed).filter(({ kind }) => kind === "code-block");
  const findings: Violation[] = [];
  for (let index = 1; index < lines.length; index++) {
    const [header, delimiter] = [lines[index - 1]!, lines[index]!];
    if (delimiter.text.length > 1000 || !DELIMITER_ROW.test(delimiter.text)) continue;
    if (!header.text.includes("|") || spanAt(fences, delimiter.start)) continue;
    // A rule in the middle of a drawing is no header's.
    if (lines[index - 2]?.text.includes("|")) continue;
    const rows = [header, delimiter];
    while (lines[index + 1]?.text.includes("|")) rows.push(lines[++index]!);
    if (outerPipes(header).length === 0 && outerPipes(delimiter).length === 0) continue;
    findings.push({
      ...comment.inFile({ start: header.start + header.depth, end: header.end }),
      message:
        "in Zig's Markdown each row of a table starts and ends with `|`: this is shown as prose",
      fixes: () => [comment.fix("Add the outer pipes", rows.flatMap(outerPipes))],
    });
  }
  return findings;
}

/** The insertions that a row lacks. */
function outerPipes({ start, end, text, depth }: Line): TextEdit[] {
  const edits: TextEdit[] = [];
  if (text[depth] !== "|") edits.push({ start: start + depth, end: start + depth, text: "| " });
  if (!text.endsWith("|")) edits.push({ start: end, end, text: " |" });
  return edits;
}
