// From what someone types to the terms that are looked for.

import { wordsOfName } from "../../syntax/name-words";
import { FILLERS, stemOf, synonymsOf, zigWordsFor } from "./vocabulary";

export interface Term {
  readonly word: string;
  readonly stem: string;
  readonly synonyms: readonly string[];
  /** Whether it stands before a dot, and so names what the wanted thing lies in. */
  readonly isOwner: boolean;
  /** Whether it may still be being typed. */
  readonly isLast: boolean;
  readonly isFiller: boolean;
  /** Its part of the whole query; they add up to 1. */
  readonly share: number;
  /** These two read lower-case prose. */
  readonly inText: RegExp;
  readonly synonymInText: RegExp | undefined;
}

export interface Query {
  readonly terms: readonly Term[];
  /** With no space in it, it is a path, and these are its steps as written. */
  readonly steps: readonly string[];
  /** The name that it spells: its last step, or all its words. */
  readonly plainName: string;
  /** Finds each plain name that a term could match, and more. */
  readonly inName: RegExp;
}

const MAX_TERMS = 10;
const MAX_HABIT_WORDS = 4;
const FILLER_SHARE = 0.1;
const OWNER_SHARE = 0.6;
/** Scripts that put no space between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}ー]+/gu;

/** `array_list` and `ArrayList` are the same to someone who searches. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[_@" ]/g, "");
}

/** Without what is only Zig's or another language's punctuation: `Vec<T>::push()` is `Vec.push`. */
export function tidied(typed: string): string {
  return typed
    .replace(/\[:?0?\]\s*(?:const\s+)?u8\b/g, " string ")
    .replace(/(?<=\w)(?:\([^()]*\)|<[^<>]*>)|[`"@!]/g, "")
    .replace(/::|->/g, ".")
    .trim();
}

/** Among words with spaces between them, the rarer count for more. */
export function parseQuery(text: string, rarityOf: (stem: string) => number): Query {
  const parts = text.split(/\s+/);
  const words = parts.flatMap((part) =>
    part
      .split(".")
      .flatMap((step, index, all) =>
        wordsIn(step).map((word) => ({ word, isOwner: index < all.length - 1 })),
      ),
  );
  const kept = words.slice(-MAX_TERMS);
  const isFiller = (word: string): boolean =>
    FILLERS.has(word) && kept.some((other) => !other.isOwner && !FILLERS.has(other.word));
  const shares = kept.map(({ word, isOwner }) =>
    isOwner
      ? OWNER_SHARE
      : isFiller(word)
        ? FILLER_SHARE
        : parts.length > 1
          ? rarityOf(stemOf(word))
          : 1,
  );
  const total = shares.reduce((sum, share) => sum + share, 0);
  const terms = kept.map(({ word, isOwner }, at) =>
    termOf(word, {
      isOwner,
      isFiller: isFiller(word),
      isLast: at === kept.length - 1,
      share: shares[at]! / total,
    }),
  );
  const steps = parts.length === 1 ? text.split(".") : [];
  // Nearly every name holds a single letter.
  const starts = terms.flatMap(({ stem, synonyms, isFiller }) =>
    isFiller ? [] : [/^[a-z]$/.test(stem) ? `^${stem}` : stem.slice(0, 4), ...synonyms],
  );
  return {
    terms,
    steps,
    plainName: plain(steps.at(-1) ?? text),
    inName: new RegExp(starts.join("|") || "^$"),
  };
}

/** `text` with a habit from another language put into Zig's words, in each way that there is. */
export function inZigWords(text: string): string[] {
  const units = text.split(/[\s.]+/).slice(-MAX_TERMS);
  for (let length = Math.min(units.length, MAX_HABIT_WORDS); length > 0; length--) {
    const found = units.slice(length - 1).flatMap((_, start) => {
      const [before, after] = [units.slice(0, start), units.slice(start + length)];
      return zigWordsFor(plain(units.slice(start, start + length).join(""))).map((zig) =>
        // The module of another language, as in `strconv.Atoi`, says nothing here.
        /\s/.test(text) ? [...before, zig, ...after].join(" ") : [zig, ...after].join("."),
      );
    });
    if (found.length > 0) return found;
  }
  return [];
}

/** Where there are no spaces, each two neighbouring characters count as a word. */
function wordsIn(text: string): string[] {
  const pairs = (text.match(UNSPACED) ?? []).flatMap((run) =>
    [...run].flatMap((each, at, all) =>
      all.length === 1 ? each : at > 0 ? all[at - 1]! + each : [],
    ),
  );
  return [...wordsOfName(text.replace(UNSPACED, " ")), ...pairs];
}

function termOf(
  word: string,
  place: Pick<Term, "isOwner" | "isLast" | "isFiller" | "share">,
): Term {
  const stem = stemOf(word);
  const synonyms = place.isFiller ? [] : synonymsOf(stem);
  const whole = (stems: readonly string[]): string =>
    `\\b(?:${stems.join("|")})(?:e|y|s|es|ies|.?ed|.?ing)?\\b`;
  const inText = !/^[a-z\d]+$/.test(word)
    ? word
    : whole([stem]) + (place.isLast && word.length > 3 ? `|\\b${word}` : "");
  return {
    ...place,
    word,
    stem,
    synonyms,
    inText: new RegExp(inText),
    synonymInText: synonyms.length > 0 ? new RegExp(whole(synonyms)) : undefined,
  };
}
