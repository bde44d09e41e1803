// Blocks from markdown-it's tokens, as they come. Kept whole, the tokens of a long list or table
// would take a hundred times the room of its text.

import type { Env, MarkdownIt, StateBlock, Token } from "markdown-it";
import { MAX_PAGE_DEPTH, MAX_PAGE_PARTS, type Page, type PageBlock } from "../model";

export class Excess extends Error {
  constructor(readonly limit: NonNullable<Page["excess"]>) {
    super(limit);
  }
}

interface OpenList {
  readonly items: PageBlock[][];
  isTight: boolean;
}

/** Throws `Excess`. The link definitions and footnotes that it meets go to `definitions`. */
export function readBlocks(text: string, parser: MarkdownIt, definitions: Env): PageBlock[] {
  const sink: Token[] = [];
  const state = new parser.block.State(text, parser, definitions, sink);
  const builder = new Builder(state);
  let last: Token | undefined;
  // A rule fills in its token after it has pushed it.
  sink.push = (token) => {
    if (last) builder.add(last);
    last = token;
    return 0;
  };
  parser.block.tokenize(state, 0, state.lineMax);
  if (last) builder.add(last);
  return builder.finish();
}

class Builder {
  /** The page's blocks, and then those of each open quote, footnote and item. */
  private readonly open: { blocks: PageBlock[]; list?: OpenList }[] = [{ blocks: [] }];
  private readonly lists: OpenList[] = [];
  private table = { alignments: [] as (string | undefined)[], cells: [] as string[] };
  /** What the next inline text belongs to. */
  private holder: Token | undefined;
  private parts = 0;

  constructor(private readonly state: StateBlock) {}

  finish(): PageBlock[] {
    return this.open[0]!.blocks;
  }

  add(token: Token): void {
    const line = token.map?.[0] ?? this.state.line;
    const text = token.content;
    switch (token.type) {
      case "th_open":
        this.table.alignments.push(/\w+$/.exec(String(token.attrGet("style") ?? ""))?.[0]);
        return void (this.holder = token);
      case "paragraph_open":
      case "heading_open":
      case "td_open":
        return void (this.holder = token);
      case "inline":
        return this.addText(text, line);
      case "fence":
        return this.addBlock({ kind: "code", line, info: token.info.trim(), text });
      case "code_block":
        return this.addBlock({ kind: "code", line, info: undefined, text });
      case "html_block":
        return this.addBlock({ kind: "html", line, text });
      case "reference_definition": {
        const written = this.state.getLines(line, token.map![1], this.state.blkIndent, false);
        return this.addBlock({ kind: "definition", line, text: written });
      }
      case "hr":
        return this.addBlock({ kind: "rule", line });
      case "table_open":
        this.table = { alignments: [], cells: [] };
        return this.addBlock({ kind: "table", line, ...this.table });
      case "bullet_list_open":
      case "ordered_list_open": {
        const firstNumber = token.tag === "ol" ? Number(token.attrGet("start") ?? 1) : undefined;
        const list = { kind: "list" as const, line, firstNumber, items: [], isTight: true };
        this.lists.push(list);
        return this.addBlock(list);
      }
      case "list_item_open": {
        const list = this.lists.at(-1)!;
        if (list.items.length > 0 && this.state.isEmpty(line - 1)) list.isTight = false;
        this.count();
        return this.enter([], list);
      }
      case "blockquote_open":
      case "footnote_reference_open": {
        const blocks: PageBlock[] = [];
        const label = (token.meta as { label: string } | null)?.label;
        this.addBlock(
          label ? { kind: "footnote", line, label, blocks } : { kind: "quote", line, blocks },
        );
        return this.enter(blocks);
      }
      case "list_item_close":
        // A copy has no spare room, which would be most of a short item.
        return void this.lists.at(-1)!.items.push(this.open.pop()!.blocks.slice());
      case "blockquote_close":
      case "footnote_reference_close":
        return void this.open.pop();
      case "bullet_list_close":
      case "ordered_list_close":
        return void this.lists.pop();
    }
  }

  private addText(text: string, line: number): void {
    const { tag } = this.holder!;
    if (tag === "p") return this.addBlock({ kind: "paragraph", line, text });
    if (tag[0] === "h")
      return this.addBlock({ kind: "heading", line, level: Number(tag[1]), text });
    this.count();
    this.table.cells.push(text);
  }

  private addBlock(block: PageBlock): void {
    const { blocks, list } = this.open.at(-1)!;
    if (list && blocks.length > 0 && this.state.isEmpty(block.line - 1)) list.isTight = false;
    this.count();
    blocks.push(block);
  }

  private enter(blocks: PageBlock[], list?: OpenList): void {
    if (this.open.push({ blocks, list }) > MAX_PAGE_DEPTH) throw new Excess("too-deep");
  }

  private count(): void {
    if (++this.parts > MAX_PAGE_PARTS) throw new Excess("too-large");
  }
}
