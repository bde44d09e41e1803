// A Markdown page, as GitHub reads it: for the guides of a site, and for the examples in its fences.
// markdown-it does the parsing. It lies in a bundle of its own, which is loaded on first use.

import type { Page } from "./model";
import type * as Parser from "./parser";

export * from "./model";

/** Any text is valid. In MDX, indentation makes no code, and Markdown goes on inside tags. */
export function parsePage(text: string, isMdx = false): Page {
  return parser().parse(text, isMdx);
}

/** In a page's HTML. Only an entity that ends with a semicolon is one. */
export function decodeEntities(text: string): string {
  return text.includes("&") ? parser().decodeEntities(text) : text;
}

function parser(): typeof Parser {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load it at once
  return require("./parser") as typeof Parser;
}
