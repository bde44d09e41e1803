// The fences of a page that hold Zig. Each is a `DocBlock`, so that all that reads the examples of
// doc comments reads these too.

import { DocBlock, type Anchor } from "../../syntax/outline";
import type { Span } from "../../syntax/span";
import { allPageBlocks, type Page, type PageCode, type PageHeading } from "./model";

const ZIG_INFO = /^\{?\.?zig(?:$|[\s,:;={}[])/i;
const ZIG_FENCE = /(?:```|~~~)[ \t]*\{?\.?zig\b/i;
/** What no other language writes. Go's `defer` and Swift's `try` have no semicolon. */
const ZIG_MARK =
  /@import\("|\b(?:try|defer|errdefer) [\w.]+\(.{0,200}\);|[(,=] ?\.\{[ \r\n}]|\) ![A-Za-z][\w.]* \{/;
/** A session, a compiler's message or a patch, which only quote Zig. */
const QUOTATION = /^(?:[$%>] |[+-]\s*[a-z]|@@ |\s*[~^]+\s*$|\S*(?:: )?(?:error|note): )/m;

/** What a page says around a fence, as it is written. */
export interface FenceSetting {
  /** What follows the opening marks, such as `zig title="main.zig"`. */
  readonly info: string;
  /** Those that it stands under, outermost first. */
  readonly headings: readonly string[];
  /** The last paragraph since the heading or the code before it. */
  readonly introduction: string;
}

/** Its lines are the opening one and those of the code, without the marks of a list or a quote. */
export class FenceBlock extends DocBlock {
  constructor(
    anchor: Anchor,
    bounds: readonly number[],
    readonly setting: FenceSetting,
    /** That of its `PageCode`. */
    readonly line: number,
  ) {
    super(anchor, bounds);
    this.owner = anchor.file.root;
  }

  override get markerLength(): number {
    return 0;
  }
}

export interface Fences {
  readonly zig: FenceBlock[];
  /** All code, of any language. */
  readonly all: readonly Span[];
}

/** From the text alone, so that most pages are never parsed. */
export function mayHoldZig(text: string): boolean {
  const hasFence = text.includes("```") || text.includes("~~~");
  return hasFence && (ZIG_FENCE.test(text) || ZIG_MARK.test(text));
}

export function fencesOf(page: Page, anchor: Anchor): Fences {
  const lines = new Lines(anchor.file.text);
  const zig: FenceBlock[] = [];
  const all: Span[] = [];
  let headings: PageHeading[] = [];
  let introduction = "";
  for (const block of allPageBlocks(page.blocks)) {
    if (block.kind === "heading") {
      headings = [...headings.filter(({ level }) => level < block.level), block];
      introduction = "";
    } else if (block.kind === "paragraph" || block.kind === "html") {
      // A closing tag or a comment does not part a fence from the words before it.
      if (/\w/.test(block.text.replace(/<[/!][^<>]*>/g, ""))) introduction = block.text;
    } else if (block.kind === "code") {
      const bounds = boundsOf(block, lines);
      all.push({ start: bounds[0]!, end: bounds.at(-1)! });
      if (isZig(block)) {
        const setting = {
          info: block.info!,
          headings: headings.map(({ text }) => text),
          introduction,
        };
        zig.push(new FenceBlock(anchor, bounds, setting, block.line));
      }
      introduction = "";
    }
  }
  return { zig, all };
}

function isZig({ info, text }: PageCode): boolean {
  if (info === undefined) return false;
  return info === "" ? ZIG_MARK.test(text) && !QUOTATION.test(text) : ZIG_INFO.test(info);
}

/** A line of code is the end of its line in the page. A tab at its start may have become blanks. */
function boundsOf({ line, info, text }: PageCode, lines: Lines): number[] {
  const code = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const bounds: number[] = [];
  if (info !== undefined) {
    const { start, end } = lines.at(line++);
    bounds.push(start + lines.text.slice(start, end).search(/```|~~~/), end);
  }
  for (const [index, written] of code.entries()) {
    const { start, end } = lines.at(line + index);
    const words = written.trimStart().length;
    let length = words;
    const most = Math.min(written.length, end - start);
    while (length < most && /\s/.test(lines.text[end - length - 1]!)) length++;
    bounds.push(end - length, end);
  }
  return bounds;
}

/** Goes through the lines of a text once, from the top. */
class Lines {
  private readonly ends = /\r\n?|\n|$/g;
  private line = -1;
  private span: Span = { start: 0, end: 0 };

  constructor(readonly text: string) {}

  at(line: number): Span {
    for (; this.line < line; this.line++) {
      const start = this.ends.lastIndex;
      this.span = { start, end: this.ends.exec(this.text)!.index };
    }
    return this.span;
  }
}
