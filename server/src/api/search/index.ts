// One ranked search over the names and the docs of what modules publish. It reads only entries.

import type { SearchEntry } from "./entries";
import { matchesByText } from "./text";
import { holdsInOrder } from "./in-order";

/** Best first: those whose path has the query's words, then those whose name or docs speak of them. */
export function search(
  entries: readonly SearchEntry[],
  query: string,
  limit: number,
): SearchEntry[] {
  const byName = matchesByName(entries, query);
  // With spaces it is a phrase, which a path holds by chance unless it ends in the last word.
  const isPhrase = /\S\s+\S/.test(query);
  const sure = byName.filter(({ tier }) => tier <= (isPhrase ? Tier.SameName : Tier.InName));
  // The variants of a declaration share a path.
  const found = new Map<string, SearchEntry>();
  const take = (more: readonly SearchEntry[]): void => {
    for (const entry of more)
      if (found.size < limit && !found.has(entry.path)) found.set(entry.path, entry);
  };
  take(sure.map(({ entry }) => entry));
  const rest = byName.map(({ entry }) => entry);
  if (!isPhrase) take(rest);
  const isPathFound = query.includes(".") && !isPhrase && found.size > 0;
  if (found.size < limit && !isPathFound) take(matchesByText(entries, query));
  take(rest);
  return [...found.values()];
}

enum Tier {
  SamePath,
  SameName,
  NameStarts,
  InName,
  InPath,
}

/** Each word of the query, between dots or spaces, must occur in the path, in order. */
function matchesByName(
  entries: readonly SearchEntry[],
  query: string,
): { entry: SearchEntry; tier: Tier }[] {
  const written = query.split(/[.\s]+/).filter((word) => word !== "");
  const ending = `.${written.join(".")}`;
  const words = written.map((word) => word.toLowerCase());
  const last = words.at(-1) ?? "";
  const matches: { entry: SearchEntry; tier: Tier; rank: number }[] = [];
  for (const entry of entries) {
    if (!holdsInOrder(entry.path.toLowerCase(), words)) continue;
    const name = entry.name.toLowerCase();
    const tier: Tier = [
      `.${entry.path}`.endsWith(ending),
      name === last,
      name.startsWith(last),
      name.includes(last),
      true,
    ].indexOf(true);
    // std has a namesake for nearly any word somewhere in its depths.
    const isObscure = entry.root.name === "std" && entry.depth > 3 && words.length === 1;
    const order = [
      isObscure ? Math.max(tier, Tier.NameStarts) : tier,
      isObscure,
      tier,
      entry.isDeprecated,
      entry.role === "field",
      entry.root.name === "std",
      entry.depth,
      entry.role === "alias",
    ];
    const rank = order.reduce<number>((sum, part) => sum * 32 + Number(part), 0);
    matches.push({ entry, tier, rank });
  }
  return matches.sort((a, b) => a.rank - b.rank || a.entry.path.length - b.entry.path.length);
}
