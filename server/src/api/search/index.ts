// The one ranker of the command, Look Up and the site. It runs in browsers too, so it and the files
// that it imports know only `Findable`. It makes one pass over all entries for each way to read a
// query: an inverted index of std would take seconds to build, and miss the middle of a name.

import { Board } from "./board";
import { pathOf, type Findable } from "./findable";
import { Matcher, Spelling, type Candidate } from "./match";
import { inZigWords, parseQuery, tidied } from "./query";
import { corrections } from "./typos";

/** One way to understand a query. */
interface Reading {
  readonly text: string;
  /** What it costs, against the query as it was typed. */
  readonly doubt: number;
  readonly isTyped: boolean;
}

const MAX_QUERY_LENGTH = 400;
const MAX_READINGS = 8;
/** Above any other score: a whole path, as it was typed, finds its declaration first. */
const EXACT = 100;
/** Who describes a task wants the everyday way, more than a name that has those words. */
const TRUST_IN_WEIGHT_OF_TASK = 1.3;
const DOUBT = { path: 0, habit: 1, typo: 1, oldName: 1, laterChoice: 0.5 };

export class Ranker<Entry extends Findable> {
  private readonly candidates: Candidate<Entry>[];
  private readonly spellings = new Map<string, Spelling>();
  /** Those that lead elsewhere. */
  private readonly signposts: Entry[];
  private allNames?: string;
  private successors?: Map<string, Entry>;

  constructor(entries: readonly Entry[]) {
    const owners = new Map<string, Spelling[]>();
    this.candidates = entries.map((entry) => {
      const { owner, name, parts, text } = entry;
      if (!owners.has(owner))
        owners.set(
          owner,
          owner
            .split(/\.zig:|[./]/)
            .filter(Boolean)
            .reverse()
            .map((step) => this.spellingOf(step)),
        );
      return {
        entry,
        name: this.spellingOf(name),
        owners: owners.get(owner)!,
        parts: parts === "" ? undefined : this.spellingOf(parts),
        text: text.toLowerCase(),
      };
    });
    // The likeliest first, so that most of the others need not be read.
    this.candidates.sort((a, b) => b.entry.weight - a.entry.weight);
    this.signposts = entries.filter(({ leadsTo }) => leadsTo !== undefined);
  }

  /** Best first. With nothing typed, those that are most used. */
  search(typed: string, limit: number): Entry[] {
    const text = tidied(typed.slice(0, MAX_QUERY_LENGTH));
    if (typed.trim() === "")
      return this.candidates.slice(0, limit).flatMap(({ entry }) => (entry.age ? [] : entry));
    const whole = new Board<Entry>(limit);
    // Where the best match has all the steps of a path, what has only some is noise.
    const all = /^\S*\.\S*$/.test(text) ? new Board<Entry>(limit) : whole;
    const add = (entry: Entry, score: number, isWhole: boolean): void => {
      all.add(entry, score);
      if (isWhole && whole !== all) whole.add(entry, score);
    };
    const trust = /\s/.test(text) ? TRUST_IN_WEIGHT_OF_TASK : 1;
    for (const reading of this.readingsOf(text)) {
      const query = parseQuery(reading.text, (stem) => this.rarityOf(stem));
      if (query.terms.length === 0) continue;
      const matcher = new Matcher(query, reading.isTyped || /\s/.test(reading.text));
      const { isTyped, doubt } = reading;
      for (const candidate of this.candidates) {
        const { entry } = candidate;
        const floor = entry.age ? -Infinity : whole.floor + doubt;
        const match = matcher.match(candidate, trust * entry.weight, floor);
        if (match === undefined || !(match.isWhole || isTyped)) continue;
        const isExact = isTyped && match.isNamed && entry.owner !== "" && pathOf(entry) === text;
        if (entry.age !== "gone")
          add(entry, match.score - doubt + (isExact ? EXACT : 0), match.isWhole);
        const successor = entry.age && match.isNamed && this.successorOf(entry);
        if (!successor) continue;
        const { score } = matcher.match(candidate, trust * successor.weight, floor)!;
        add(successor, score - doubt - DOUBT.oldName + (isExact ? EXACT / 2 : 0), true);
      }
    }
    return (whole.entries[0] === all.entries[0] ? whole : all).entries;
  }

  private readingsOf(text: string): Reading[] {
    const typed = { text, doubt: 0, isTyped: true };
    const others = (texts: string[], doubt: number): Reading[] =>
      texts.map((each, at) => ({
        text: each,
        doubt: doubt + at * DOUBT.laterChoice,
        isTyped: false,
      }));
    const habits = inZigWords(text);
    return [
      typed,
      ...others(this.throughSignposts(text), DOUBT.path),
      ...others(habits, DOUBT.habit),
      ...others(
        habits.length > 0 ? [] : corrections(text, this.spellings, this.candidates),
        DOUBT.typo,
      ),
    ].slice(0, MAX_READINGS);
  }

  /** `Bytes.push` is `Queue.push`, where `Bytes` is an alias, an instance or an old name of that. */
  private throughSignposts(text: string): string[] {
    const steps = /\s/.test(text) ? [] : text.split(".");
    for (let count = steps.length - 1; count > 0; count--) {
      const ending = `.${steps.slice(0, count).join(".")}`.toLowerCase();
      const rest = steps.slice(count).join(".");
      const found = this.signposts.filter((each) =>
        `.${pathOf(each)}`.toLowerCase().endsWith(ending),
      );
      if (found.length > 0)
        return [...new Set(found.slice(0, 2).map(({ leadsTo }) => `${leadsTo}.${rest}`))];
    }
    return [];
  }

  /** From 1, for a word in one name of a hundred or in none, to 1.6. */
  private rarityOf(stem: string): number {
    this.allNames ??= Array.from(this.spellings.values(), ({ plain }) => plain).join("\n");
    const count = this.allNames.match(new RegExp(`${stem}.*`, "g"))?.length ?? 0;
    const share = count === 0 ? 1 : count / this.spellings.size;
    return 1 + 0.3 * Math.min(2, Math.max(0, -Math.log10(share) - 2));
  }

  private successorOf({ leadsTo }: Entry): Entry | undefined {
    if (this.successors === undefined) {
      const wanted = new Set(this.signposts.map((each) => each.leadsTo));
      const found = this.candidates.filter(({ entry }) => !entry.age && wanted.has(pathOf(entry)));
      this.successors = new Map(found.reverse().map(({ entry }) => [pathOf(entry), entry]));
    }
    return leadsTo === undefined ? undefined : this.successors.get(leadsTo);
  }

  private spellingOf(name: string): Spelling {
    let spelling = this.spellings.get(name);
    if (spelling === undefined) this.spellings.set(name, (spelling = new Spelling(name)));
    return spelling;
  }
}
