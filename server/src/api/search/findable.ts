/** All that the ranker knows of a name. It is plain data, which a site ships to the browser. */
export interface Findable {
  /** The path before the name, without the last dot. */
  readonly owner: string;
  readonly name: string;
  /** How likely it is to be meant, whatever the query. A perfect match is worth about 15. */
  readonly weight: number;
  /** Its summary, and after a line feed the rest of what its entry says. */
  readonly text: string;
  /** The names written inside it that have no path, such as inline options, and words for its types. */
  readonly parts: string;
  /** The path under which its members, or its successor, are found. */
  readonly leadsTo?: string;
  /** A deprecated name is shown after the one that it leads to, and one that is gone not at all. */
  readonly age?: "deprecated" | "gone";
}

export function pathOf({ owner, name }: Findable): string {
  return prefixOf(owner) + name;
}

/** With its last dot. A file, as in `src/tool.zig:`, needs none. */
export function prefixOf(owner: string): string {
  return owner === "" || owner.endsWith(":") ? owner : `${owner}.`;
}
