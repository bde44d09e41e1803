// What the generator writes for the browser, as scripts that set one global each: a page that was
// opened from a file may load scripts, and nothing else.

import type { Findable } from "../../../api/search/findable";

/** A `Findable`, less what is empty at its end. */
export type PackedEntry = [
  name: string,
  kind: string,
  weight: number,
  text?: string,
  parts?: string,
  /** One that is only an anchor is on the group's page. The default is the name as an anchor. */
  href?: string,
  leadsTo?: string,
  age?: Findable["age"],
];

export type SearchGroup = [owner: string, page: string, entries: PackedEntry[]];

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
