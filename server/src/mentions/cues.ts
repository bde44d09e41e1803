// What the words around a name say about whether it has to exist here and today.

import type { Span } from "../syntax/span";

const SENTENCE_REACH = 80;
const PARAGRAPH_REACH = 800;

/** A bare `0.25` is a number; a word or a third part makes it a version. */
const VERSION =
  String.raw`(?<![\d.])0\.\d\d(?:\.[\dx]|'s|-era)|` +
  String.raw`\b(?:(?:zig|std|version|since|before|until|pre|as of|prior to)[ -]|v)v?0\.\d\d?\b`;
const PAST_BEFORE = new RegExp(
  String.raw`\b(?:(?:taken|copied|vendored|ported|adapted|forked|renamed|moved) from|former(?:ly)?|` +
    String.raw`previously|removed (?:in|from) (?:Zig|std|v?\d)|used to be|replaces|replacement for|` +
    String.raw`the (?:old|removed|deleted)|now-(?:removed|deleted|gone)|no longer (?:has|provides))\b|` +
    String.raw`\b(?:removed|dropped|deleted|removal of|no|no such|the original|the legacy) $|${VERSION}`,
  "i",
);
/** Not what a program does as it runs: "is removed", "was removed from the queue". */
const PAST_AFTER = new RegExp(
  String.raw`^(?:(?:,| and| or|/)* ?\x60[^\x60]*\x60)*(?: [a-z]+)?,? \(?(?:which |that )?(?:` +
    String.raw`(?:was|were|got|ha(?:s|ve) been) (?:since |later )?` +
    String.raw`(?:removed|deleted|dropped|renamed|replaced)(?! from (?:an?|the(?! st)|its|\x60(?!std)))|` +
    String.raw`(?:is|are) (?:now )?gone|(?:removed|dropped|renamed|gone)(?: in| upstream|[,;)])|went away|used to|` +
    String.raw`no longer exists?|(?:does|do)(?: not|n't) exist|(?:in|from|of) (?:${VERSION})|${VERSION})`,
  "i",
);

const ELSEWHERE = new RegExp(
  String.raw`://|\b(?:mirror(?:s|ed|ing)?|upstream|spec(?:s|ification)?|rfc ?\d*|port(?:ed)? (?:of|from)|` +
    String.raw`(?:based|modell?ed) (?:on|after)|inspired by|(?:taken|copied|adapted|translated) from|` +
    String.raw`(?:equivalent|analog(?:ue)?|counterpart) (?:of|to|in)|corresponds? to|reference implementation|` +
    String.raw`former(?:ly)?|previously|legacy|the old|used to be|removed|replace(?:s|d|ment for)|` +
    String.raw`future|planned|not yet|todo|hypothetical)\b`,
  "i",
);
const OTHER_LANGUAGE =
  /\b(?:C\+\+|C#|Objective-C|(?:C|Go|Rust|Swift|Java|Kotlin|Python|Ruby|Lua|PHP|Haskell|OCaml|Elm|Erlang|JavaScript|TypeScript|JS|Node(?=\.js)|Solidity|GLSL|SQL)\b)/;
const OUTSIDER = String.raw`(?:${OTHER_LANGUAGE.source}|\b[Uu]pstream\b|\bspec(?:ification)?\b)`;
const FOREIGN_BEFORE = new RegExp(
  String.raw`${OUTSIDER}(?:['’]s(?: [\w-]+){0,3}|(?: [\w-]+)?:?) $`,
);
const FOREIGN_AFTER = new RegExp(String.raw`^(?: \w+)? (?:in|of|from) (?:the )?${OUTSIDER}`);
const SHAPE = /(?:[,(]\s*(?:written|spel(?:t|led))(?:\s+as)?|\bof\s+the\s+form|\bsyntax):?\s+$/i;
const FILES =
  /\b(?:(?:lock|log)?file(?:name)?s?|paths?|director(?:y|ies)|folders?|disk|urls?|hosts?)\b/i;

/** Whether the sentence puts the code at `span` in the past, where it need not exist today. */
export function isHistory(text: string, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - SENTENCE_REACH), start).replace(/\s+/g, " ");
  const after = text.slice(end, end + 2 * SENTENCE_REACH).replace(/\s+/g, " ");
  return PAST_BEFORE.test(before.split(/[.!?] /).at(-1)!) || PAST_AFTER.test(after);
}

/** Whether the paragraph around `span` speaks of other code, or of the past or the future. */
export function pointsElsewhere(text: string, span: Span): boolean {
  const before = text.slice(Math.max(0, span.start - PARAGRAPH_REACH), span.start);
  const after = text.slice(span.end, span.end + PARAGRAPH_REACH);
  const paragraph = `${before.split(/\n\s*\n/).at(-1)!} ${after.split(/\n\s*\n/)[0]!}`;
  const prose = paragraph.replace(/`[^`]*`/g, "``").replace(/\s+/g, " ");
  return ELSEWHERE.test(prose) || OTHER_LANGUAGE.test(prose) || isHistory(text, span);
}

export function namesOtherLanguage(prose: string): boolean {
  return OTHER_LANGUAGE.test(prose);
}

/** Whether the sentence gives the code at `span` to another language or project, as in "Rust's `Vec.push`". */
export function isForeign(text: string, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - SENTENCE_REACH), start).replace(/\s+/g, " ");
  const after = text.slice(end, end + SENTENCE_REACH).replace(/\s+/g, " ");
  return FOREIGN_BEFORE.test(before) || FOREIGN_AFTER.test(after);
}

/** Whether the words near `span` say that it is a file. */
export function speaksOfFiles(text: string, { start, end }: Span): boolean {
  return FILES.test(text.slice(Math.max(0, start - 2 * SENTENCE_REACH), end + 2 * SENTENCE_REACH));
}

/** Whether the code at `span` is given as a shape, whose names stand for any. */
export function showsSyntax(text: string, { start }: Span): boolean {
  return SHAPE.test(text.slice(Math.max(0, start - SENTENCE_REACH), start));
}
