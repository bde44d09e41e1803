// Words that give a name to another language, project or format, or make it a file's.

import type { Span } from "../../syntax/span";
import { paragraphAround, SENTENCE_REACH, type Words } from "./words";

const CREDIT =
  /\b(?:(?:based|modell?ed|patterned) (?:off (?:of )?|up)?(?:on|after)?|(?:copy|port|fork|clone|version|variant|subset|re-?implementation|rewrite|adaptation) of|inspired by|mirror(?:s|ing)|(?:derived|borrowed|lifted|stolen|extracted) from|stand-in for|shim for) ?(?:[\w'’-]+ ){0,3}$/i;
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
const FILES =
  /\b(?:(?:lock|log)?file(?:name)?s?|paths?|director(?:y|ies)|folders?|disk|urls?|hosts?)\b/i;

export function isCredited({ before }: Words): boolean {
  return CREDIT.test(before) && !/^(?:Returns?|Makes?|Creates?|Takes?|Gets?|Owned)\b/.test(before);
}

/** "Godot `Tween.step` equivalent": the sentence compares the code with another's. */
export function isCounterpart({ after }: Words): boolean {
  return /^ (?:equivalent|analog(?:ue)?|counterpart)\b/.test(after);
}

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

export function namesOtherLanguage(prose: string): boolean {
  return OTHER_LANGUAGE.test(prose);
}

export function speaksOfFiles(text: string, { start, end }: Span): boolean {
  return FILES.test(text.slice(Math.max(0, start - SENTENCE_REACH), end + SENTENCE_REACH));
}
