// A guide, in GitHub's Markdown, as elements.

import GithubSlugger, { slug } from "github-slugger";
import type { ComponentChild } from "preact";
import { allPageBlocks } from "../../../comments/page";
import type {
  Page,
  PageBlock,
  PageFootnote,
  PageHeading,
  PageInline,
  PageList,
  PageQuote,
  PageTable,
} from "../../../comments/page";
import type { PageFile } from "../../../comments/page/page-file";
import { codeBlock } from "./code";
import { InlineWriter, wordsOf } from "./guide-inlines";
import { HeadingLevels, table, type ProseLinks } from "./prose";
import { Nesting } from "./raw-html";
import { mapped } from "./run";

export interface Guide {
  readonly page: Page;
  /** The heading that it opens with, which is not among `blocks`. */
  readonly title?: string;
  readonly titleId?: string;
  readonly blocks: readonly PageBlock[];
}

export interface GuideHeading {
  readonly id: string;
  readonly title: string;
  /** 2 for the outermost. */
  readonly level: number;
  /** The first words of its section, for search. */
  text: string;
}

export interface GuideBody {
  readonly elements: ComponentChild[];
  /** The first words before the first heading. */
  readonly opening: string;
  readonly headings: GuideHeading[];
}

const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*/i;
const TASK = /^\[([ xX])\][ \t]+/;
/** More than search keeps of a section. */
const MAX_SECTION_TEXT = 4000;

/** A text that nests too deep to walk is shown as it is written. */
export function guideOf({ page, text }: PageFile): Guide {
  if (page.excess) return { page, blocks: [{ kind: "code", line: 0, info: "", text }] };
  const first = page.blocks.find((block) => !isDecoration(block, page));
  const isTitle = first?.kind === "heading" && first.level === 1;
  const title = isTitle ? wordsOf(page.inlinesOf(first.text)).trim() : "";
  if (title === "") return { page, blocks: page.blocks };
  const blocks = page.blocks.filter((block) => block !== first);
  return { page, title, titleId: slug(title) || undefined, blocks };
}

export function guideBody(guide: Guide, links: ProseLinks): GuideBody {
  const writer = new Writer(guide, links);
  const elements = [...writer.blocks(guide.blocks, false, false), writer.footnotes()];
  return { elements, opening: writer.opening.text, headings: writer.headings };
}

/** A logo, badges or a comment, which may stand above a title. */
function isDecoration(block: PageBlock, page: Page): boolean {
  if (block.kind === "paragraph") return wordsOf(page.inlinesOf(block.text)).trim() === "";
  if (block.kind !== "html") return block.kind === "definition" || block.kind === "rule";
  const text = block.text.replace(/<!--[^]*?(?:-->|$)/g, "");
  return !/<h1\b/i.test(text) && text.replace(/<[^<>]*>/g, "").trim() === "";
}

class Writer {
  readonly opening = { text: "" };
  readonly headings: GuideHeading[] = [];
  private readonly levels = new HeadingLevels(1);
  private readonly slugger = new GithubSlugger();
  private readonly inlines: InlineWriter;

  constructor(
    private readonly guide: Guide,
    private readonly links: ProseLinks,
  ) {
    this.inlines = new InlineWriter(links);
    if (guide.title) this.slugger.slug(guide.title);
  }

  blocks(blocks: readonly PageBlock[], isInLink: boolean, isTight: boolean): ComponentChild[] {
    const nesting = new Nesting(this.links, isInLink);
    for (const block of blocks) {
      if (block.kind === "html") nesting.addHtml(block.text);
      else if (isTight && block.kind === "paragraph")
        nesting.add(this.prose(block.text, nesting.isInLink));
      else nesting.add(this.block(block, nesting.isInLink));
    }
    return nesting.finish();
  }

  /** In the order in which the text refers to them, and then those that it forgets. */
  footnotes(): ComponentChild {
    const all: (PageFootnote & { number: number })[] = [];
    for (const block of allPageBlocks(this.guide.blocks)) {
      if (block.kind === "footnote")
        all.push({ ...block, number: this.inlines.numberOf(block.label) });
    }
    const items = mapped(
      all.sort((a, b) => a.number - b.number).entries(),
      ([index, { number, blocks }]) => (
        <li
          id={all[index - 1]?.number === number ? undefined : `footnote:${number}`}
          value={number}
        >
          {this.blocks(blocks, false, blocks.length === 1)}
        </li>
      ),
    );
    return all.length > 0 && [<hr />, <ol aria-label="Footnotes">{items}</ol>];
  }

