// Between a doc comment in a file and its bare text, which is what the Markdown parser reads.

import { Member, type DocBlock } from "../syntax/outline";
import { indexAtOrBefore, type Span } from "../syntax/span";
import type { Subject } from "./deprecation";
import { commentOfFence, parseDocComment, type DocComment } from "./doc-comment";
import { FenceBlock } from "./page/fences";

/** The block's lines without their markers, joined with `\n`. */
export function textOfDocs(block: DocBlock): string {
  const { text } = block.file;
  return block.lines
    .map(({ start, end }) => text.slice(start + block.markerLength, end))
    .join("\n");
}

/** `text` stands in for the block's own, as with a name that is yet to be typed. */
export function parseDocs(block: DocBlock, text = textOfDocs(block)): DocComment {
  return block instanceof FenceBlock
    ? commentOfFence(text)
    : parseDocComment(text, subjectOf(block));
}

function subjectOf({ owner }: DocBlock): Subject {
  if (!(owner instanceof Member)) return { name: owner?.owner?.name ?? "", kind: "type" };
  const { name, kind } = owner;
  if (kind === "function" || kind === "parameter") return { name, kind };
  return { name, kind: owner.definedContainer ? "type" : "other" };
}

/** Converts offsets between `textOfDocs(block)` and the file. */
export class DocOffsets {
  private readonly inFile: Span[];
  private readonly inText: { start: number }[] = [];

  constructor(block: DocBlock) {
    this.inFile = block.lines.map(({ start, end }) => ({ start: start + block.markerLength, end }));
    let start = 0;
    for (const line of this.inFile) {
      this.inText.push({ start });
      start += line.end - line.start + 1;
    }
  }

  toFile(offset: number): number {
    const line = indexAtOrBefore(this.inText, offset);
    return this.inFile[line]!.start + offset - this.inText[line]!.start;
  }

  toFileSpan({ start, end }: Span): Span {
    return { start: this.toFile(start), end: this.toFile(end) };
  }

  /** Undefined on a marker and between lines. */
  toText(offset: number): number | undefined {
    const line = indexAtOrBefore(this.inFile, offset);
    const span = this.inFile[line];
    return span && offset <= span.end ? this.inText[line]!.start + offset - span.start : undefined;
  }
}
