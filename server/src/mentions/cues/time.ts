// Words that put a name in the past or in the future.

import type { Span } from "../../syntax/span";
import { paragraphAround, type Words } from "./words";

/** A bare `0.25` is a number; a word or a third part makes it a version. */
const VERSION =
  String.raw`(?<![\d.])0\.\d\d(?:\.[\dx]|'s|-era|-style)|` +
  String.raw`\b(?:(?:zig|std|version|since|before|until|pre|as of|prior to)[ -]|v)v?0\.\d\d?\b|^in 0\.\d\d,`;
const FORMER_NAME =
  /\b(?:formerly|(?<=^|[(,] ?|was )previously|originally|used to be|renamed from|was once)(?: (?:called|named|known as|spel(?:t|led)))?,? $|\b(?:was|were) (?:named|spel(?:t|led)) $|(?:^|\()was (?:called )?$/i;
const PAST_BEFORE = new RegExp(
  String.raw`\b(?:(?:taken|copied|vendored|ported|adapted|forked|moved) from|former(?:ly)?|` +
    String.raw`previously(?! (?:\w+ed|\w+en|set|built|made|sent|read|bound|held)\b)|` +
    String.raw`removed (?:in|from) (?:Zig|std|v?\d)|used to be|replacement for|` +
    String.raw`the (?:old|removed|deleted)|now-(?:removed|deleted|gone)|no longer (?:has|provides))\b|` +
    String.raw`\b(?:removed|dropped|deleted|removal of|no|no such|the original|the previous|the legacy|retired(?: the)?|pre-[\w.-]+) $|${VERSION}`,
  "i",
);
/** Not what a program does as it runs: "is removed", "was removed from the queue". */
const PAST_AFTER = new RegExp(
  String.raw`^(?: [a-z]+)?,? \(?(?:which |that )?(?:` +
    String.raw`(?:was|were|got|ha(?:s|ve) been) (?:since |later )?` +
    String.raw`(?:removed|deleted|dropped|renamed|replaced|retired|inlined|folded|merged)(?! from (?:an?|the(?! st)|its|\x60(?!std)))|` +
    String.raw`(?:is|are) (?:now )?gone|(?:removed|dropped|renamed|gone)(?: in| upstream|[,;)])|went away|(?<!is |are |be )used to (?:be|have|live|exist|do)\b|` +
    String.raw`no longer exists?|(?:does|do)(?: not|n't) exist|(?:in|from|of) (?:${VERSION})|${VERSION})`,
  "i",
);
const DATE =
  /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?(?: \d\d?,?)? 20\d\d\b|\b20\d\d-[01]\d\b|\b(?:in|of) 20[12]\d\b/;
const TO_COME =
  /\b(?:future|planned|not yet|todo|hypothetical|eventually|lands? in|to be (?:added|written)|will (?:be added|land|add)|could (?:add|become)|(?:swap|switch) \S+ (?:for|to))\b/i;
const CHANGE_STORY =
  /\b(?:renamed from|formerly|used to (?:be|have|live)|retired|(?:was|were) (?:renamed|replaced)|before (?:PR|this change)|— now an?)\b/i;

export function isFormerName({ before }: Words): boolean {
  return FORMER_NAME.test(before);
}

/** Whether the sentence speaks of a time when the name need not have meant what it does today. */
export function speaksOfPast({ before }: Words): boolean {
  return PAST_BEFORE.test(before);
}

export function isSaidToBeGone({ after }: Words): boolean {
  return PAST_AFTER.test(after);
}

/** Not "Replaces `needle` with …", which is what the code does. */
export function isSuperseded({ before, after }: Words): boolean {
  return (
    /\b(?:replac(?:es|ing)|supersedes) (?:the )?(?:(?!with)\w+ )?$/i.test(before) &&
    !/\b(?:with|by)\b/.test(after)
  );
}

export function isDated({ before, after }: Words): boolean {
  return DATE.test(before) || DATE.test(after);
}

export function speaksOfFuture({ before, after }: Words): boolean {
  return TO_COME.test(`${before} ${after}`.replace(/`[^`]*`/g, "``"));
}

/** Whether the paragraph tells how the code came to be, and so names what it was. */
export function tellsOfChange(text: string, span: Span): boolean {
  return CHANGE_STORY.test(paragraphAround(text, span));
}