  private block(block: PageBlock, isInLink: boolean): ComponentChild {
    switch (block.kind) {
      case "paragraph":
        return <p>{this.prose(block.text, isInLink)}</p>;
      case "heading":
        return this.heading(block);
      case "code": {
        const zig = this.links.fence?.(block.line);
        if (zig) return codeBlock(zig.text, "zig", isInLink ? [] : zig.links);
        return codeBlock(block.text.replace(/\n$/, ""), block.info ?? "");
      }
      case "quote":
        return this.quote(block);
      case "list":
        return this.list(block, isInLink);
      case "table":
        return this.table(block);
      case "rule":
        return <hr />;
      default:
        return undefined;
    }
  }

  private prose(text: string, isInLink: boolean): ComponentChild[] {
    return this.inlines.all(this.noted(text), isInLink);
  }

  /** Notes the words of the text for search, as its inlines go by. */
  private *noted(text: string): Generator<PageInline> {
    const section = this.headings.at(-1) ?? this.opening;
    const words: string[] = [];
    let room = MAX_SECTION_TEXT - section.text.length;
    for (const inline of this.guide.page.inlinesOf(text)) {
      if (room > 0) room -= words[words.push(wordsOf([inline])) - 1]!.length;
      yield inline;
    }
    if (words.length > 0) section.text += [...words, " "].join("");
  }

  private heading({ text, level }: PageHeading): ComponentChild {
    const inlines = [...this.guide.page.inlinesOf(text)];
    const title = wordsOf(inlines).trim();
    if (title === "") return <p>{this.inlines.all(inlines, false)}</p>;
    const Tag = this.levels.tagFor(level);
    const id = this.slugger.slug(title) || this.slugger.slug("section");
    this.headings.push({ id, title, level: Number(Tag[1]), text: "" });
    return <Tag id={id}>{this.inlines.all(inlines, false)}</Tag>;
  }

  private quote({ blocks }: PageQuote): ComponentChild {
    const [mark, rest] = afterMark(blocks, ALERT);
    const kind = mark?.toLowerCase();
    return (
      <blockquote class={kind && `alert ${kind}`}>
        {kind && <strong>{kind[0]!.toUpperCase() + kind.slice(1)}</strong>}
        {this.blocks(rest, false, false)}
      </blockquote>
    );
  }

  private list({ items, firstNumber, isTight }: PageList, isInLink: boolean): ComponentChild {
    const children = mapped(items, (blocks) => {
      const [mark, rest] = afterMark(blocks, TASK);
      const isDone = mark !== " ";
      return (
        <li>
          {mark && (
            <input
              type="checkbox"
              disabled
              checked={isDone}
              aria-label={isDone ? "Done" : "To do"}
            />
          )}
          {this.blocks(rest, isInLink, isTight)}
        </li>
      );
    });
    return firstNumber === undefined ? (
      <ul>{children}</ul>
    ) : (
      <ol start={firstNumber}>{children}</ol>
    );
  }

  private table({ alignments, cells }: PageTable): ComponentChild {
    const row = (index: number): ComponentChild[] =>
      alignments.map((alignment, column) => {
        const text = cells[index * alignments.length + column]!;
        const Cell = index === 0 && text !== "" ? "th" : "td";
        return <Cell class={alignment}>{this.prose(text, false)}</Cell>;
      });
    const indexes = Array.from({ length: cells.length / alignments.length - 1 }, (_, at) => at + 1);
    return table(row(0), indexes, row);
  }
}

/** What `pattern` captures at the start of the first paragraph, and the blocks without it. */
function afterMark(
  blocks: readonly PageBlock[],
  pattern: RegExp,
): [mark: string | undefined, rest: readonly PageBlock[]] {
  const [first] = blocks;
  const match = first?.kind === "paragraph" && pattern.exec(first.text);
  if (!match) return [undefined, blocks];
  const text = first.text.slice(match[0].length);
  return [match[1], text ? blocks.with(0, { ...first, text }) : blocks.slice(1)];
}
