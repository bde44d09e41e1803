// A Markdown page as a source file. It declares nothing.

import { Container, Segment, type DocBlock, type Refusal } from "../../syntax/outline";
import { SourceFile } from "../../syntax/source-file";
import type { TextEdit } from "../../syntax/span";
import { MAX_PAGE_DEPTH, MAX_PAGE_PARTS, parsePage, type Page } from ".";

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
  readonly segments: readonly Segment[] = [];
  readonly docBlocks: DocBlock[] = [];
  readonly refusal: Refusal | undefined = undefined;
  private parsed: Page | undefined;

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

  edit({ start, end, text }: TextEdit, editedText?: string): void {
    this.text = editedText ?? this.text.slice(0, start) + text + this.text.slice(end);
    this.version++;
    this.parsed = undefined;
  }
}
