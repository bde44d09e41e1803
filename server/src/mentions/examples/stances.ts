// What a heading, an introduction or a comment says of the code that follows it.

import { lineEnd, lineStart } from "../../syntax/lines";

/** `wrong` is also old, planned or imagined. */
export type Stance = "wrong" | "right" | undefined;

const END = String.raw`(?=\s*(?:$|[-–—:(,.!*_)]|v?\d))`;
const KIND = String.raw`(?: (?:api|way|code|style|syntax|usage|example|version|pattern|approach|form|behaviou?r))?`;
const label = (words: string): RegExp =>
  new RegExp(String.raw`^[\W_]*(?:the )?(?:${words})${KIND}${END}`, "i");

const WRONG_LABEL = label(
  String.raw`before|old|was|previous(?:ly)?|formerly|legacy|deprecated|removed|obsolete|wrong|incorrect|invalid|bad|broken|don['’]?t(?: do this)?|do not|avoid|never|not this|instead of|mistake|problem|error|fails?|planned|proposed|future|desired|ideal`,
);
const RIGHT_LABEL = label(
  String.raw`after|new|now|current(?:ly)?|right|correct|valid|good|better|ok|fix(?:ed)?|solution|do(?: this)?|prefer(?:red)?|recommended|instead`,
);
const SAYS_WRONG = new RegExp(
  [
    String.raw`[❌✗✘🚫⛔]`,
    String.raw`(?:\bnot|n['’]t|\bno longer|\bfails? to|\bnever) (?:even )?(?:compile|work|build|exist|type-?check)\b`,
    String.raw`\bcompil(?:e|er|ation|e[- ]time) (?:error|failure)|\b(?:will|would) (?:fail|error)\b`,
    String.raw`\b(?:is|are) (?:wrong|incorrect|a mistake|rejected|not (?:allowed|valid|possible|supported))\b`,
    String.raw`\b(?:incorrect|invalid|wrong|bad)\W+(?:code|usage|examples?)\b`,
    String.raw`\b(?:don['’]?t|do not|never) (?:do|write) (?:this|it|the following)\b`,
    String.raw`\b(?:used to (?:be|have|take|work|look|need|require)|previously|formerly|(?:old|older|earlier|previous) (?:api|way|code|syntax|versions?|releases?))\b`,
    String.raw`\b(?:before|until|prior to|up to) (?:zig |version |release )?v?\d+\.\d`,
    String.raw`\b(?:in|on|for|with) (?:zig |version )v?\d+\.\d+\S* (?:and|or) (?:earlier|older|below)`,
    String.raw`\bnot (?:yet )?(?:implemented|available|supported)\b|\bnot yet\b|\bcoming soon\b`,
    String.raw`\b(?:pseudo-?\s?code|hypothetical|imaginary|conceptual(?:ly)?|planned|proposed|(?:in the|a) future)\b`,
    String.raw`\b(?:might|could|would|will) (?:eventually )?look\b`,
  ].join("|"),
  "iu",
);
const SAYS_RIGHT = /\binstead\W*$|\b(?:write|use|do) this\b|\bnow\b|\bbecomes\b/i;

const OTHER_TIME =
  /\b(?:change ?log|release notes|version history|what['’]s new|roadmap|todo|wish ?list|planned|proposed|proposal|future (?:work|plans?|api|ideas?|directions?|enhancements?|improvements?|extensions?|features?)|not (?:yet )?implemented|deprecated|legacy)\b/i;
const COMPARING =
  /\b(?:migrat\w+|upgrad\w+|breaking|mistakes?|pitfalls?|gotchas?|anti-?patterns?|troubleshooting)\b/i;
const VERSION = /\bv?\d+\.\d+/;

/** A `mixed` section shows both, and its examples count only if they say that they are right. */
export function stanceOfHeading(heading: string, depth: number): Stance | "mixed" {
  if (COMPARING.test(heading)) return VERSION.test(heading) ? "wrong" : "mixed";
  const isRelease =
    depth > 0 && /^\W*(?:version |release )?v?\d+\.\d+\.\d|^\W*v\d+\.\d/i.test(heading);
  // `Error` and `Future` are also the names of types.
  const isLabel = WRONG_LABEL.test(heading) && !/^\W*(?:error|future)/i.test(heading);
  return isRelease || isLabel || OTHER_TIME.test(heading) || /[❌🚫⛔]/u.test(heading)
    ? "wrong"
    : undefined;
}

/** The last sentence that says anything decides, as in "That was wrong. Write this:". */
export function stanceOfIntroduction(paragraph: string): Stance {
  const words = paragraph
    .slice(-600)
    .replace(/<[^<>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();
  const sentences = words.split(/(?<=[.!?]) /).slice(-2);
  if (/\binstead of(?: \w+ing)?(?: this)?\W*$/i.test(words)) return "wrong";
  return sentences
    .map((each) => stanceOfWords(each) ?? (SAYS_RIGHT.test(each) ? "right" : undefined))
    .findLast(Boolean);
}

/** A comment behind a statement speaks of that, and one on its own line of all up to the next that takes one. */
export function stanceOfCode(code: string, offset: number): Stance {
  const rest = code.slice(lineStart(code, offset), offset + 2000);
  const semicolon = rest.indexOf(";");
  const statement = rest.slice(0, lineEnd(rest, Math.max(0, semicolon)));
  for (const [, comment] of statement.matchAll(/\S[ \t]*\/\/(.*)/g)) {
    const stance = stanceOfWords(comment!);
    if (stance) return stance;
  }
  const above = code.slice(Math.max(0, offset - 4000), offset).matchAll(/^[ \t]*\/\/(.*)/gm);
  const stances = Array.from(above, ([, comment]) => stanceOfWords(comment!));
  return stances.findLast(Boolean);
}

function stanceOfWords(words: string): Stance {
  if (WRONG_LABEL.test(words) || SAYS_WRONG.test(words)) return "wrong";
  return RIGHT_LABEL.test(words) || /[✅✓✔]/u.test(words) ? "right" : undefined;
}
