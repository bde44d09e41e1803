// The text of a doc comment: Zig's Markdown, its sections and its deprecation. This layer touches no file.

import { findDeprecation, type Deprecation, type Subject } from "./deprecation";
import type { Block } from "./markdown/ast";
import { parseBlocks } from "./markdown/parse-blocks";
import type { DocComment } from "./parsed-comment";
import { findSections, summaryOf, type Section } from "./sections";

export { mentionsDeprecation, type Deprecation } from "./deprecation";
export type * from "./markdown/ast";
export { renderMarkdown, type MarkdownOptions } from "./markdown/render-markdown";
export { renderPlainText, type PlainTextOptions } from "./markdown/render-plain-text";
export { isSafeTarget } from "./markdown/safety";
export { allBlocks, allInlines, codeSpans, links, textOf } from "./markdown/walk";
export type { DocComment };
export type { Section, SectionEntry, SectionKind } from "./sections";

/** Reads a comment as Autodoc does. Any text is valid, and the time taken is linear. */
export function parseDocComment(text: string, subject?: Subject): DocComment {
  return new ParsedComment(text, parseBlocks(text), subject);
}

/** A comment that is one fence of Zig: its opening line, and then the code. */
export function commentOfFence(text: string): DocComment {
  const [opening = "", ...lines] = text.split("\n");
  const fence = { start: 0, end: opening.search(/[^`~]|$/) };
  const whole = { start: 0, end: text.length };
  const block: Block = { kind: "code-block", ...whole, fence, tag: "zig", lines, closed: true };
  return new ParsedComment(text, [block], undefined);
}

/** Most callers want only the blocks, so the rest is worked out when first asked for. */
class ParsedComment implements DocComment {
  private knownSections?: Section[];

  constructor(
    readonly text: string,
    readonly blocks: Block[],
    private readonly subject: Subject | undefined,
  ) {}

  get summary(): string {
    return summaryOf(this.text, this.blocks, this.sections);
  }

  get sections(): Section[] {
    return (this.knownSections ??= findSections(this.text, this.blocks));
  }

  get deprecation(): Deprecation | undefined {
    return findDeprecation(this.text, this.blocks, this.subject);
  }
}
