// What was probably meant, where a step or a word of a query is nowhere to be found.

import { wordsOfName } from "../../syntax/name-words";
import { distance } from "../../workspace/config/nearest-name";
import type { Findable } from "./findable";
import type { Candidate, Spelling } from "./match";
import { plain } from "./query";
import { stemOf, synonymsOf } from "./vocabulary";

const MIN_LENGTH = 4;
/** From this length, two slips are forgiven. */
const LONG = 10;
const MAX_CORRECTIONS = 3;

/** `text` with its first unknown unit corrected, in the likeliest ways. */
export function corrections(
  text: string,
  spellings: ReadonlyMap<string, Spelling>,
  candidates: readonly Candidate<Findable>[],
): string[] {
  const isKnown = (word: string): boolean => {
    const stem = stemOf(word);
    if (synonymsOf(stem).length > 0) return true;
    for (const spelling of spellings.values()) if (spelling.plain.includes(stem)) return true;
    // A slip that one comment makes too is still a slip.
    let count = 0;
    return candidates.some((each) => each.text.includes(word) && ++count > candidates.length / 2e4);
  };
  for (const unit of text.match(/\w+/g) ?? []) {
    const typed = plain(unit);
    if (typed.length < MIN_LENGTH || isKnown(typed)) continue;
    const near = nearest(unit, candidates, ({ name }) => [name.name]);
    if (near.length > 0) return near.map((name) => text.replace(unit, () => name));
    const slip = wordsOfName(unit).find((word) => word.length >= MIN_LENGTH && !isKnown(word));
    if (slip === undefined) continue;
    const words = nearest(slip, candidates, ({ name }) =>
      name.plain.includes(slip[0]!) ? name.words : [],
    );
    const mended = (word: string): string =>
      wordsOfName(unit)
        .map((each) => (each === slip ? word : each))
        .join("_");
    if (words.length > 0) return words.map((word) => text.replace(unit, () => mended(word)));
  }
  return [];
}

/** By the weight of the best entry that has them, among those with the fewest slips. */
function nearest(
  written: string,
  candidates: readonly Candidate<Findable>[],
  spellingsOf: (candidate: Candidate<Findable>) => readonly string[],
): string[] {
  const typed = plain(written);
  const allowed = typed.length < LONG ? 1 : 2;
  const slipsOf = new Map<string, number>();
  const merits = new Map<string, number>();
  for (const candidate of candidates) {
    for (const each of spellingsOf(candidate)) {
      if (each.length < typed.length - allowed || each.length > 2 * typed.length) continue;
      // A slip seldom spoils both ends, and comparing takes time.
      if (
        (each.charCodeAt(0) | 32) !== typed.charCodeAt(0) &&
        each.at(-1)!.toLowerCase() !== typed.at(-1)
      )
        continue;
      if (!slipsOf.has(each)) slipsOf.set(each, distance(typed, plain(each), allowed));
      const slips = slipsOf.get(each)!;
      if (slips > allowed) continue;
      const merit = candidate.entry.weight - distance(written, each, 3) - 100 * slips;
      if (merit > (merits.get(each) ?? -Infinity)) merits.set(each, merit);
    }
  }
  const ranked = [...merits].sort((a, b) => b[1] - a[1]).map(([each]) => each);
  return ranked
    .filter((each) => slipsOf.get(each) === slipsOf.get(ranked[0]!))
    .slice(0, MAX_CORRECTIONS);
}
