// The scripts that carry data to the browser, and the table of Autodoc's addresses: see browser/data.ts.

import { GLOBAL_PREFIX, type Addresses, type SiteData } from "../browser/data";
import type { Atlas } from "./atlas";
import { autodocNameOf, autodocPathOf } from "./autodoc-names";
import type { SiteOptions } from "./options";

/** JSON is parsed about twice as fast as the same data in a script. */
export function dataScript<Name extends keyof SiteData>(name: Name, data: SiteData[Name]): string {
  return `self.${GLOBAL_PREFIX}${name} = JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`;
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
