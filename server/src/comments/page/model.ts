// What a page in GitHub's Markdown consists of. A block keeps its inline text as it is written, so a
// huge page stays small, and a check of its fences never parses its prose.

export interface Page {
  readonly blocks: readonly PageBlock[];
  /** Without its delimiters. */
  readonly frontMatter: string;
  /** The limit that it passes. It then has no blocks. */
  readonly excess: "too-large" | "too-deep" | undefined;
  /** Parses the text of a paragraph, a heading or a cell, with the page's link definitions. */
  inlinesOf(text: string): Iterable<PageInline>;
}

export type PageBlock =
  | PageText
  | PageHeading
  | PageCode
  | PageQuote
  | PageList
  | PageTable
  | PageFootnote
  | { readonly kind: "rule"; readonly line: number };

interface Placed {
  /** Its first line, from 0. */
  readonly line: number;
}

export interface PageText extends Placed {
  /** A definition is `[label]: target`, which shows nothing. */
  readonly kind: "paragraph" | "html" | "definition";
  readonly text: string;
}

export interface PageHeading extends Placed {
  readonly kind: "heading";
  readonly level: number;
  readonly text: string;
}

export interface PageCode extends Placed {
  readonly kind: "code";
  /** What follows the opening fence. Indented code has none. */
  readonly info: string | undefined;
  /** Each line with its line feed. */
  readonly text: string;
}

export interface PageQuote extends Placed {
  readonly kind: "quote";
  readonly blocks: readonly PageBlock[];
}

export interface PageList extends Placed {
  readonly kind: "list";
  readonly firstNumber: number | undefined;
  readonly items: readonly (readonly PageBlock[])[];
  readonly isTight: boolean;
}

export interface PageTable extends Placed {
  readonly kind: "table";
  /** One for each column. */
  readonly alignments: readonly (string | undefined)[];
  /** Row by row, from the header. */
  readonly cells: readonly string[];
}

export interface PageFootnote extends Placed {
  readonly kind: "footnote";
  readonly label: string;
  readonly blocks: readonly PageBlock[];
}

export type PageInline =
  | { readonly kind: "text" | "code" | "html"; readonly text: string }
  | { readonly kind: "line-break" }
  | { readonly kind: "footnote"; readonly label: string }
  | { readonly kind: "em" | "strong" | "del"; readonly inlines: readonly PageInline[] }
  | {
      readonly kind: "link" | "image";
      readonly target: string;
      readonly inlines: readonly PageInline[];
    };

/** The most lines of a page, and the most blocks and cells. Each costs up to 200 bytes. */
export const MAX_PAGE_PARTS = 2_000_000;

/** How deep quotes and lists may nest, and emphasis. */
export const MAX_PAGE_DEPTH = 50;

/** In the order of the page, each before what it holds. */
export function* allPageBlocks(blocks: readonly PageBlock[]): Generator<PageBlock> {
  for (const block of blocks) {
    yield block;
    if (block.kind === "list") for (const item of block.items) yield* allPageBlocks(item);
    else if ("blocks" in block) yield* allPageBlocks(block.blocks);
  }
}
