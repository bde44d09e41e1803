import type { DocComment } from "../parsed-comment";
import { blocksWithTidyTags } from "../sections/display";
import type { Block, Inline, List, Table } from "./ast";
import { withoutControls } from "./safety";
import { textOf } from "./walk";

type Style = (text: string) => string;

/** A style is called for pieces of text that hold no line break, and adds nothing to their width. */
export interface PlainTextOptions {
  /** Wraps paragraphs to this many characters. Without it, the comment's own line breaks stay. */
  width?: number;
  bold?: Style;
  italic?: Style;
  /** For code spans and the lines of code blocks. */
  code?: Style;
  /** Without styles, they are all that sets a name apart from the sentence. */
  keepsBackticks?: boolean;
  heading?: Style;
  link?: Style;
}

/** Beyond this, a cell does not widen its column: padding every row to it could be quadratic. */
const MAX_COLUMN_WIDTH = 60;

/** The comment without markup or control characters. It has no final newline. */
export function renderPlainText(comment: DocComment, options: PlainTextOptions = {}): string {
  return writeBlocks(blocksWithTidyTags(comment), options, false).join("\n");
}

function writeBlocks(
  blocks: readonly Block[],
  options: PlainTextOptions,
  tight: boolean,
): string[] {
  return blocks
    .map((block) => writeBlock(block, options))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 && !tight ? ["", ...lines] : lines));
}

function writeBlock(block: Block, options: PlainTextOptions): string[] {
  switch (block.kind) {
    case "paragraph":
      return layOut(block.inlines, options).map((line) => line.text);
    case "heading":
      return layOut(block.inlines, options, options.heading).map((line) => line.text);
    case "code-block":
      return block.lines
        .map((line) => withoutControls(line).replaceAll("\t", "    ").trimEnd())
        .map((line) => line && `    ${options.code?.(line) ?? line}`);
    case "quote":
      return writeBlocks(block.blocks, narrowed(options, 2), false).map((line) =>
        `> ${line}`.trimEnd(),
      );
    case "list":
      return writeList(block, options);
    case "table":
      return writeTable(block, options);
    case "thematic-break":
      return ["---"];
  }
}

function writeList(list: List, options: PlainTextOptions): string[] {
  return list.items.flatMap((item, index) => {
    const marker = list.firstNumber === undefined ? "- " : `${list.firstNumber + index}. `;
    const inner = narrowed(options, marker.length);
    const [first = "", ...rest] = writeBlocks(item.blocks, inner, list.tight);
    const indent = " ".repeat(marker.length);
    const lines = [(marker + first).trimEnd(), ...rest.map((line) => line && indent + line)];
    return index > 0 && !list.tight ? ["", ...lines] : lines;
  });
}

function writeTable(table: Table, options: PlainTextOptions): string[] {
  const unwrapped = { ...options, width: undefined };
  const widths: number[] = [];
  const rows = table.rows.map((row, index) =>
    row.map((cell, column) => {
      const style = table.hasHeader && index === 0 ? options.bold : undefined;
      const line = layOut(cell.inlines, unwrapped, style)[0] ?? { text: "", width: 0 };
      widths[column] = Math.max(widths[column] ?? 0, Math.min(line.width, MAX_COLUMN_WIDTH));
      return line;
    }),
  );
  const lines = rows.map((row) =>
    row
      .map(({ text, width }, column) => {
        const room = Math.max(0, widths[column]! - width);
        const alignment = table.alignments[column];
        const left = alignment === "right" ? room : alignment === "center" ? room >> 1 : 0;
        return " ".repeat(left) + text + " ".repeat(room - left);
      })
      .join("  ")
      .trimEnd(),
  );
  if (table.hasHeader) lines.splice(1, 0, widths.map((width) => "-".repeat(width || 1)).join("  "));
  return lines;
}

function narrowed(options: PlainTextOptions, by: number): PlainTextOptions {
  return options.width === undefined ? options : { ...options, width: options.width - by };
}

/** Styled text, and how many characters of it show. */
interface Run {
  text: string;
  width: number;
}

function layOut(inlines: readonly Inline[], options: PlainTextOptions, style?: Style): Run[] {
  const lines: Run[] = [];
  let line: Run | undefined;
  let word: Run = { text: "", width: 0 };
  const endWord = (): void => {
    if (word.width === 0) return;
    if (line && line.width + 1 + word.width <= (options.width ?? Infinity)) {
      line.text += ` ${word.text}`;
      line.width += 1 + word.width;
    } else {
      lines.push((line = word));
    }
    word = { text: "", width: 0 };
  };
  const endLine = (): void => {
    endWord();
    line = undefined;
  };
  const addPiece = (raw: string, styled?: Style): void => {
    if (raw === "") return;
    const text = withoutControls(raw);
    word.text += styled?.(text) ?? text;
    word.width += [...text].length;
  };
  const addText = (text: string, styled?: Style): void => {
    for (const piece of text.split(/([ \t\n])/)) {
      if (piece === "\n" && options.width === undefined) endLine();
      else if (piece === " " || piece === "\t" || piece === "\n") endWord();
      else addPiece(piece, styled);
    }
  };
  const add = (inline: Inline, outer?: Style): void => {
    if (inline.kind === "text") return addText(inline.text, outer);
    if (inline.kind === "line-break") return endLine();
    if (inline.kind === "code") {
      const code = inline.text.replace(/[\n\t]/g, " ");
      return addPiece(options.keepsBackticks ? `\`${code}\`` : code, compose(outer, options.code));
    }
    const own = "target" in inline ? "link" : inline.kind === "strong" ? "bold" : "italic";
    for (const child of inline.inlines) add(child, compose(outer, options[own]));
    if ("target" in inline && inline.target !== textOf(inline.inlines)) {
      addText(` (${inline.target})`, outer);
    }
  };
  for (const inline of inlines) add(inline, style);
  endWord();
  return lines.map(({ text, width }) => ({ text: text.trimEnd(), width }));
}

function compose(outer: Style | undefined, inner: Style | undefined): Style | undefined {
  return outer && inner ? (text) => outer(inner(text)) : (outer ?? inner);
}
