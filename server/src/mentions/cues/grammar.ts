// What part a name plays in its sentence: whose it is, and what kind of thing.

import type { Span } from "../../syntax/span";
import { wordsAround, type Words } from "./words";

const DETERMINER = /\b(?:an?|the|each|every|any|no|some|this|one) $/i;
/** Any word but a verb or a small word. */
const NOUN =
  /^ (?!(?:\w+[^s]s|\w+ed|\w+ing|\w+ly|has|was|are|were|have|must|will|should|may|can|cannot|could|would|with|without|within|into|onto|from|and|but|not|for|that|which|when|while|until|after|before|unless|than|then|given|set|here|above|below|instead|itself)\b)([a-z]{3,})/;
const OUTSIDE_NOUN =
  "(?:key|flag|option|propert|attribute|keyword|(?:sub)?command|header|column|statement|expression|instruction|opcode|block|node|element|module|file|folder|director|program|tool|event|message|request|directive|section|string|word|prefix|suffix|crate|package|librar)(?:s|y|ies)?";
const OUTSIDE_NOUN_AFTER = new RegExp(String.raw`^(?:-| ${OUTSIDE_NOUN}\b)`);
const OUTSIDE_NOUN_BEFORE = new RegExp(
  String.raw`\b(?:${OUTSIDE_NOUN}|named|called|(?:stored|written|saved|sent|shown|printed|known|\w+(?:ized|coded)|exported|exposed) as) $`,
);

/** Whether the code is given as a shape, whose names stand for any. */
export function showsSyntax({ before }: Words): boolean {
  return /(?:[,(] ?(?:written|spel(?:t|led))(?: as)?|\bof the form|\bsyntax):? $/i.test(before);
}

/** Whether the sentence opens with "Returns", and the error goes to the caller. */
export function promisesError(text: string, span: Span): boolean {
  const { before, after } = wordsAround(text, span);
  const opensLine = /\n\s*Returns:?\s+$/.test(text.slice(Math.max(0, span.start - 30), span.start));
  const isIndirect =
    /^ (?:(?:to|via|through|inside|as|from)\b|in (?:`|(?:the|its) (?:result|callback|completion)))/;
  return (opensLine || /^[Rr]eturns:? $/.test(before)) && !isIndirect.test(after);
}

/** Whether a line or an item opens with the span, and goes on as a description does. */
export function headsEntry(text: string, { start, end }: Span): boolean {
  const before = (start > 20 ? "…" : "") + text.slice(Math.max(0, start - 20), start);
  return /(?:^|\n) *(?:[-*+] +)?$/.test(before) && /^(?::| [–—-])/.test(text.slice(end, end + 2));
}

export function opensSentence({ before }: Words): boolean {
  return /^(?:An? )?$/.test(before);
}

/** "its `len`", "the arena's `deinit`". */
export function isPossessed({ before }: Words): boolean {
  return /(?:\b(?:its|their|whose)|(?<!\b(?:it|that|there|what|let))['’]s|s['’])(?: own)? $/i.test(
    before,
  );
}

/** "`deinit` on the arena", "the `len` field of `items`". */
export function isPlacedOnAnother({ after }: Words): boolean {
  return /^(?:(?: (?:field|method|function|member)s?| (?:is|be|been) called)? (?:on|of|in)| from) (?!(?:this|error|failure|success)\b)(?:[`A-Z]|(?:the|an?|each|every|all|its|it|them|that|those|both)\b)/.test(
    after,
  );
}

/** The word that says what kind of thing is named: "field" in "the `size` field" and "the field `size`". */
export function kindWordOf({ before, after }: Words): string | undefined {
  const follows = /^ (field|param|arg|function|method|tag|variant)(?:eter|ument)?s?\b/.exec(after);
  return (follows ??
    /\b(field|param|arg|function|method|tag|variant)(?:eter|ument)? $/.exec(before))?.[1];
}

/** The common case of that, which is asked of every name and so must be cheap. */
export function isCalledField(text: string, { start, end }: Span): boolean {
  return /^\s+field\b/.test(text.slice(end, end + 9)) || text.endsWith("he field ", start);
}

export function hasDeterminer({ before }: Words): boolean {
  return DETERMINER.test(before);
}

/** "`input` value", with or without an article. */
export function qualifiesNoun({ after }: Words): boolean {
  return NOUN.test(after);
}

/** "instruction" in "the `mov` instruction". */
export function nounAfter(words: Words): string | undefined {
  return hasDeterminer(words) ? NOUN.exec(words.after)?.[1] : undefined;
}

/** Whether a noun beside it makes it the name of a key, a command or the like. */
export function namesOtherKind({ before, after }: Words): boolean {
  return OUTSIDE_NOUN_AFTER.test(after) || OUTSIDE_NOUN_BEFORE.test(before);
}

/** "Wayland `commit`": a capital that no sentence's start explains. */
export function followsProperNoun({ before }: Words): boolean {
  return /[\w,] [A-Za-z]*[A-Z][\w+#]* $/.test(before);
}

/** Whether the sentence asks something of a type that the caller supplies. */
export function statesRequirement({ before, after }: Words): boolean {
  return (
    /\b(?:ha(?:s|ve)|(?:declar|defin|provid|expos|requir)(?:es?|ing)|(?:implement|support|contain|expect|need)(?:s|ing)?|with an?)\b/i.test(
      before,
    ) ||
    /\b(?:if (?:it )?(?:exists|present|available|any|defined|declared)|is (?:present|defined|declared))\b/.test(
      after,
    )
  );
}
