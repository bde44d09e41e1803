// Ranks by words. Only entries that hold one are indexed, for each query anew: indexing all of std
// would cost a second and tens of megabytes.

import type MiniSearch from "minisearch";
import { wordsOfName } from "../../syntax/name-words";
import type { SearchEntry } from "./entries";

const MAX_CANDIDATES = 1500;
const MAX_WORDS = 8;
const BOOSTS = { name: 3, place: 1.5, summary: 1.5, text: 0.5 };

export function matchesByText(entries: readonly SearchEntry[], query: string): SearchEntry[] {
  const words = [...new Set(wordsOfName(query).map(stemOf))].slice(0, MAX_WORDS);
  // One or two letters are glue, unless they are all there is.
  const telling = words.some((word) => word.length > 2)
    ? words.filter((word) => word.length > 2)
    : words;
  const candidates = candidatesFor(entries, telling);
  if (candidates.length === 0) return [];

  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few runs search
  const Index = require("minisearch") as typeof MiniSearch;
  // Names abbreviate: `parseInt` is about integers.
  const processTerm = (word: string, field?: string): string =>
    (field === "name" && word.length > 2 && telling.find((stem) => stem.startsWith(word))) ||
    stemOf(word);
  const index = new Index({ fields: Object.keys(BOOSTS), tokenize: wordsOfName, processTerm });
  index.addAll(
    candidates.map(({ name, parent, text }, id) => {
      const [summary, ...rest] = text.split(/\n\s*\n/);
      return { id, name, place: parent?.path, summary, text: rest.join("\n") };
    }),
  );
  const results = index.search(telling.join(" "), {
    boost: BOOSTS,
    processTerm: (stem) => stem,
    prefix: (_, at) => at === telling.length - 1,
    boostDocument: (id: number) => weightOf(candidates[id]!, telling),
  });
  return results.map(({ id }) => candidates[id as number]!);
}

/** Those that hold the most of the words; among equals, the order of the entries decides. */
function candidatesFor(entries: readonly SearchEntry[], stems: readonly string[]): SearchEntry[] {
  const patterns = stems.map((stem) => new RegExp(stem, "i"));
  const scored = entries.flatMap((entry) => {
    let score = 0;
    for (const pattern of patterns) {
      if (pattern.test(entry.name)) score += 2;
      else if (pattern.test(entry.text) || pattern.test(entry.path)) score += 1;
    }
    return score > 0 ? { entry, score } : [];
  });
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_CANDIDATES)
    .map(({ entry }) => entry);
}

/** What is near the root, documented and current is more likely to be meant. */
function weightOf(
  { name, depth, role, text, isDeprecated, root }: SearchEntry,
  stems: readonly string[],
): number {
  const factors = [
    stems.includes(stemOf(name.toLowerCase())) ? 1.5 : 1,
    role === "declaration" ? 1 : 0.5,
    text === "" ? 0.7 : 1,
    isDeprecated ? 0.4 : 1,
    root.name === "std" ? 1 : 1.5,
    1 / Math.max(depth, 2),
  ];
  return factors.reduce((product, factor) => product * factor);
}

/** Enough to make one word of "parse", "parses", "parsed" and "parsing". */
function stemOf(word: string): string {
  return word
    .replace(/(?<=\w{3})(?:ing|ed|es|(?<!s)s|e)$/, "")
    .replace(/(?<=\w{2})([^ls])\1$/, "$1");
}
