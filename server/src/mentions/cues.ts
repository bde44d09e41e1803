// What the words around a name say about it. Nothing else reads them.

import type { Span } from "../syntax/span";

const SENTENCE_REACH = 160;
const PARAGRAPH_REACH = 800;
/** What is said of one name in a row is said of all: "libc `read` and `write`". */
const NAMES_BEFORE = /(?:`[^`]*`(?:,? (?:and|or) |, | ?[/→+] ?))+$/;
const NAMES_AFTER = /^(?:(?:,? (?:and|or) |, | ?[/→+] ?)`[^`]*`)+/;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|cf))[.!?]\s|\n\s*(?:\n|[-*+] )/;

/** The sentence around a code span, on one line. */
export interface Words {
  readonly before: string;
  readonly after: string;
}

export function wordsAround(text: string, { start, end }: Span): Words {
  const from = Math.max(0, start - SENTENCE_REACH);
  // The cut must not pass for the start of a sentence.
  const head = (from > 0 ? "…" : "") + text.slice(from, start);
  const before = head.split(SENTENCE_END).at(-1)!.replace(/\s+/g, " ").trimStart();
  const after = text.slice(end, end + SENTENCE_REACH).split(SENTENCE_END, 1)[0]!;
  return {
    before: before.replace(NAMES_BEFORE, ""),
    after: after.replace(/\s+/g, " ").replace(NAMES_AFTER, ""),
  };
}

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
    String.raw`the (?:old|removed|deleted)|the previous (?=$)|now-(?:removed|deleted|gone)|no longer (?:has|provides))\b|` +
    String.raw`\b(?:removed|dropped|deleted|removal of|no|no such|the original|the legacy|retired(?: the)?|pre-[\w.-]+) $|${VERSION}`,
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
const CREDIT =
  /\b(?:(?:based|modell?ed|patterned) (?:off (?:of )?|up)?(?:on|after)?|(?:copy|port|fork|clone|version|variant|subset|re-?implementation|rewrite|adaptation) of|inspired by|mirror(?:s|ing)|(?:derived|borrowed|lifted|stolen|extracted) from|stand-in for|shim for) ?(?:[\w'’-]+ ){0,3}$/i;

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

export function isCredited({ before }: Words): boolean {
  return CREDIT.test(before) && !/^(?:Returns?|Makes?|Creates?|Takes?|Gets?|Owned)\b/.test(before);
}

const LANGUAGE = String.raw`\b(?:C\+\+|C#|Objective-C|(?:C|Go|Rust|Swift|Java|Kotlin|Python|Ruby|Lua|PHP|Haskell|OCaml|Elm|Erlang|JavaScript|TypeScript|JS|Node(?=\.js)|Solidity|GLSL|SQL)\b)`;
const SYSTEM = String.raw`\b(?:g?libc|musl|POSIX|[Pp]osix|Win32|WinAPI|Linux|Windows|macOS|Darwin|BSD|WASI)\b`;
const OUTSIDER = String.raw`(?:${LANGUAGE}|${SYSTEM}|\b[Uu]pstream\b|\bspec(?:ification)?\b)`;
const FORMAT = String.raw`\b(?:JSON|YAML|TOML|XML|HTML|CSS|HTTP|CSV|protobuf)\b`;
const OUTSIDE_KIND =
  "(?:function|call|syscall|method|macro|key|field|property|attribute|header|element|column|keyword|constant)s?";
const OTHER_LANGUAGE = new RegExp(LANGUAGE);
const OWNED_OUTSIDE = new RegExp(
  String.raw`(?:${OUTSIDER}['’]s|\b(?:g?libc|POSIX|Win32|C)|(?:${OUTSIDER}|${FORMAT}) ${OUTSIDE_KIND}|\b(?:syscall|system call)s?) $`,
);
const OUTSIDER_BEFORE = new RegExp(
  String.raw`${OUTSIDER}(?:['’]s(?: [\w-]+){0,3}|(?: [\w-]+)?:?) $`,
);
const OUTSIDER_AFTER = new RegExp(
  String.raw`^(?: \w+)? (?:in|of|from) (?:the )?(?:(?!${SYSTEM})${OUTSIDER}|(?:\w+ )?standard\b(?! (?:lib|in|out|err)))`,
);
const OTHER_CODE = String.raw`://|\b(?:mirror(?:s|ed|ing)?|upstream|spec(?:s|ification)?|rfc ?\d*|port(?:ed)? (?:of|from)|modell?ed (?:on|after)|inspired by|(?:taken|copied|adapted|translated) from|(?:equivalent|analog(?:ue)?|counterpart) (?:of|in)|reference implementation)\b`;
const OTHER_TIME = String.raw`\b(?:based on|equivalent to|corresponds? to|former(?:ly)?|previously|legacy|the old|used to be|removed|replace(?:s|d|ment for)|future|planned|not yet|todo|hypothetical)\b`;
const OF_OTHER_CODE = new RegExp(OTHER_CODE, "i");
const ELSEWHERE = new RegExp(`${OTHER_CODE}|${OTHER_TIME}`, "i");

/** As in "libc `read`", "Rust's `Vec`" and "the JSON key `kind`". */
export function isOwnedOutside({ before, after }: Words): boolean {
  return (
    OWNED_OUTSIDE.test(before) || /^ (?:syscall|system call)|^ (?:in|of|from) g?libc/.test(after)
  );
}

/** Looser: "a Lua `Value`" may as well be a type of the project. */
export function standsByOutsider({ before, after }: Words): boolean {
  return OUTSIDER_BEFORE.test(before) || OUTSIDER_AFTER.test(after);
}

export function speaksOfOtherCode({ before, after }: Words): boolean {
  const sentence = `${before} ${after}`.replace(/`[^`]*`/g, "``");
  return OF_OTHER_CODE.test(sentence) || OTHER_LANGUAGE.test(sentence);
}

/** Whether the paragraph around `span` speaks of other code, or of the past or the future. */
export function pointsElsewhere(text: string, span: Span): boolean {
  const prose = paragraphAround(text, span);
  return ELSEWHERE.test(prose) || OTHER_LANGUAGE.test(prose);
}

/** On one line, and without its code. */
function paragraphAround(text: string, span: Span): string {
  const before = text.slice(Math.max(0, span.start - PARAGRAPH_REACH), span.start);
  const after = text.slice(span.end, span.end + PARAGRAPH_REACH);
  const paragraph = `${before.split(/\n\s*\n/).at(-1)!} ${after.split(/\n\s*\n/)[0]!}`;
  return paragraph.replace(/`[^`]*`/g, "``").replace(/\s+/g, " ");
}

const TO_COME =
  /\b(?:future|planned|not yet|todo|hypothetical|eventually|lands? in|to be (?:added|written)|will (?:be added|land|add)|could (?:add|become)|(?:swap|switch) \S+ (?:for|to))\b/i;
const CHANGE_STORY =
  /\b(?:renamed from|formerly|used to (?:be|have|live)|retired|(?:was|were) (?:renamed|replaced)|before (?:PR|this change)|— now an?)\b/i;

export function speaksOfFuture({ before, after }: Words): boolean {
  return TO_COME.test(`${before} ${after}`.replace(/`[^`]*`/g, "``"));
}

/** Whether the paragraph tells how the code came to be, and so names what it was. */
export function tellsOfChange(text: string, span: Span): boolean {
  return CHANGE_STORY.test(paragraphAround(text, span));
}

export function namesOtherLanguage(prose: string): boolean {
  return OTHER_LANGUAGE.test(prose);
}

const FILES =
  /\b(?:(?:lock|log)?file(?:name)?s?|paths?|director(?:y|ies)|folders?|disk|urls?|hosts?)\b/i;

export function speaksOfFiles(text: string, { start, end }: Span): boolean {
  return FILES.test(text.slice(Math.max(0, start - SENTENCE_REACH), end + SENTENCE_REACH));
}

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

const DETERMINER = /\b(?:an?|the|each|every|any|no|some|this|one) $/i;
/** Any word but a verb or a small word. */
const NOUN =
  /^ (?!(?:\w+[^s]s|\w+ed|\w+ing|\w+ly|has|was|are|were|have|must|will|should|may|can|cannot|could|would|with|without|within|into|onto|from|and|but|not|for|that|which|when|while|until|after|before|unless|than|then|given|set|here|above|below|instead|itself)\b)([a-z]{3,})/;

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

/** "instruction" in "the `mov` instruction". */
export function nounAfter(words: Words): string | undefined {
  return hasDeterminer(words) ? NOUN.exec(words.after)?.[1] : undefined;
}

const OUTSIDE_NOUN =
  "(?:key|flag|option|propert|attribute|keyword|(?:sub)?command|header|column|statement|expression|instruction|opcode|block|node|element|module|file|folder|director|program|tool|event|message|request|directive|section|string|word|prefix|suffix|crate|package|librar)(?:s|y|ies)?";
const OUTSIDE_NOUN_AFTER = new RegExp(String.raw`^(?:-| ${OUTSIDE_NOUN}\b)`);
const OUTSIDE_NOUN_BEFORE = new RegExp(
  String.raw`\b(?:${OUTSIDE_NOUN}|named|called|(?:stored|written|saved|sent|shown|printed|known|\w+(?:ized|coded)|exported|exposed) as) $`,
);

/** Whether a noun beside it makes it the name of a key, a command or the like. */
export function namesOtherKind({ before, after }: Words): boolean {
  return OUTSIDE_NOUN_AFTER.test(after) || OUTSIDE_NOUN_BEFORE.test(before);
}

/** "Wayland `commit`": a capital that no sentence's start explains. */
export function followsProperNoun({ before }: Words): boolean {
  return /[\w,] [A-Za-z]*[A-Z][\w+#]* $/.test(before);
}

/** "Godot `Tween.step` equivalent": the sentence compares the code with another's. */
export function isCounterpart({ after }: Words): boolean {
  return /^ (?:equivalent|analog(?:ue)?|counterpart)\b/.test(after);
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
