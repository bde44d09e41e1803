// Which of a guide's words are its title.

import { slug } from "github-slugger";
import { withoutControls } from "../../../comments/markdown/safety";
import { decodeEntities, type Page, type PageBlock } from "../../../comments/page";
import type { PageFile } from "../../../comments/page/page-file";
import { wordsOf } from "./guide-inlines";

export interface Guide {
  readonly page: Page;
  /** That of its front matter, or else the heading that it opens with, which is then not among `blocks`. */
  readonly title?: string;
  readonly titleId?: string;
  readonly blocks: readonly PageBlock[];
}

interface Opening {
  readonly title: string;
  /** The page without that heading. */
  readonly blocks: readonly PageBlock[];
}

const COMMENT = /<!--[^]*?(?:-->|$)/g;
const PICTURES = /<\/?(?:img|picture|source|a)\b[^<>]*>/gi;

/** An opening heading that fails `isTitle` stays a heading. A text that nests too deep to walk is shown as it is written. */
export function guideOf(
  { page, text }: PageFile,
  isTitle: (words: string) => boolean = () => true,
): Guide {
  if (page.excess) return { page, blocks: [{ kind: "code", line: 0, info: "", text }] };
  const stated = titleInFrontMatter(page.frontMatter);
  const opening = openingOf(page);
  if (opening?.title && (stated ?? opening.title) === opening.title && isTitle(opening.title))
    return { page, ...opening, titleId: slug(opening.title) || undefined };
  return { page, title: stated, blocks: page.blocks };
}

/** In YAML or TOML. A value may go on in indented lines. */
function titleInFrontMatter(frontMatter: string): string | undefined {
  const value = tidy(/^title[ \t]*[:=](.*(?:\n[ \t]+\S.*)*)/m.exec(frontMatter)?.[1] ?? "");
  const title =
    /^"((?:\\.|[^"\\])*)"/.exec(value)?.[1]?.replace(/\\(.)/g, "$1") ??
    /^'((?:''|[^'])*)'/.exec(value)?.[1]?.replaceAll("''", "'") ??
    value.replace(/^[>|][+-]? | #.*/g, "");
  return title || undefined;
}

function openingOf(page: Page): Opening | undefined {
  const at = page.blocks.findIndex((block) => !isDecoration(block, page));
  const first = page.blocks[at];
  if (first?.kind === "heading" && first.level === 1)
    return {
      title: tidy(wordsOf(page.inlinesOf(first.text))),
      blocks: page.blocks.toSpliced(at, 1),
    };
  const html = first?.kind === "html" ? first.text.replace(COMMENT, "") : "";
  const [start, end] = [/<h1\b([^<>]*)>/i.exec(html), /<\/h1\s*>/i.exec(html)];
  if (!start || !end || end.index < start.index || wordsInHtml(html.slice(0, start.index)))
    return undefined;
  const inside = html.slice(start.index + start[0].length, end.index);
  // A logo in the heading stays on the page.
  const logo = /<img\b/i.test(inside)
    ? `<div${start[1]}>${inside.match(PICTURES)?.join("") ?? ""}</div>`
    : "";
  const text = html.slice(0, start.index) + logo + html.slice(end.index + end[0].length);
  return {
    title: wordsInHtml(inside),
    blocks: page.blocks.with(at, { kind: "html", line: first!.line, text }),
  };
}

/** A logo, badges or a comment, which may stand above a title. */
function isDecoration(block: PageBlock, page: Page): boolean {
  if (block.kind === "paragraph") return wordsOf(page.inlinesOf(block.text)).trim() === "";
  if (block.kind !== "html") return block.kind === "definition" || block.kind === "rule";
  const text = block.text.replace(COMMENT, "");
  return !/<h1\b/i.test(text) && wordsInHtml(text) === "";
}

function wordsInHtml(html: string): string {
  return tidy(decodeEntities(html.replace(/<br\b[^<>]*>/gi, " ").replace(/<[^<>]*>/g, "")));
}

function tidy(text: string): string {
  return withoutControls(text.replace(/\s+/g, " ").trim());
}
