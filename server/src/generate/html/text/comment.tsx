// A doc comment, in Zig's Markdown, as elements.

import type { ComponentChild } from "preact";
import { textOf } from "../../../comments/doc-comment";
import type { Block, DocComment, Inline, List, Table } from "../../../comments/doc-comment";
import { withoutControls } from "../../../comments/markdown/safety";
import { blocksWithTidyTags } from "../../../comments/sections/display";
import { codeBlock } from "./code";
import { codeSpan, HeadingLevels, hrefOf, image, linked, table, type ProseLinks } from "./prose";

export interface CommentContext {
  readonly links: ProseLinks;
  /** Of the heading that the comment stands under. */
  readonly level: number;
  /** Gives a heading its anchor. */
  readonly nameHeading?: (title: string) => string;
}

export function commentElements(comment: DocComment, context: CommentContext): ComponentChild[] {
  return new Writer(context).blocks(blocksWithTidyTags(comment), false);
}

/** The first paragraph, for a list of declarations. */
export function summaryElements(comment: DocComment, links: ProseLinks): ComponentChild {
  const first = blocksWithTidyTags(comment).find(({ kind }) => kind !== "heading");
  return first?.kind === "paragraph"
    ? new Writer({ links, level: 1 }).inlines(first.inlines, false)
    : undefined;
}

class Writer {
  private readonly levels: HeadingLevels;

  constructor(private readonly context: CommentContext) {
    this.levels = new HeadingLevels(context.level);
  }

  blocks(blocks: readonly Block[], isTight: boolean): ComponentChild[] {
    return blocks.map((block) =>
      isTight && block.kind === "paragraph"
        ? this.inlines(block.inlines, false)
        : this.block(block),
    );
  }

  inlines(inlines: readonly Inline[], isInLink: boolean): ComponentChild[] {
    return inlines.map((inline) => this.inline(inline, isInLink));
  }

  private block(block: Block): ComponentChild {
    switch (block.kind) {
      case "paragraph":
        return <p>{this.inlines(block.inlines, false)}</p>;
      case "heading": {
        const title = textOf(block.inlines).trim();
        if (title === "") return undefined;
        const Tag = this.levels.tagFor(block.level);
        return (
          <Tag id={this.context.nameHeading?.(title)}>{this.inlines(block.inlines, false)}</Tag>
        );
      }
      case "code-block":
        return codeBlock(block.lines.join("\n"), block.tag || "zig");
      case "quote":
        return <blockquote>{this.blocks(block.blocks, false)}</blockquote>;
      case "list":
        return this.list(block);
      case "table":
        return this.table(block);
      case "thematic-break":
        return <hr />;
    }
  }

  private list({ items, tight, firstNumber }: List): ComponentChild {
    const children = items.map(({ blocks }) => <li>{this.blocks(blocks, tight)}</li>);
    return firstNumber === undefined ? (
      <ul>{children}</ul>
    ) : (
      <ol start={firstNumber}>{children}</ol>
    );
  }

  private table({ rows, hasHeader, alignments }: Table): ComponentChild {
    const written = rows.map((cells, row) =>
      cells.map(({ inlines }, column) => {
        const Cell = hasHeader && row === 0 && inlines.length > 0 ? "th" : "td";
        return <Cell class={alignments[column]}>{this.inlines(inlines, false)}</Cell>;
      }),
    );
    return rows.length > 0 && table(hasHeader && written.shift(), written, (cells) => cells);
  }

  private inline(inline: Inline, isInLink: boolean): ComponentChild {
    const { links } = this.context;
    switch (inline.kind) {
      case "text":
        return withoutControls(inline.text);
      case "line-break":
        return <br />;
      case "code":
        return codeSpan(inline, links, isInLink);
      case "emphasis":
        return <em>{this.inlines(inline.inlines, isInLink)}</em>;
      case "strong":
        return <strong>{this.inlines(inline.inlines, isInLink)}</strong>;
      case "image": {
        const description = withoutControls(textOf(inline.inlines));
        return image({ target: inline.target, description }, links, isInLink);
      }
      case "link":
      case "autolink": {
        const href = isInLink ? undefined : hrefOf(inline.target, links);
        return textOf(inline.inlines).trim() === ""
          ? linked(href, withoutControls(inline.target))
          : linked(href, this.inlines(inline.inlines, isInLink || href !== undefined));
      }
    }
  }
}
