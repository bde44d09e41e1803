// From markdown-it's tokens to a `Page`. Nothing outside this folder knows markdown-it, and only
// ../index.ts may load it: the build makes it dist/markdown.js.

import { MAX_PAGE_PARTS, type Page, type PageBlock } from "../model";
import { Excess, readBlocks } from "./blocks";
import { dialectOf } from "./dialects";
import { readInlines } from "./inlines";

export { decodeHTMLStrict as decodeEntities } from "entities/decode";

const FRONT_MATTER =
  /^(?:---[ \t]*\n(?=(?:(?:#.*)?\n){0,20}["']?[\w-]+["']?:)([^]*?)\n(?:---|\.\.\.)|\+\+\+[ \t]*\n([^]*?)\n\+\+\+)[ \t]*(?:\n|$)/;

export function parse(written: string, isMdx: boolean): Page {
  const text = written.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const [head = "", yaml, toml] = FRONT_MATTER.exec(text) ?? [];
  const dialect = dialectOf(isMdx);
  const definitions = {};
  const pageOf = (blocks: PageBlock[], excess?: Page["excess"]): Page => ({
    blocks,
    frontMatter: yaml ?? toml ?? "",
    excess,
    inlinesOf: (inline) => readInlines(inline, dialect, definitions),
  });
  if (lineFeedsIn(text) > MAX_PAGE_PARTS) return pageOf([], "too-large");
  try {
    const body = "\n".repeat(lineFeedsIn(head)) + text.slice(head.length);
    return pageOf(readBlocks(body, dialect, definitions));
  } catch (error) {
    if (error instanceof Excess) return pageOf([], error.limit);
    throw error;
  }
}

function lineFeedsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
