import type { DocComment } from "../parsed-comment";
import { blocksWithTidyTags } from "../sections/display";
import type { Block, CodeBlock, Heading, List, Table, TableCell } from "./ast";
import { backticksAround, escapeLine } from "./escape";
import { withoutControls } from "./safety";
import type { InlineOptions } from "./simplify-inlines";
import { writeInlines } from "./write-inlines";

export interface MarkdownOptions extends InlineOptions {
  /** The level that a `#` heading gets; 1 unless given. No heading goes past 6. */
  headingLevel?: number;
}

const DELIMITER_CELLS = { left: ":--", center: ":-:", right: "--:", none: "---" };

/** GitHub-flavoured Markdown that looks as the comment does in Autodoc. It has no final newline. */
export function renderMarkdown(comment: DocComment, options: MarkdownOptions = {}): string {
  return writeBlocks(blocksWithTidyTags(comment), options, false).join("\n");
}

function writeBlocks(blocks: readonly Block[], options: MarkdownOptions, tight: boolean): string[] {
  const lines: string[] = [];
  let previous: Block | undefined;
  let otherMarker = false;
  for (const block of blocks) {
    if (block.kind === "table" && block.rows.length === 0) continue;
    // Neighbouring lists stay apart only if their markers differ.
    otherMarker = block.kind === "list" && previous?.kind === "list" && !otherMarker;
    // Three empty items, each inside the last, would read as a rule.
    if (block.kind === "list" && !previous && startsEmpty(block)) otherMarker = true;
    if (previous && !(tight && mayTouch(previous, block))) lines.push("");
    for (const line of writeBlock(block, options, otherMarker)) lines.push(line);
    previous = block;
  }
  return lines;
}

/** Whether CommonMark sees `next` as a new block with no empty line before it. */
function mayTouch(previous: Block, next: Block): boolean {
  if (["code-block", "heading", "thematic-break"].includes(previous.kind)) return true;
  if (next.kind === "list") {
    return previous.kind === "paragraph" && (next.firstNumber ?? 1) === 1 && !startsEmpty(next);
  }
  if (next.kind === "quote") return previous.kind === "paragraph";
  return next.kind === "code-block" || next.kind === "heading";
}

function startsEmpty(list: List): boolean {
  return list.items[0]!.blocks.every((block) => block.kind === "table" && block.rows.length === 0);
}

function writeBlock(block: Block, options: MarkdownOptions, otherMarker: boolean): string[] {
  switch (block.kind) {
    case "paragraph":
      return writeInlines(block.inlines, options)
        .split("\n")
        .map(escapeLine)
        .filter((line) => line !== "");
    case "heading":
      return [writeHeading(block, options)];
    case "code-block":
      return writeCodeBlock(block);
    case "quote": {
      const lines = writeBlocks(block.blocks, options, false);
      return lines.length === 0 ? [">"] : lines.map((line) => `> ${line}`.trimEnd());
    }
    case "list":
      return writeList(block, options, otherMarker);
    case "table":
      return writeTable(block, options);
    case "thematic-break":
      return ["___"];
  }
}

function writeHeading(heading: Heading, options: MarkdownOptions): string {
  const level = Math.min(6, heading.level + Math.max(1, options.headingLevel ?? 1) - 1);
  const text = writeInlines(heading.inlines, options).trim().replace(/#$/, "\\#");
  return `${"#".repeat(level)} ${text}`.trimEnd();
}

function writeCodeBlock(block: CodeBlock): string[] {
  const lines = block.lines.map((line) => withoutControls(line).trimEnd());
  const fence = backticksAround(lines.filter((line) => /^\s*```/.test(line)).join("\n"), 3);
  return [fence + (withoutControls(block.tag) || "zig"), ...lines, fence];
}

function writeList(list: List, options: MarkdownOptions, otherMarker: boolean): string[] {
  return list.items.flatMap((item, index) => {
    const marker =
      list.firstNumber === undefined
        ? `${otherMarker ? "+" : "-"} `
        : `${Math.min(list.firstNumber + index, 999_999_999)}${otherMarker ? ")" : "."} `;
    const [first = "", ...rest] = writeBlocks(item.blocks, options, list.tight);
    const indent = " ".repeat(marker.length);
    const lines = [(marker + first).trimEnd(), ...rest.map((line) => line && indent + line)];
    return index > 0 && !list.tight ? ["", ...lines] : lines;
  });
}

function writeTable(table: Table, options: MarkdownOptions): string[] {
  const width = table.rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const columns = Array.from({ length: width }, (_, index) => index);
  const write = (cell?: TableCell): string => writeInlines(cell?.inlines ?? [], options, true);
  // The header is required, and sets the number of columns; other rows may be shorter.
  const header = table.hasHeader ? table.rows[0]! : [];
  return [
    columns.map((column) => write(header[column])),
    columns.map((column) => DELIMITER_CELLS[table.alignments[column] ?? "none"]),
    ...table.rows.slice(table.hasHeader ? 1 : 0).map((row) => row.map(write)),
  ].map((cells) => `| ${cells.join(" | ")} |`);
}
