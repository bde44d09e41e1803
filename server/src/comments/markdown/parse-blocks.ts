import type { Block, CodeBlock, List, ListItem, Paragraph, Quote, Span, Table } from "./ast";
import { isThematicBreak, readFence, readHeadingLevel, readListMarker } from "./line-starts";
import { skipBlanks, trimmed, type ListMarker } from "./line-starts";
import { parseInlines } from "./parse-inlines";
import { addTableRow, readTableRow } from "./parse-table";

/** Quotes and lists nested deeper than this stay text, so that no walk can overflow the stack. */
const MAX_BLOCK_DEPTH = 32;

/** Parses Autodoc's dialect of Markdown, a line at a time. */
export function parseBlocks(text: string): Block[] {
  const parser = new BlockParser(text);
  for (let start = 0; start <= text.length;) {
    const newline = text.indexOf("\n", start);
    const end = newline < 0 ? text.length : newline;
    parser.readLine(start, end > start && text[end - 1] === "\r" ? end - 1 : end);
    start = end + 1;
  }
  return parser.finish();
}

interface OpenItem {
  node: ListItem;
  list: List;
  /** The bullet, or what follows the number: items of one list all have the same. */
  symbol: string;
  indent: number;
  afterEmptyLine: boolean;
}

type OpenContainer = OpenItem | { node: Quote; list?: undefined };

class BlockParser {
  private readonly blocks: Block[] = [];
  private readonly open: OpenContainer[] = [];
  /** The block that the next line may add to. */
  private leaf: Paragraph | CodeBlock | Table | undefined;
  private fenceIndent = 0;
  /** How many of the open containers the current line is inside. */
  private depth = 0;

  constructor(private readonly text: string) {}

  readLine(lineStart: number, end: number): void {
    let start = this.skipContainerPrefixes(lineStart, end);
    if (this.leaf?.kind === "code-block" && this.depth === this.open.length) {
      this.addCodeLine(this.leaf, start, end);
    } else {
      start = this.openContainers(start, end);
      this.addLeafLine(start, end);
    }
    this.extendAncestors();
  }

  finish(): Block[] {
    this.closeLeaf();
    return this.blocks;
  }

  private extendAncestors(): void {
    let end = this.open.at(-1)?.node.blocks.at(-1)?.end ?? 0;
    for (let index = this.open.length - 1; index >= 0; index--) {
      const { node, list } = this.open[index]!;
      end = node.end = Math.max(node.end, end);
      if (list) list.end = end;
    }
  }

  private skipContainerPrefixes(start: number, end: number): number {
    let content = skipBlanks(this.text, start, end);
    for (this.depth = 0; this.depth < this.open.length; this.depth++) {
      const container = this.open[this.depth]!;
      if (!container.list) {
        if (this.text[content] !== ">") break;
        start = container.node.end = content + 1;
        content = skipBlanks(this.text, start, end);
      } else {
        if (content < end && content - start < container.indent) break;
        start = Math.min(end, start + container.indent);
      }
    }
    return start;
  }

  private openContainers(start: number, end: number): number {
    while (this.depth < MAX_BLOCK_DEPTH) {
      const content = skipBlanks(this.text, start, end);
      if (this.text[content] === ">") {
        const marker = { start: content, end: content + 1 };
        const node: Quote = { kind: "quote", start: content, end: marker.end, marker, blocks: [] };
        this.add(node);
        this.depth = this.open.push({ node });
        start = marker.end;
        continue;
      }
      const marker = readListMarker(this.text, content, end);
      if (!marker || isThematicBreak(this.text, content, end)) break;
      this.openItem(marker, marker.end + 1 - start);
      start = marker.end + 1;
    }
    return start;
  }

  private openItem({ start, end, symbol, number }: ListMarker, indent: number): void {
    const previous = this.open[this.depth];
    let list: List;
    if (previous?.list && previous.symbol === symbol) {
      list = previous.list;
      if (previous.afterEmptyLine) list.tight = false;
      this.closeUnmatched();
    } else {
      list = { kind: "list", start, end, firstNumber: number, tight: true, items: [] };
      this.add(list);
    }
    const node: ListItem = { start, end, marker: { start, end }, blocks: [] };
    list.items.push(node);
    this.depth = this.open.push({ node, list, symbol, indent, afterEmptyLine: false });
  }

  private addLeafLine(lineStart: number, lineEnd: number): void {
    const { text } = this;
    const start = skipBlanks(text, lineStart, lineEnd);
    if (start === lineEnd) {
      this.closeUnmatched();
      const parent = this.open.at(-1);
      if (parent?.list) parent.afterEmptyLine = true;
      return;
    }
    const { end } = trimmed(text, start, lineEnd);
    const level = readHeadingLevel(text, start, lineEnd);
    const fence = readFence(text, start, end);
    const cells = readTableRow(text, start, lineEnd);
    if (isThematicBreak(text, start, lineEnd)) {
      this.add({ kind: "thematic-break", start, end });
    } else if (level > 0) {
      const inlines = parseInlines(text, [trimmed(text, start + level, end)]);
      this.add({ kind: "heading", start, end, level, inlines });
    } else if (fence) {
      const tag = text.slice(fence.end, end).trim();
      this.addLeaf({ kind: "code-block", start, end, fence, tag, lines: [], closed: false });
      this.fenceIndent = start - lineStart;
    } else if (cells) {
      this.addRow(cells, start, end);
    } else if (this.leaf?.kind === "paragraph") {
      // Also where the line lacks its containers' prefixes: a lazy continuation.
      this.leaf.lines.push({ start, end: lineEnd });
      this.leaf.end = end;
    } else {
      const lines = [{ start, end: lineEnd }];
      this.addLeaf({ kind: "paragraph", start, end, lines, inlines: [] });
    }
  }

  private addRow(cells: Span[], start: number, end: number): void {
    const table: Table =
      this.leaf?.kind === "table" && this.depth === this.open.length
        ? this.leaf
        : this.addLeaf({ kind: "table", start, end, hasHeader: false, alignments: [], rows: [] });
    addTableRow(this.text, table, cells);
    table.end = end;
  }

  private addCodeLine(block: CodeBlock, start: number, end: number): void {
    const content = trimmed(this.text, start, end);
    const fence = readFence(this.text, content.start, content.end);
    if (content.end > content.start) block.end = content.end;
    if (fence?.end === content.end && fence.end - fence.start === lengthOf(block.fence)) {
      block.closed = true;
      this.leaf = undefined;
      return;
    }
    block.lines.push(this.text.slice(Math.min(content.start, start + this.fenceIndent), end));
  }

  private addLeaf<Leaf extends Paragraph | CodeBlock | Table>(block: Leaf): Leaf {
    this.add(block);
    this.leaf = block;
    return block;
  }

  private add(block: Block): void {
    this.closeUnmatched();
    const parent = this.open.at(-1);
    if (parent?.list && parent.afterEmptyLine) parent.list.tight = false;
    (parent?.node.blocks ?? this.blocks).push(block);
  }

  private closeUnmatched(): void {
    this.closeLeaf();
    if (this.open.length > this.depth) this.open.length = this.depth;
  }

  private closeLeaf(): void {
    if (this.leaf?.kind === "paragraph") {
      this.leaf.lines.at(-1)!.end = this.leaf.end;
      this.leaf.inlines = parseInlines(this.text, this.leaf.lines);
    }
    this.leaf = undefined;
  }
}

function lengthOf(span: Span): number {
  return span.end - span.start;
}
