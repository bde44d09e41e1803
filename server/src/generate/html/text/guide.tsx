// A guide, in GitHub's Markdown, as elements.

import { decodeHTML } from "entities";
import GithubSlugger, { slug } from "github-slugger";
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import type { ComponentChild } from "preact";
import { withoutControls } from "../../../comments/markdown/safety";
import { codeBlock } from "./code";
import { HeadingLevels, hrefOf, image, linked, table, type ProseLinks } from "./prose";
import { Nesting } from "./raw-html";

export interface Guide {
  /** The heading that it opens with, which is not among `tokens`. */
  readonly title?: string;
  readonly titleId?: string;
  readonly tokens: readonly Token[];
}

export interface GuideHeading {
  readonly id: string;
  readonly title: string;
  /** 2 for the outermost. */
  readonly level: number;
  /** The words of its section, for search. */
  text: string;
}

export interface GuideBody {
  readonly elements: ComponentChild[];
  /** The words before the first heading. */
  readonly opening: string;
  readonly headings: GuideHeading[];
}

const MAX_DEPTH = 50;
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*/i;

export function parseGuide(text: string): Guide {
  const body = text.replace(/^\ufeff?(?:---\r?\n\w+:[^]*?\n---\r?\n)?/, "");
  const tokens = tokensOf(withoutControls(body.replace(/\r\n?/g, "\n")));
  const first = tokens.find(({ type }) => type === "heading") as Tokens.Heading | undefined;
  const title = first?.depth === 1 ? wordsOf(first.tokens).trim() : "";
  if (title === "") return { tokens };
  const titleId = slug(title) || undefined;
  return { title, titleId, tokens: tokens.filter((token) => token !== first) };
}

export function guideBody({ title, tokens }: Guide, links: ProseLinks): GuideBody {
  const writer = new Writer(links, title);
  const elements = writer.all(tokens, false);
  return { elements, opening: writer.opening.text, headings: writer.headings };
}

/** A text that nests too deep to walk is shown as it is written. */
function tokensOf(text: string): Token[] {
  const asWritten: Token[] = [{ type: "code", raw: text, text }];
  try {
    const tokens = Lexer.lex(text, { gfm: true });
    let level: Token[] = tokens;
    for (let depth = 0; depth < MAX_DEPTH; depth++)
      level = level.flatMap(
        (each) => ("items" in each ? each.items : "tokens" in each ? each.tokens : []) ?? [],
      );
    return level.length === 0 ? tokens : asWritten;
  } catch (error) {
    if (error instanceof RangeError) return asWritten;
    throw error;
  }
}

function wordsOf(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if (token.type === "html" || token.type === "image" || token.type === "def") return "";
      if (token.type === "codespan") return token.text;
      if (token.type === "list") return token.items.map((item) => wordsOf(item.tokens)).join(" ");
      if (token.type === "table") return token.raw;
      if ("tokens" in token && token.tokens) return wordsOf(token.tokens);
      return "text" in token ? decodeHTML(token.text) : " ";
    })
    .join("");
}

class Writer {
  readonly opening = { text: "" };
  readonly headings: GuideHeading[] = [];
  private readonly levels = new HeadingLevels(1);
  private readonly slugger = new GithubSlugger();

  constructor(
    private readonly links: ProseLinks,
    title: string | undefined,
  ) {
    if (title) this.slugger.slug(title);
  }

  all(tokens: readonly Token[], isInLink: boolean): ComponentChild[] {
    const nesting = new Nesting(this.links, isInLink);
    for (const token of tokens as MarkedToken[]) {
      if (token.type === "html") nesting.addHtml(token.text);
      else nesting.add(this.one(token, nesting.isInLink));
    }
    return nesting.finish();
  }

  private one(token: MarkedToken, isInLink: boolean): ComponentChild {
    if (token.type === "paragraph" || token.type === "table" || token.type === "list")
      (this.headings.at(-1) ?? this.opening).text += `${wordsOf([token])} `;
    switch (token.type) {
      case "paragraph":
        return <p>{this.all(token.tokens, isInLink)}</p>;
      case "heading":
        return this.heading(token);
      case "code":
        return codeBlock(token.text, token.lang ?? "");
      case "blockquote":
        return this.quote(token);
      case "list": {
        const items = token.items.map((item) => <li>{this.all(item.tokens, isInLink)}</li>);
        return token.ordered ? <ol start={token.start || 0}>{items}</ol> : <ul>{items}</ul>;
      }
      case "checkbox": {
        const label = token.checked ? "Done" : "To do";
        return <input type="checkbox" disabled checked={token.checked} aria-label={label} />;
      }
      case "table":
        return table(
          this.cells(token.header),
          token.rows.map((row) => this.cells(row)),
        );
      case "hr":
      case "br":
        return <token.type />;
      case "strong":
      case "em":
      case "del":
        return <token.type>{this.all(token.tokens, isInLink)}</token.type>;
      case "codespan":
        return linked(
          isInLink ? undefined : this.links.code(token.text),
          <code>{token.text}</code>,
        );
      case "link": {
        const href = isInLink ? undefined : hrefOf(decodeHTML(token.href), this.links);
        return linked(href, this.all(token.tokens, isInLink || href !== undefined));
      }
      case "image":
        return image(
          { target: decodeHTML(token.href), description: token.text },
          this.links,
          isInLink,
        );
      case "text":
        return token.tokens
          ? this.all(token.tokens, isInLink)
          : withoutControls(decodeHTML(token.raw));
      case "escape":
        return token.text;
      default:
        return undefined;
    }
  }

  private heading({ tokens, depth }: Tokens.Heading): ComponentChild {
    const title = wordsOf(tokens).trim();
    if (title === "") return <p>{this.all(tokens, false)}</p>;
    const Tag = this.levels.tagFor(depth);
    const id = this.slugger.slug(title) || this.slugger.slug("section");
    this.headings.push({ id, title, level: Number(Tag[1]), text: "" });
    return <Tag id={id}>{this.all(tokens, false)}</Tag>;
  }

  private quote({ text, tokens }: Tokens.Blockquote): ComponentChild {
    const kind = ALERT.exec(text)?.[1]?.toLowerCase();
    const opening = (tokens[0] as Tokens.Paragraph | undefined)?.tokens?.[0];
    if (kind === undefined || opening?.type !== "text" || !ALERT.test(opening.raw))
      return <blockquote>{this.all(tokens, false)}</blockquote>;
    opening.raw = opening.text = opening.raw.replace(ALERT, "");
    return (
      <blockquote class={`alert ${kind}`}>
        <strong>{kind[0]!.toUpperCase() + kind.slice(1)}</strong>
        {this.all(tokens, false)}
      </blockquote>
    );
  }

  private cells(cells: readonly Tokens.TableCell[]): ComponentChild[] {
    return cells.map(({ header, align, tokens }) => {
      const Cell = header && tokens.length > 0 ? "th" : "td";
      return <Cell class={align ?? undefined}>{this.all(tokens, false)}</Cell>;
    });
  }
}
