// Search by one pass over all entries. An inverted index would take seconds to build for std, and
// could not find the middle of a name.

import type { SearchGroup } from "./data";
import { holdsInOrder } from "../../../api/search/in-order";

export interface Result {
  /** With its final dot. */
  readonly prefix: string;
  readonly name: string;
  readonly kind: string;
  readonly text: string;
  readonly href: string;
}

interface Candidate extends Result {
  readonly rank: number;
  readonly plainPrefix: string;
  readonly plainName: string;
  readonly plainText: string;
}

interface Term {
  readonly written: string;
  /** The parts before its last dot. */
  readonly owners: readonly string[];
  readonly name: string;
  /** Finds its stem at the start of a word. */
  readonly inText: RegExp | undefined;
}

const MAX_RESULTS = 40;
const MAX_TERMS = 6;
const MISSING_TERM = -45;
const FILLER = /^(?:an?|the|of|to|in|for|how|from|with)$/i;

export class Index {
  private readonly candidates: Candidate[];

  constructor(groups: readonly SearchGroup[]) {
    this.candidates = groups.flatMap(([path, page, entries]) => {
      const prefix = path && `${path}.`;
      const plainPrefix = plain(prefix);
      const depth = prefix.split(".").length;
      return entries.map(([name, kind, rank, text, href = `#${name}`]) => ({
        prefix,
        name,
        kind,
        text,
        href: href.startsWith("#") ? page + href : href,
        rank: rank - 3 * depth,
        plainPrefix,
        plainName: plain(name),
        plainText: text.toLowerCase(),
      }));
    });
  }

  search(query: string): Result[] {
    const words = query.match(/[^\s()`]+/g) ?? [];
    const telling = words.filter((word) => !FILLER.test(word));
    const terms = (telling.length > 0 ? telling : words).slice(0, MAX_TERMS).map(termOf);
    if (terms.length === 0) return [];
    const found = this.best((candidate) => {
      let [total, isFound] = [0, false];
      for (const term of terms) {
        const score = scoreOf(candidate, term);
        total += score || MISSING_TERM;
        isFound ||= score > 0;
      }
      return isFound ? total : undefined;
    });
    if (found.length > 0) return found;
    const letters = terms.map(({ name }) => name).join("");
    return this.best(({ plainName }) =>
      letters !== "" && resembles(plainName, letters) ? -plainName.length : undefined,
    );
  }

  private best(score: (candidate: Candidate) => number | undefined): Result[] {
    const kept: { candidate: Candidate; total: number }[] = [];
    for (const candidate of this.candidates) {
      const earned = score(candidate);
      if (earned === undefined) continue;
      const total = earned + candidate.rank;
      if (kept.length === MAX_RESULTS && total <= kept.at(-1)!.total) continue;
      const place = kept.findIndex((each) => each.total < total);
      kept.splice(place < 0 ? kept.length : place, 0, { candidate, total });
      if (kept.length > MAX_RESULTS) kept.pop();
    }
    return kept.map(({ candidate }) => candidate);
  }
}

function termOf(written: string): Term {
  const owners = plain(written).split(".");
  const name = owners.pop()!;
  const stem = written.toLowerCase().replace(/(?<=\w{4})(?:ing|ed|es|s|e)$/, "");
  const pattern = `(?<![a-z\\d])${stem.replace(/\W/g, "\\$&")}`;
  return {
    written: written.slice(written.lastIndexOf(".") + 1),
    owners: owners.filter(Boolean),
    name,
    inText: stem.length > 2 ? new RegExp(pattern) : undefined,
  };
}

function scoreOf(candidate: Candidate, term: Term): number {
  const { plainPrefix, plainText } = candidate;
  const owner = term.owners.at(-1);
  const byName = holdsInOrder(plainPrefix, term.owners) ? nameScore(candidate, term) : 0;
  if (byName > 0) return byName + (owner && `.${plainPrefix}`.endsWith(`.${owner}.`) ? 40 : 0);
  if (owner === undefined && term.name.length > 1 && plainPrefix.includes(term.name))
    return plainPrefix.endsWith(`.${term.name}.`) ? 24 : 14;
  const at = term.inText ? plainText.search(term.inText) : -1;
  return at < 0 ? 0 : at < 100 ? 16 : 8;
}

function nameScore({ name, plainName }: Candidate, term: Term): number {
  if (term.name === "") return term.owners.length > 0 ? 50 : 0;
  const at = plainName.indexOf(term.name);
  if (at < 0) return 0;
  if (plainName === term.name) return name === term.written ? 104 : 96;
  const surplus = Math.min(12, (plainName.length - term.name.length) / 2);
  if (at === 0) return 70 - surplus;
  const startsWord = /[A-Z]/.test(name[at] ?? "") || name.includes(`_${term.name}`);
  return (startsWord ? 56 : 34) - surplus;
}

/** Letters may be missing, and in a name of about that length one may be wrong or out of place. */
function resembles(name: string, letters: string): boolean {
  if (holdsInOrder(name, letters)) return true;
  if (letters.length < 4 || Math.abs(name.length - letters.length) > 1) return false;
  if (name[0] !== letters[0]) return false;
  return [...letters].some((_, at) =>
    holdsInOrder(name, letters.slice(0, at) + letters.slice(at + 1)),
  );
}

/** `array_list` and `ArrayList` are the same to someone who searches. */
function plain(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}
