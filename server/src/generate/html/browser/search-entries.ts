import type { Findable } from "../../../api/search/findable";
import type { SearchGroup } from "./data";

export interface SiteEntry extends Findable {
  readonly kind: string;
  readonly href: string;
}

export function unpacked(groups: readonly SearchGroup[]): SiteEntry[] {
  return groups.flatMap(([owner, page, entries]) =>
    entries.map(([name, kind, weight, text = "", parts = "", href, leadsTo, age]) => ({
      owner,
      name,
      kind,
      weight,
      text,
      parts,
      leadsTo,
      age,
      href: !href || href.startsWith("#") ? page + (href || `#${name}`) : href,
    })),
  );
}
