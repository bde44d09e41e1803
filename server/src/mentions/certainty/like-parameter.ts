// A name in a function's prose that leads nowhere, beside a like parameter that the docs never name.

import { wordsOfName } from "../../syntax/name-words";
import type { Member } from "../../syntax/outline";
import { Tokenizer } from "../../syntax/tokenizer";
import { Token } from "../../syntax/tokens";
import * as cues from "../cues";
import { entriesIn } from "../entries";
import { Parameters } from "../entries/parameters";
import type { Piece } from "../mention";
import { memberOf } from "../surroundings";
import type { Claim, Doubt, Evidence } from "./evidence";

/** A name, or its length or a slice of it. */
const NAME = /^[a-z][a-z\d_]*(?=$|\.len\b|\[)/;
/** What a parameter may hold in place of the thing that the prose names. */
const REPRESENTATION =
  /^(?:_?(?:ptr|idx|index|id|handle|hash|name|code|offset|len|length|size|count|type)|e?r)$/;
const MAX_EXTRA_WORDS = 2;
const MAX_PARAMETERS = 32;
const MAX_PIECES = 60;

export const LIKE_PARAMETER: Claim = {
  name: "like-parameter",
  holds: (it) => likeParameter(it) !== undefined,
};

const against = [LIKE_PARAMETER.name];

export const LIKE_PARAMETER_DOUBTS: readonly Doubt[] = [
  { name: "mathematics", against, holds: (it) => it.part.name.length === 1 && !headsItsEntry(it) },
  { name: "kind-of-thing", against, holds: namesKind },
  { name: "parameter-is-named", against, holds: isNamedAlready },
  { name: "routine-parameter", against, holds: isRoutine },
  {
    name: "word-of-the-code",
    against,
    holds: (it) => isInCode(memberOf(it.context)!, it.part.name),
  },
  // Any word with a `c` is like the parameter `c`.
  { name: "initial", against, holds: (it) => likeParameter(it)!.length === 1 },
  { name: "represented", against, holds: isRepresented },
];

/** `count` may well be said of both `a_count` and `b_count`, so it must be the only one. */
export function likeParameter({ context, mention, index, part }: Evidence): string | undefined {
  const { piece, start } = mention;
  const parameters = memberOf(context)?.parameters?.members ?? [];
  if (index > 0 || piece.kind !== "span" || start !== piece.codeStart) return undefined;
  if (parameters.length > MAX_PARAMETERS || NAME.exec(piece.code)?.[0] !== part.name)
    return undefined;
  const [meant, other] = parameters.filter(({ name }) => isAlike(part.name, name));
  return other ? undefined : meant?.name;
}

/** As `buffer` is to `dest_buffer`, or `ver` and `version` are to each other. */
export function isAlike(written: string, parameter: string): boolean {
  if (parameter.startsWith(written) || written.startsWith(parameter)) {
    if (/^[a-z]+$/.test(written) && /^[a-z]+$/.test(parameter)) return true;
  }
  if (parameter.length <= written.length) return false;
  const [ours, theirs] = [wordsOfName(written), wordsOfName(parameter)];
  const extra = theirs.length - ours.length;
  return extra > 0 && extra <= MAX_EXTRA_WORDS && ours.every((word) => theirs.includes(word));
}

function headsItsEntry(it: Evidence): boolean {
  const { text } = it.context.prose;
  const heads = spansOf(it).filter((piece) => cues.headsEntry(text, piece));
  const isAmongParameters =
    heads.length === 1 || heads.some(({ code }) => parametersOf(it).has(code));
  return heads.includes(it.mention.piece) && isAmongParameters;
}

/** "a `node`", "its `pool`", "`pool` flags". After "the `before` region", a bare `before` is that region too. */
function namesKind(it: Evidence): boolean {
  const { words, context, part } = it;
  const kind = cues.kindWordOf(words);
  if (kind) return kind !== "param" && kind !== "arg";
  if (cues.hasDeterminer(words) || cues.isPossessed(words) || cues.namesOtherKind(words))
    return true;
  return (
    /^['’]?s\b/.test(words.after) ||
    spansOf(it).some((piece) => {
      const noun =
        piece.code === part.name && cues.nounAfter(cues.wordsAround(context.prose.text, piece));
      return noun && !/^(?:param|arg)/.test(noun);
    })
  );
}

function isNamedAlready(it: Evidence): boolean {
  const meant = likeParameter(it)!;
  return (
    spansOf(it).some(({ code }) => code.split(/\W+/).includes(meant)) ||
    entriesIn(it.context).some(({ name }) => name === meant)
  );
}

/** `path` beside `path_ptr`, `write` beside `writer`, "`input` value" beside `input_json`: what it stands for. */
function isRepresented(it: Evidence): boolean {
  const [short, long] = [it.part.name, likeParameter(it)!].sort((a, b) => a.length - b.length);
  const isLonger =
    long!.startsWith(short!) &&
    (REPRESENTATION.test(long!.slice(short!.length)) || cues.qualifiesNoun(it.words));
  return isLonger && !/^(?:param|arg)$/.test(cues.kindWordOf(it.words) ?? "");
}

/** Docs seldom name these, so that they are left over says nothing. */
function isRoutine(it: Evidence): boolean {
  const [name, parameters] = [likeParameter(it)!, parametersOf(it)];
  return name === "io" || parameters.isReceiver(name) || /Allocator$/.test(parameters.typeOf(name));
}

/** In the function's signature and body, with its strings. */
function isInCode({ file, start, end }: Member, word: string): boolean {
  if (!file.text.slice(start, end).includes(word)) return false;
  const tokens = new Tokenizer(file.text, start);
  while (tokens.nextCode() !== Token.End && tokens.start < end)
    if (tokens.value.split(/\W+/).includes(word)) return true;
  return false;
}

function parametersOf({ context }: Evidence): Parameters {
  return Parameters.of(memberOf(context)!, context.env)!;
}

function spansOf({ context }: Evidence): Piece[] {
  return context.prose.pieces.slice(0, MAX_PIECES).filter(({ kind }) => kind === "span");
}
