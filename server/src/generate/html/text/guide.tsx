// A guide, in GitHub's Markdown, as elements.

import GithubSlugger from "github-slugger";
import type { ComponentChild } from "preact";
import { allPageBlocks } from "../../../comments/page";
import type {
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
import { guideOf, type Guide } from "./guide-title";
import { HeadingLevels, table, type ProseLinks } from "./prose";
import { Nesting, type Outliner } from "./raw-html";
import { mapped } from "./run";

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

const NO_LINKS: ProseLinks = { code: () => [], local: () => undefined, image: () => undefined };
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*/i;
const TASK = /^\[([ xX])\][ \t]+/;
/** More than search keeps of a section. */
const MAX_SECTION_TEXT = 4000;

export function guideBody(guide: Guide, links: ProseLinks): GuideBody {
  const writer = new Writer(guide, links);
  const elements = [...writer.blocks(guide.blocks, false, false), writer.footnotes()];
  return { elements, opening: writer.opening.text, headings: writer.headings };
}

/** Those that its page has. It writes the page to know, since a link may lead to one further down. */
export function anchorsOf(file: PageFile): ReadonlySet<string> {
  const writer = new Writer(guideOf(file), NO_LINKS);
  writer.blocks(writer.guide.blocks, false, false);
  writer.footnotes();
  return writer.anchors;
}

class Writer implements Outliner {
  readonly anchors = new Set<string>();
  readonly opening = { text: "" };
  readonly headings: GuideHeading[] = [];
  private readonly levels = new HeadingLevels(1);
  private readonly slugger = new GithubSlugger();
  private readonly inlines: InlineWriter;

  constructor(
    readonly guide: Guide,
    private readonly links: ProseLinks,
  ) {
    this.inlines = new InlineWriter(links, this);
    if (guide.titleId) this.anchors.add(this.slugger.slug(guide.title!));
  }

  blocks(blocks: readonly PageBlock[], isInLink: boolean, isTight: boolean): ComponentChild[] {
    const nesting = new Nesting(this.links, this, isInLink);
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

  heading(level: number, title: string, children: ComponentChild, style?: string): ComponentChild {
    const Tag = this.levels.tagFor(level);
    const name = this.slugger.slug(title) || this.slugger.slug("section");
    // An anchor that is written before it stands for it.
    const id = this.anchor(name);
    this.headings.push({ id: name, title, level: Number(Tag[1]), text: "" });
    return (
      <Tag id={id} class={style}>
        {children}
      </Tag>
    );
  }

  anchor(id: string): string | undefined {
    if (this.anchors.has(id)) return undefined;
    this.anchors.add(id);
    return id;
  }

  words(text: string): void {
    const section = this.headings.at(-1) ?? this.opening;
    if (section.text.length < MAX_SECTION_TEXT && text.trim() !== "")
      section.text += `${text.slice(0, MAX_SECTION_TEXT)} `;
  }

  private block(block: PageBlock, isInLink: boolean): ComponentChild {
    switch (block.kind) {
      case "paragraph":
        return <p>{this.prose(block.text, isInLink)}</p>;
      case "heading":
        return this.markdownHeading(block);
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

  private markdownHeading({ text, level }: PageHeading): ComponentChild {
    const inlines = [...this.guide.page.inlinesOf(text)];
    const [title, children] = [wordsOf(inlines).trim(), this.inlines.all(inlines, false)];
    return title === "" ? <p>{children}</p> : this.heading(level, title, children);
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
