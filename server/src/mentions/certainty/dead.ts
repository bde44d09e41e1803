// When a name that leads nowhere was surely meant as one of this code. Most such names are prose or
// C, so it takes a sign. Whether the name exists elsewhere in the project is for a lint to survey.

import { wordsOfName } from "../../syntax/name-words";
import type { Context } from "../context";
import * as cues from "../cues";
import { isFileName } from "../file-names";
import { isWithin } from "../nearness";
import { slipsAmong, slipsNear } from "../slips";
import type { Claim, Doubt, Evidence } from "./evidence";
import { LIKE_PARAMETER, LIKE_PARAMETER_DOUBTS } from "./like-parameter";
import { SHORTHANDS } from "./shorthands";

const MIN_NAME_LENGTH = 5;
const MAX_PIECES = 200;
/** A shorter first word is mostly the prefix of a C library, as in `glClear` and `vkCreateDevice`. */
const CAMEL_CASE = /^[a-z]{3,}\d*[A-Z][A-Za-z\d]*$/;
/** What stands before a type: a sigil, or a place that takes only types. */
const TYPE_PREFIX = /(?:(?:^|[\s(,?\]!])[?*]|\[[^[\]]*\]|[*\]]const |\w!)$/;
const TYPE_ARGUMENT =
  /(?:^!|@(?:sizeOf|alignOf|bitSizeOf|as)\(|\b[A-Z]\w*\((?:[^()]*, )?|\w: |\}!)$/;

export const DEAD_CLAIMS: readonly Claim[] = [
  { name: "dead-address", holds: ({ missing, mention }) => !!missing && mention.place === "link" },
  { name: "dead-entry", holds: ({ missing, mention }) => !!missing && mention.place === "entry" },
  { name: "missing-member", holds: ({ missing }) => missing !== undefined },
  LIKE_PARAMETER,
  {
    name: "slip",
    holds: (it) => isWholeSpan(it) && it.isLone && slipsNear(it.context, it.part).length > 0,
  },
  { name: "path-from-type", holds: isPathFromType },
  {
    name: "error-name",
    holds: ({ mention: { form, place }, part }) =>
      form === "error" &&
      place !== "fence" &&
      place !== "inside-span" &&
      /^[A-Z]\w{3}/.test(part.name),
  },
  {
    name: "camel-case",
    isWeak: true,
    holds: (it) => isWholeSpan(it) && it.isLone && CAMEL_CASE.test(it.part.name),
  },
];

const MEMBER = ["missing-member"];
const UNROOTED = ["slip", "path-from-type", "error-name", "camel-case"];

export const DEAD_DOUBTS: readonly Doubt[] = [
  {
    name: "in-expression",
    against: MEMBER,
    holds: (it) => isInExpression(it) && !isSlipInSpan(it),
  },
  { name: "placeholder", against: [...MEMBER, ...UNROOTED], holds: isPlaceholder },
  { name: "syntax", against: MEMBER, holds: ({ words }) => cues.showsSyntax(words) },
  { name: "to-come", against: MEMBER, holds: (it) => !it.isOfStd && cues.speaksOfFuture(it.words) },
  {
    name: "story-of-change",
    against: MEMBER,
    holds: ({ context, mention }) => cues.tellsOfChange(context.prose.text, mention.piece),
  },
  ...SHORTHANDS,
  {
    name: "points-elsewhere",
    against: [...UNROOTED, LIKE_PARAMETER.name],
    holds: ({ context, mention }) => cues.pointsElsewhere(context.prose.text, mention.piece),
  },
  { name: "spelt-for-callers", against: ["dead-entry"], holds: isSpeltForCallers },
  ...LIKE_PARAMETER_DOUBTS,
];

function isWholeSpan({ mention }: Evidence): boolean {
  return mention.place === "span";
}

/** The last part of `Lamp.switchOn`, whose type is not in scope. */
function isPathFromType(it: Evidence): boolean {
  const { mention, index, part, resolution } = it;
  const { form, parts } = mention;
  if (form !== "name" || index === 0 || index < parts.length - 1 || isFileName(parts)) return false;
  // A start in scope may have members that we cannot list, as an import that is not fetched has.
  if (resolution.tier && isWithin(resolution.tier.nearness, "scope")) return false;
  if (part.name.length < MIN_NAME_LENGTH || !/^\w+$/.test(part.name)) return false;
  return /^[A-Z].*[a-z]/.test(parts[0]!.name) && mention.place !== "link" && !isInExpression(it);
}

/** There a start other than `std` is too often a namesake of what is meant, unless the path is a type. */
function isInExpression({ mention: { place, piece, parts, start }, isOfStd }: Evidence): boolean {
  if (place === "span" || isOfStd) return false;
  if (place === "fence") return true;
  const before = piece.code.slice(0, start - piece.codeStart).slice(-100);
  const isType = /^[A-Z].*[a-z]|^[A-Z]$/.test(parts.at(-1)!.name);
  return !TYPE_PREFIX.test(before) && !(isType && TYPE_ARGUMENT.test(before));
}

function isSlipInSpan({ mention, missing, part }: Evidence): boolean {
  const members = mention.place === "fence" ? [] : missing!.candidates();
  return (
    slipsAmong(
      members.map(({ member }) => member),
      part,
    ).length > 0
  );
}

/** A name that stands for any: `fooBar`, `SomeError`, or `NodeName` beside `visitNodeName`. */
export function isPlaceholder({
  part: { name },
  context,
}: {
  part: { name: string };
  context: Context;
}): boolean {
  const words = wordsOfName(name);
  if (words.some((word) => /^(?:foo|baz|xxx+|xyz)$/.test(word))) return true;
  if (words.length > 1 && /^(?:some|my|your)$/.test(words[0]!)) return true;
  const tail = /[A-Z][a-z]+(?:Name|Kind)$/.exec(name)?.[0];
  const sharesTail = ({ code }: { code: string }): boolean =>
    code.endsWith(tail!) && code.split(".").at(-1) !== name;
  return tail !== undefined && context.prose.pieces.slice(0, MAX_PIECES).some(sharesTail);
}

/** A function that another language calls may list its parameters as they are spelt there. */
function isSpeltForCallers({ mention: { entry }, part: { name } }: Evidence): boolean {
  if (!/^[a-z]+[A-Z]/.test(name) && !cues.namesOtherLanguage(entry!.text)) return false;
  const words = wordsOfName(name).join("_");
  return entry!.parameters!.names.some((each) => each.includes("_") && each.startsWith(words));
}
