// The search index and the table of Autodoc's addresses: see browser/data.ts.

import type { Account } from "../../../api/account";
import { allBlocks, textOf } from "../../../comments/doc-comment";
import { withoutControls } from "../../../comments/markdown/safety";
import { GLOBAL_PREFIX } from "../browser/data";
import type { Addresses, SearchEntry, SearchGroup, SiteData } from "../browser/data";
import { commentsOf } from "../pages/comments";
import { kindWordOf } from "../pages/declaration-page";
import { sectionsIn } from "../pages/outline";
import type { Atlas, SitePage } from "./atlas";
import { autodocNameOf, autodocPathOf } from "./autodoc-names";
import type { SiteOptions } from "./options";

const MAX_TEXT_LENGTH = 2000;
/** What many pages link to ranks higher, by up to this. */
const MAX_FAME = 10;

/** JSON is parsed about twice as fast as the same data in a script. */
export function dataScript<Name extends keyof SiteData>(name: Name, data: SiteData[Name]): string {
  return `self.${GLOBAL_PREFIX}${name} = JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`;
}

/** To be called after the pages are written, whose links it counts. */
export function searchGroupsOf(atlas: Atlas): SearchGroup[] {
  const groups = [...atlas.pages.values()].map((page): SearchGroup => {
    const { names, isDeprecated, isNameable } = page.published;
    const isCopy = page.published.entered.length === 0 && page.outline.subject.body?.instance;
    const rank = (isDeprecated ? -20 : 0) + (isNameable ? 0 : -10) + (isCopy ? -6 : 0);
    return [withoutControls(names.join(".")), page.address, entriesOn(page, rank, atlas)];
  });
  const unlisted = [...atlas.pages.values()].filter(({ published }) => !published.within);
  return [
    ...unlisted.map(({ published: { names, account, isNameable }, address }): SearchGroup => [
      withoutControls(names.slice(0, -1).join(".")),
      address,
      [[names.at(-1)!, kindWordOf(account), isNameable ? 8 : -8, wordsOf(account), address]],
    ]),
    ...groups.filter(([, , entries]) => entries.length > 0),
  ];
}

export function addressesOf(atlas: Atlas, { modules }: SiteOptions): Addresses {
  const roots = modules.map(({ name, file }) => ({ name, path: file.path }));
  const names = new Map<string, string>();
  const add = (name: string | undefined, href: string | undefined): void => {
    if (name && href && !names.has(name)) names.set(name, href);
  };
  // A page's public path comes before its other names.
  for (const { published, address } of atlas.pages.values())
    add(published.names.join("."), address);
  for (const { names: path, account, parent } of atlas.names) {
    if (!atlas.owns(account)) continue;
    const href = atlas.hrefOf(account);
    if (atlas.hasPage(account)) add(path.join("."), href);
    const { target } = account;
    const isMoved = atlas.hasPage(account) || target !== account || !parent;
    if (isMoved) add(autodocNameOf(target, roots), href);
    // A generic may hand on the members of another, and a variant those of a file.
    else if (target.parent && target.parent.target !== parent.account.target)
      add(autodocNameOf(target, roots), href);
  }
  const sources = new Map<string, string>();
  for (const file of atlas.sources) {
    const path = autodocPathOf(file.path, roots);
    const href = path && atlas.fileHrefOf(file.path, "");
    if (href) sources.set(path, href);
  }
  return { names: Object.fromEntries(names), sources: Object.fromEntries(sources) };
}

function entriesOn({ outline, address }: SitePage, base: number, atlas: Atlas): SearchEntry[] {
  return sectionsIn(outline).flatMap(({ form, items }) =>
    items.flatMap(({ account, anchor }): SearchEntry[] => {
      if (account.name === "") return [];
      const href = form === "pages" ? atlas.hrefOf(account) : undefined;
      const links = atlas.linkCounts.get(href ?? `${address}#${anchor}`) ?? 0;
      const rank =
        base +
        Math.min(MAX_FAME, Math.floor(Math.log2(links + 1))) +
        (outline.subject.kind === "module" ? 4 : 0) +
        { pages: 6, entries: 2, fields: -10 }[form] +
        (account.docs.length > 0 ? 3 : 0) +
        (account.deprecation ? -20 : 0) +
        (atlas.isHome(account) ? 0 : -8);
      const name = withoutControls(account.name);
      const entry: SearchEntry = [name, kindWordOf(account), rank, wordsOf(account)];
      if (href ?? anchor !== name) entry.push(href ?? `#${anchor}`);
      return [entry];
    }),
  );
}

function wordsOf(account: Account): string {
  const texts = commentsOf(account)
    .flatMap(({ parsed }) => allBlocks(parsed))
    .flatMap((block) => ("inlines" in block ? textOf(block.inlines) : []));
  return searchText(texts.join(" "));
}

export function searchText(text: string): string {
  return withoutControls(text.replace(/\s+/g, " ").trim().slice(0, MAX_TEXT_LENGTH));
}
