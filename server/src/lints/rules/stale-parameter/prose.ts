// A name in a function's prose that leads nowhere, beside a like parameter that the docs never name.

import type { Code } from "../../../comments/doc-comment";
import type { Environment } from "../../../resolve/evaluate/environment";
import { parseReference, resolveReference } from "../../../mentions";
import { wordsOfName } from "../../../syntax/name-words";
import { Tokenizer } from "../../../syntax/tokenizer";
import { Token } from "../../../syntax/tokens";
import { pointsElsewhere } from "../../../mentions/cues";
import { respelling, type Comment, type Violation } from "../../rule";
import type { Parameters } from "./parameters";

/** A name, or its length or a slice of it. */
const NAME = /^[a-z][a-z\d_]*(?=$|\.len\b|\[)/;
const MAX_EXTRA_WORDS = 2;
const MAX_PARAMETERS = 32;
const MAX_ENTRIES = 200;
/** After these a name stands for a kind of thing, or for a part of something else. */
const DETERMINER = /(?:\b(?:an?|the|each|every|its|their|whose|any|no|this|one)|['’]s|s['’])\s+$/i;
/** Any word but a verb, a small word, or one that says that a parameter is meant. */
const NOUN =
  /^\s+(?!(?:\w+s|\w+ed|must|will|should|may|can|with|from|and|for|that|which|when|param\w*|arg\w*)\b)[a-z]{3}/;
const OTHER_NOUN =
  /^(?:['’]?s\b|-|\s+(?:field|flag|key|tag|option|propert|attribute|member|method|function|keyword|command|header|column|variant|statement|expression|instruction|block|node|element|module|file|syscall|type)(?:s|y|ies)?\b)/;

export function renamedInProse(
  comment: Comment,
  parameters: Parameters,
  described: ReadonlySet<string>,
  env: Environment,
): Violation[] {
  const { codeSpans, parsed, block } = comment;
  const { owner } = parameters;
  if (owner.kind !== "function" || parameters.list.members.length > MAX_PARAMETERS) return [];
  let named: Set<string> | undefined;
  let used: Set<string> | undefined;
  return codeSpans.flatMap((code) => {
    const name = code.closed ? NAME.exec(code.text)?.[0] : undefined;
    if (name === undefined || parameters.has(name)) return [];
    // `count` may well be said of both `a_count` and `b_count`.
    const [meant, other] = parameters.names.filter((each) => isAlike(name, each));
    if (meant === undefined || other !== undefined) return [];
    if (!standsAlone(comment, code, name, parameters) || namesAKind(comment, name)) return [];
    named ??= new Set(codeSpans.flatMap(({ text }) => text.split(/\W+/)));
    if (named.has(meant) || described.has(meant) || isRoutine(meant, parameters)) return [];
    if ((used ??= wordsInCode(parameters)).has(name)) return [];
    const path = parseReference(name);
    if (path === undefined || pointsElsewhere(parsed.text, code)) return [];
    if (resolveReference(block, path, env, "fields").target || parameters.knows(name)) return [];
    const span = comment.inFile({
      start: code.content.start,
      end: code.content.start + name.length,
    });
    return {
      ...span,
      message: `\`${owner.name}\` has no parameter named \`${name}\`: is \`${meant}\` meant?`,
      fixes: () => [respelling(span, meant)],
    };
  });
}

/** As `buffer` is to `dest_buffer`, or `ver` and `version` are to each other. */
function isAlike(written: string, parameter: string): boolean {
  if (parameter.startsWith(written) || written.startsWith(parameter)) {
    if (/^[a-z]+$/.test(written) && /^[a-z]+$/.test(parameter)) return true;
  }
  if (parameter.length <= written.length) return false;
  const [ours, theirs] = [wordsOfName(written), wordsOfName(parameter)];
  const extra = theirs.length - ours.length;
  return extra > 0 && extra <= MAX_EXTRA_WORDS && ours.every((word) => theirs.includes(word));
}

/** Whether the sentence uses it as it would a parameter. */
function standsAlone(comment: Comment, code: Code, name: string, parameters: Parameters): boolean {
  const { text } = comment.parsed;
  const { start, end } = code;
  const [before, after] = [text.slice(Math.max(0, start - 20), start), text.slice(end, end + 20)];
  // A single letter is mathematics, unless it heads an entry in a list of parameters.
  if (name.length === 1) return headsEntry(text, code) && isAmongParameters(comment, parameters);
  if (/^\s+(?:param|arg)/.test(after)) return true;
  return !DETERMINER.test(before) && !OTHER_NOUN.test(after);
}

/** After "the `before` region", a bare `before` is that region too. */
function namesAKind({ codeSpans, parsed: { text } }: Comment, name: string): boolean {
  return codeSpans
    .slice(0, MAX_ENTRIES)
    .some(
      (code) =>
        code.text === name &&
        DETERMINER.test(text.slice(Math.max(0, code.start - 20), code.start)) &&
        NOUN.test(text.slice(code.end, code.end + 20)),
    );
}

function headsEntry(text: string, { start, end }: Code): boolean {
  const before = text.slice(Math.max(0, start - 20), start);
  return /(?:^|\n) *(?:[-*+] +)?$/.test(before) && /^(?::| [–—-])/.test(text.slice(end, end + 2));
}

function isAmongParameters({ codeSpans, parsed }: Comment, parameters: Parameters): boolean {
  const heads = codeSpans.slice(0, MAX_ENTRIES).filter((code) => headsEntry(parsed.text, code));
  return heads.length === 1 || heads.some(({ text }) => parameters.has(text));
}

/** Docs seldom name these, so that they are left over says nothing. */
function isRoutine(name: string, parameters: Parameters): boolean {
  return name === "io" || parameters.isReceiver(name) || /Allocator$/.test(parameters.typeOf(name));
}

/** Those of the function's signature and body, with its strings. */
function wordsInCode({ owner }: Parameters): Set<string> {
  const words = new Set<string>();
  const tokens = new Tokenizer(owner.file.text, owner.start);
  while (tokens.nextCode() !== Token.End && tokens.start < owner.end) {
    for (const word of tokens.value.split(/\W+/)) words.add(word);
  }
  return words;
}
