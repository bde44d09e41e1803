// How well one entry answers one query.

import { wordsOfName } from "../../syntax/name-words";
import { pathOf, type Findable } from "./findable";
import { plain, type Query, type Term } from "./query";
import { stemOf } from "./vocabulary";

/** A name, with its words worked out when a query first comes near it. */
export class Spelling {
  readonly plain: string;
  /** Many entries share a name, and one query is matched with it once. */
  lastMatcher?: Matcher = undefined;
  lastMatch?: NameMatch = undefined;
  private knownWords?: string[] = undefined;
  private knownStems?: string[] = undefined;

  constructor(readonly name: string) {
    this.plain = plain(name);
  }

  get words(): string[] {
    return (this.knownWords ??= wordsOfName(this.name));
  }

  get stems(): string[] {
    return (this.knownStems ??= this.words.map(stemOf));
  }
}

/** An entry, ready to be matched. Entries share the objects of equal names and owners. */
export interface Candidate<Entry extends Findable> {
  readonly entry: Entry;
  readonly name: Spelling;
  /** Innermost first. */
  readonly owners: readonly Spelling[];
  readonly parts: Spelling | undefined;
  readonly text: string;
}

export interface Match {
  readonly score: number;
  /** Whether each term was found. */
  readonly isWhole: boolean;
  /** Whether, besides, the terms spell all of the name. */
  readonly isNamed: boolean;
}

interface NameMatch {
  /** For each term, from 0 to 1. */
  readonly strengths: readonly number[];
  /** The share of the name's words that the terms account for. */
  readonly precision: number;
}

interface Evidence {
  readonly candidate: Candidate<Findable>;
  readonly isSameName: boolean;
  readonly name: NameMatch | undefined;
  readonly parts: NameMatch | undefined;
  readonly text: string;
  readonly weight: number;
}

/** How a term meets the words of a name. */
const WORD = {
  same: 1,
  stem: 0.95,
  synonym: 0.85,
  typing: 0.75,
  short: 0.7,
  start: 0.6,
  inside: 0.3,
};
/** What a match counts for in each place, against one in the name. */
const PLACE = {
  parent: 0.85,
  ancestor: 0.7,
  misplaced: 0.5,
  part: 0.9,
  summary: 0.6,
  text: 0.4,
  synonym: 0.7,
};
const POINTS = {
  terms: 10,
  precision: 4,
  sameName: 1.5,
  sameCase: 1.5,
  nameStart: 0.5,
  pathEnd: 6,
};

const MAX_SCORE = POINTS.terms + POINTS.precision + POINTS.sameName + POINTS.sameCase;

export class Matcher {
  private readonly owners = new Map<readonly Spelling[], number[]>();

  constructor(
    private readonly query: Query,
    private readonly readsText: boolean,
  ) {}

  /** None if it does not match, or surely scores less than `floor`. */
  match(candidate: Candidate<Findable>, weight: number, floor: number): Match | undefined {
    const { plainName, steps } = this.query;
    const isPath = steps.length > 1;
    if (!isPath && floor > MAX_SCORE + weight) return undefined;
    const isSameName = candidate.name.plain === plainName;
    const name = this.matchName(candidate.name);
    const parts = this.readsText && candidate.parts ? this.matchName(candidate.parts) : undefined;
    const text = this.readsText && !isPath ? candidate.text : "";
    if (!isSameName && !name && !parts && plainName !== "") {
      // Only its text and its owners can match.
      if (text === "" || floor > PLACE.parent * POINTS.terms + weight) return undefined;
    }
    const evidence = { candidate, isSameName, name, parts, text, weight };
    // Reading the text is the costly part.
    if (text !== "" && (this.weigh(evidence, atBest)?.score ?? -Infinity) < floor) return undefined;
    const match = this.weigh(evidence, strengthInText);
    return match && (match.score >= floor || (isPath && isSameName)) ? match : undefined;
  }

