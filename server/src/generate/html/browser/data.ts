// What the generator writes for the browser, as scripts that set one global each: a page that was
// opened from a file may load scripts, and nothing else.

/** An `href` that is only an anchor is on the group's page. The default is the name as an anchor. */
export type SearchEntry = [name: string, kind: string, rank: number, text: string, href?: string];

export type SearchGroup = [path: string, page: string, entries: SearchEntry[]];

export interface Addresses {
  /** By dotted name. The members of a page are not listed: they are its anchors. */
  readonly names: Record<string, string>;
  /** By Autodoc's name for the file, such as `std/mem.zig`. */
  readonly sources: Record<string, string>;
}

export interface SiteData {
  readonly search: SearchGroup[];
  readonly addresses: Addresses;
}

export const GLOBAL_PREFIX = "zigDocs_";
