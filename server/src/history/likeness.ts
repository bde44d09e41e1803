// How much speaks for one member being another under a new name.

import { textOfDocs } from "../comments/doc-text";
import { wordsOfName } from "../syntax/name-words";
import { isFieldLike, type Member } from "../syntax/outline";
import type { Span } from "../syntax/span";
import { Tokenizer } from "../syntax/tokenizer";
import { Token } from "../syntax/tokens";

/** No single sign reaches it, but for a long body and a name that is only spelt anew. */
export const CLEAR = 4;

const MAX_TOKENS = 4000;
/** Shorter bodies are alike by chance. */
const TELLING_TOKENS = 16;

export type Proximity = "same" | "near" | "other";

export function likeness(old: Member, fresh: Member, place: Proximity): number {
  const signs = isFieldLike(old) ? fieldSigns(old, fresh, place) : declarationSigns(old, fresh);
  const hasSameDocs = old.docs && fresh.docs && bareDocs(old) === bareDocs(fresh);
  const isRespelt = wordsOfName(old.name).join("") === wordsOfName(fresh.name).join("");
  const ofPlace = { same: 2, near: 1, other: 0 }[place];
  return signs + ofPlace + (hasSameDocs ? 3 : 0) + (isRespelt ? CLEAR : 0);
}

/** Whether two declarations hold much the same code, whatever they are called. */
export function haveLikeBodies(left: Member, right: Member): boolean {
  return similarity(bodyProfileOf(left), bodyProfileOf(right)) >= 0.5;
}

export function haveSameBodies(left: Member, right: Member): boolean {
  return bodyOf(left).join() === bodyOf(right).join();
}

export function haveSameType(left: Member, right: Member): boolean {
  return tokensIn(left, left.typeSpan).join() === tokensIn(right, right.typeSpan).join();
}

function fieldSigns(old: Member, fresh: Member, place: Proximity): number {
  const ofName = shareWord(old.name, fresh.name) ? 2 : 0;
  if (old.typeSpan === undefined && fresh.typeSpan === undefined) {
    // A tag or an error has little but its place.
    return ofName + (haveSameBodies(old, fresh) && (place === "same" || old.valueSpan) ? 2 : 0);
  }
  const isUsedAlike = old.kind === "parameter" && similarity(usesOf(old), usesOf(fresh)) >= 0.8;
  return ofName + (haveSameType(old, fresh) ? 2 : 0) + (isUsedAlike ? 2 : 0);
}

function declarationSigns(old: Member, fresh: Member): number {
  if ((old.kind === "function") !== (fresh.kind === "function")) return 0;
  const body = bodyProfileOf(old);
  const alike = similarity(body, bodyProfileOf(fresh));
  const isTelling = body.length >= TELLING_TOKENS;
  const ofBody = alike >= 0.8 ? (isTelling ? CLEAR : 2) : alike >= 0.5 && isTelling ? 2 : 0;
  const hasSameHead = old.kind === "function" && joinedHeadOf(old) === joinedHeadOf(fresh);
  // The fraction lets the closer of two like bodies win.
  return ofBody + alike / 2 + (hasSameHead ? 1 : 0) + (shareWord(old.name, fresh.name) ? 1 : 0);
}

function shareWord(left: string, right: string): boolean {
  return wordsOfName(left).some((one) =>
    wordsOfName(right).some(
      (other) =>
        Math.min(one.length, other.length) >= 3 && (one.startsWith(other) || other.startsWith(one)),
    ),
  );
}

const bareDocs = remembering(({ docs, name }) =>
  textOfDocs(docs!).replaceAll(`\`${name}\``, "``").replace(/\s+/g, " "),
);

function headOf(member: Member): string[] {
  return tokensIn(member, { start: member.nameSpan.end, end: member.body?.start ?? member.end });
}

function bodyOf(member: Member): string[] {
  if (member.kind !== "function") return tokensIn(member, member.valueSpan);
  return member.body ? tokensIn(member, member.body) : headOf(member);
}

/** The tokens around each use of a parameter in its function's body. */
function usesOf(parameter: Member): Profile {
  const tokens = tokensIn(parameter, parameter.container.owner?.body);
  return profileOf(
    tokens.flatMap((token, at) => (token === "" ? tokens.slice(at - 1, at + 3) : [])),
  );
}

/** The member's own name is empty, also in an import, and the parameters of a function go by their numbers. */
function tokensIn(member: Member, span: Span | undefined): string[] {
  if (span === undefined) return [];
  const parameters = member.parameters?.members ?? [];
  const masks = new Map(parameters.map(({ name }, index) => [name, `#${index}`]));
  masks.set(member.name, "");
  const tokens = new Tokenizer(member.file.text, span.start);
  const found: string[] = [];
  while (found.length < MAX_TOKENS && tokens.nextCode() !== Token.End && tokens.start < span.end) {
    const isName = tokens.kind === Token.Identifier && found.at(-1) !== ".";
    const isOwnFile = tokens.value.endsWith(`${member.name}.zig"`);
    found.push(
      (isName ? masks.get(tokens.value) : undefined) ?? (isOwnFile ? ".zig" : tokens.value),
    );
  }
  return found;
}

/** How often each pair of neighbouring tokens occurs. */
interface Profile {
  readonly length: number;
  readonly pairs: ReadonlyMap<string, number>;
}

const bodyProfileOf = remembering((member) => profileOf(bodyOf(member)));
const joinedHeadOf = remembering((member) => headOf(member).join());

/** A member is compared with many others. An edit inside it makes it another object. */
function remembering<T>(compute: (member: Member) => T): (member: Member) => T {
  const known = new WeakMap<Member, T>();
  return (member) => known.get(member) ?? known.set(member, compute(member)).get(member)!;
}

function profileOf(tokens: readonly string[]): Profile {
  const pairs = new Map<string, number>();
  for (const [at, token] of tokens.entries()) {
    const pair = `${tokens[at - 1]} ${token}`;
    pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
  }
  return { length: tokens.length, pairs };
}

/** The share of their pairs that both have, from 0 to 1. */
function similarity(left: Profile, right: Profile): number {
  let shared = 0;
  for (const [pair, count] of left.pairs) shared += Math.min(count, right.pairs.get(pair) ?? 0);
  return shared && (2 * shared) / (left.length + right.length);
}