  private weigh(evidence: Evidence, inText: typeof strengthInText): Match | undefined {
    const { candidate, isSameName, name, parts, text, weight } = evidence;
    const { terms, plainName } = this.query;
    const inOwner = this.matchOwners(candidate.owners);
    let found = 0;
    let isWhole = true;
    let isOwnMatch = isSameName || plainName === "";
    for (let at = 0; at < terms.length; at++) {
      const term = terms[at]!;
      const inName = isSameName && !term.isOwner ? 1 : (name?.strengths[at] ?? 0);
      const inParts = (parts?.strengths[at] ?? 0) * PLACE.part;
      let own = term.isOwner ? inName * PLACE.misplaced : Math.max(inName, inParts);
      if (text !== "" && own < PLACE.summary) own = Math.max(own, inText(term, text));
      const strength = Math.max(own, inOwner[at]! / (term.isOwner ? PLACE.parent : 1));
      found += term.share * strength;
      isWhole &&= strength > 0;
      isOwnMatch ||= own > 0 && !term.isOwner && !term.isFiller;
    }
    if (!isOwnMatch) return undefined;
    const precision = isSameName ? 1 : (name?.precision ?? 0);
    // Being well known makes up for no word that is missing.
    const worth = POINTS.terms + POINTS.precision * precision + Math.max(weight, 0);
    const bonus = name || isSameName ? this.bonus(candidate) : 0;
    const score = found * worth + bonus + Math.min(weight, 0);
    return { score, isWhole, isNamed: isWhole && precision === 1 };
  }

  private bonus({ entry, name }: Candidate<Findable>): number {
    const { steps, plainName } = this.query;
    if (name.plain !== plainName) return name.plain.startsWith(plainName) ? POINTS.nameStart : 0;
    if (steps.length === 0) return POINTS.nameStart;
    const sum = POINTS.sameName + (entry.name === steps.at(-1) ? POINTS.sameCase : 0);
    if (steps.length < 2) return sum;
    return sum + (`.${pathOf(entry)}`.endsWith(`.${steps.join(".")}`) ? POINTS.pathEnd : 0);
  }

  private matchOwners(owners: readonly Spelling[]): number[] {
    let strengths = this.owners.get(owners);
    if (strengths === undefined) {
      const matches = owners.map((owner) => this.matchName(owner));
      strengths = this.query.terms.map((_, at) =>
        matches.reduce((best, match, depth) => {
          const place = depth === 0 ? PLACE.parent : PLACE.ancestor;
          const strength = match ? match.strengths[at]! * place * (0.7 + 0.3 * match.precision) : 0;
          return Math.max(best, strength);
        }, 0),
      );
      this.owners.set(owners, strengths);
    }
    return strengths;
  }

  private matchName(name: Spelling): NameMatch | undefined {
    const { terms, inName } = this.query;
    if (name.lastMatcher === this) return name.lastMatch;
    name.lastMatcher = this;
    name.lastMatch = undefined;
    if (inName.test(name.plain)) {
      const covered = name.words.map(() => 0);
      const strengths = terms.map((term) => strengthInName(term, name, covered));
      const precision = covered.reduce((sum, each) => sum + each, 0) / (covered.length || 1);
      if (strengths.some(Boolean)) name.lastMatch = { strengths, precision };
    }
    return name.lastMatch;
  }
}

/** It marks in `covered` the words that the term accounts for. */
function strengthInName(term: Term, name: Spelling, covered: number[]): number {
  const { words, stems } = name;
  let best = { strength: 0, start: 0, end: 0 };
  for (let start = 0; start < words.length; start++) {
    // `hashmap` is two words of `AutoHashMap`.
    let [joined, end] = [words[start]!, start + 1];
    while (end < words.length && joined !== term.word && term.word.startsWith(joined))
      joined += words[end++]!;
    const isJoined = joined.startsWith(term.word);
    const strength = isJoined
      ? strengthInWord(term, joined, end === start + 1 ? stems[start]! : joined)
      : strengthInWord(term, words[start]!, stems[start]!);
    if (strength > best.strength) best = { strength, start, end: isJoined ? end : start + 1 };
  }
  covered.fill(best.strength >= WORD.stem ? 1 : best.strength, best.start, best.end);
  return (
    best.strength || (term.word.length > 2 && name.plain.includes(term.word) ? WORD.inside : 0)
  );
}

function strengthInWord(term: Term, word: string, stem: string): number {
  if (word === term.word) return WORD.same;
  if (stem === term.stem) return WORD.stem;
  if (term.synonyms.includes(stem)) return WORD.synonym;
  if (word.startsWith(term.word)) return term.isLast || term.isOwner ? WORD.typing : WORD.start;
  // Names abbreviate: `decl` is a declaration.
  return word.length > 3 && term.word.startsWith(word) ? WORD.short : 0;
}

function atBest(): number {
  return PLACE.summary;
}

function strengthInText({ inText, synonymInText }: Term, text: string): number {
  if (text === "") return 0;
  const strengthAt = (at: number): number =>
    at < 0 ? 0 : text.lastIndexOf("\n", at) < 0 ? PLACE.summary : PLACE.text;
  const strength = strengthAt(text.search(inText));
  return strength || (synonymInText ? PLACE.synonym * strengthAt(text.search(synonymInText)) : 0);
}
