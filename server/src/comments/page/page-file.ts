// A Markdown page as a source file. It declares nothing, and its doc blocks are its Zig fences.

import { Container, Segment, type Refusal } from "../../syntax/outline";
import { SourceFile } from "../../syntax/source-file";
import type { Span, TextEdit } from "../../syntax/span";
import { MAX_PAGE_DEPTH, MAX_PAGE_PARTS, parsePage, type Page } from ".";
import { fencesOf, mayHoldZig, type FenceBlock, type Fences } from "./fences";

const EXCESSES = {
  "too-large": `it has more than ${MAX_PAGE_PARTS / 1e6} million lines, or as many blocks and cells`,
  "too-deep": `its quotes and lists nest more than ${MAX_PAGE_DEPTH} deep`,
};

export function isPagePath(path: string): boolean {
  return /\.(?:md|mdx|markdown)$/i.test(path);
}

/** A page or Zig source, as its name says. */
export function sourceFileOf(path: string, text: string): SourceFile {
  return isPagePath(path) ? new PageFile(path, text) : new SourceFile(path, text);
}

export class PageFile implements SourceFile {
  version = 0;
  isOpen = false;
  readonly root: Container = new Container(new Segment(this, 0), 0, "file", undefined);
  private parsed: Page | undefined;
  private fences: Fences | undefined;
  private segment: Segment | undefined;

  constructor(
    readonly path: string,
    public text: string,
  ) {}

  get page(): Page {
    return (this.parsed ??= parsePage(this.text, /\.mdx$/i.test(this.path)));
  }

  /** Why it has no blocks, where it passes a limit. */
  get excess(): string | undefined {
    return this.page.excess && EXCESSES[this.page.excess];
  }

  get segments(): readonly Segment[] {
    if (this.segment === undefined) {
      this.segment = Object.assign(new Segment(this, 0), {
        length: this.text.length,
        isLast: true,
      });
      if (mayHoldZig(this.text)) this.fences = fencesOf(this.page, this.segment);
      for (const block of this.fences?.zig ?? []) this.segment.docBlocks.push(block);
    }
    return [this.segment];
  }

  get docBlocks(): FenceBlock[] {
    return this.segments[0]!.docBlocks as FenceBlock[];
  }

  /** The code of any language, on a page that has Zig. */
  get codeBlocks(): readonly Span[] {
    return this.docBlocks.length > 0 ? this.fences!.all : [];
  }

  get refusal(): Refusal | undefined {
    const code = this.docBlocks.length === 0 ? this.parsed?.excess : undefined;
    return code && { start: 0, end: 0, code, message: `this file is not analysed: ${this.excess}` };
  }

  edit({ start, end, text }: TextEdit, editedText?: string): void {
    this.text = editedText ?? this.text.slice(0, start) + text + this.text.slice(end);
    this.version++;
    this.parsed = this.fences = this.segment = undefined;
  }
}
