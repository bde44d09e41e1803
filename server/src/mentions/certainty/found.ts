// When a name that resolves can mean nothing else. An edit may rest on that, so any doubt counts.

import { basename } from "node:path";
import { kindOf } from "../../resolve/kinds";
import { isDeclaration } from "../../syntax/outline";
import { typeTextOf } from "../../syntax/outline/signature";
import { ADDRESS } from "../address";
import * as cues from "../cues";
import { ENTRY } from "../entries";
import { EXAMPLE_CODE, EXAMPLE_LOCAL } from "../example";
import { areValues } from "../follow";
import { isWithin } from "../nearness";
import { memberOf, subjectOf } from "../surroundings";
import { isCompound, isTypeName } from "../wide/name-shapes";
import { isTag } from "../wide/tier";
import { writtenPaths } from "../written-paths";
import type { Claim, Doubt, Evidence } from "./evidence";
import { fitsKindWord, RIVALS } from "./rivals";

export const FOUND_CLAIMS: readonly Claim[] = [
  { name: "address", holds: ({ resolution }) => resolution.tier === ADDRESS },
  {
    name: "entry",
    holds: ({ resolution, isParameter, isLone, context, mention }) =>
      resolution.tier === ENTRY ||
      (isParameter && isLone && cues.headsEntry(context.prose.text, mention.piece)),
  },
  { name: "example", holds: (it) => it.mention.place === "fence" && followsZigRules(it) },
  {
    name: "path",
    holds: (it) => isInProse(it) && it.resolution.steps.length > 1 && startsInScope(it),
  },
  { name: "in-scope", holds: (it) => isInProse(it) && isFoundInScope(it) },
  { name: "typed-literal", holds: (it) => it.mention.place !== "fence" && hasGivenType(it) },
];

const NAME = ["in-scope"];
const WORD = ["in-scope", "typed-literal"];
const CODE_NOUN =
  /^(?:field|function|method|member|param|arg|variable|constant|type|struct|enum|union|tag|variant|value|namespace|declaration|error|slice|pointer|buffer|array|list|instance|object|call)/;

export const FOUND_DOUBTS: readonly Doubt[] = [
  {
    // It is often the name of what the declaration wraps, or of its key in some format.
    name: "own-name",
    against: NAME,
    holds: (it) =>
      it.isLone &&
      !it.isParameter &&
      it.member === memberOf(it.context) &&
      !(it.mention.place === "span" && cues.opensSentence(it.words)),
  },
  // Other files go on calling the type by its file's name.
  { name: "file-name", against: [...NAME, "path"], holds: isOwnFileName },
  { name: "other-kind", against: WORD, holds: (it) => !fitsKindWord(it, it.declaration!) },
  {
    // `vector.extract` and `slice.len` are not of the module or the function that is called so.
    name: "dead-end",
    against: NAME,
    holds: (it) =>
      !it.isLone &&
      !isTypeName(it.part.name) &&
      !it.part.isCalled &&
      !areValues([it.declaration!]) &&
      !it.isParameter,
  },
  {
    // An import's name is also that of a program, a format or a topic.
    name: "module-word",
    against: NAME,
    holds: (it) =>
      it.isLone && /^[a-z\d]+$/.test(it.part.name) && kindOf(it.declaration!) === "module",
  },
  { name: "declared-in-span", against: [...NAME, "path"], holds: isDeclaredInSpan },
  { name: "operand", against: [...NAME, "example"], holds: isOperand },
  {
    name: "argument-tag",
    against: ["typed-literal"],
    holds: ({ mention }) => mention.place === "inside-span" && /[({]/.test(mention.piece.code),
  },
  { name: "possessed", against: WORD, holds: (it) => isAlone(it) && cues.isPossessed(it.words) },
  {
    name: "of-another",
    against: NAME,
    holds: (it) => isOuterName(it) && !isTypeName(it.part.name) && cues.isPlacedOnAnother(it.words),
  },
  {
    name: "proper-noun",
    against: NAME,
    holds: (it) => isAlone(it) && cues.followsProperNoun(it.words),
  },
  { name: "other-noun", against: NAME, holds: (it) => isOuterName(it) && namesOtherThing(it) },
  {
    name: "requirement",
    against: NAME,
    holds: (it) => isOuterName(it) && takesAnyType(it) && cues.statesRequirement(it.words),
  },
  {
    name: "other-time",
    against: [...WORD, "path"],
    holds: (it) =>
      !startsAtParameter(it) && (cues.speaksOfPast(it.words) || cues.isDated(it.words)),
  },
  {
    name: "other-code",
    against: [...NAME, "path"],
    holds: (it) =>
      it.isLone && !isCompound(it.part.name)
        ? !it.isParameter && cues.speaksOfOtherCode(it.words)
        : !it.isOfStd && !it.isParameter && cues.standsByOutsider(it.words),
  },
  ...RIVALS,
];

function isOwnFileName({ member, part }: Evidence): boolean {
  if (member?.container.kind !== "file" || member.isPublic || !member.valueSpan) return false;
  const { file, valueSpan } = member;
  const isThis = file.text.slice(valueSpan.start, valueSpan.end).trim() === "@This()";
  return isThis && basename(file.path, ".zig") === part.name;
}

function isInProse({ mention: { form, place } }: Evidence): boolean {
  return form === "name" && place !== "fence" && place !== "link";
}

function isFoundInScope({ resolution: { tier } }: Evidence): boolean {
  return isWithin(tier!.nearness, "scope");
}

/** A reader knows `self` and the package's modules without a declaration. */
function startsInScope(it: Evidence): boolean {
  const { name, nearness } = it.resolution.tier!;
  return isFoundInScope(it) || nearness === "module" || name === "self";
}

function startsAtParameter({ resolution }: Evidence): boolean {
  const [start] = resolution.steps[0]!;
  return start?.kind === "member" && start.member.kind === "parameter";
}

/** Code sees no field, and the `allocator` of an example is not the parameter of that name. */
function followsZigRules(it: Evidence): boolean {
  const { tier, steps } = it.resolution;
  if (tier === EXAMPLE_LOCAL || tier === EXAMPLE_CODE) return true;
  const start = steps[0]![0]!;
  if (it.mention.form !== "name" || !startsInScope(it)) return false;
  return start.kind !== "member" || isDeclaration(start.member) || it.index > 0;
}

/** A tag or an error of the signature's types, or of the documented field's. */
function hasGivenType({ mention: { form }, resolution, declaration, context }: Evidence): boolean {
  const { name } = resolution.tier!;
  if (form === "error") return name === "signature-error";
  const documented = memberOf(context);
  const isBesideTag = name === "sibling-literal" && documented?.kind === "field";
  return form === "tag" && isTag(declaration!) && (name === "signature-tag" || isBesideTag);
}

/** The words around a span speak of it, and not of a name inside. */
function isAlone({ mention }: Evidence): boolean {
  return mention.place === "span" && mention.parts.length === 1;
}

function isOuterName(it: Evidence): boolean {
  return isAlone(it) && !it.isParameter;
}

/** `const depth = 3` and `depth: u8` may have a `depth` of their own. */
function isDeclaredInSpan({ mention: { place, piece, parts } }: Evidence): boolean {
  if (place !== "inside-span") return false;
  return writtenPaths(piece.code).some(({ form, role, parts: [first] }) => {
    const isTyped = form === "name" && /^: /.test(piece.code.slice(first!.end, first!.end + 2));
    return first!.name === parts[0]!.name && (role === "declared" || isTyped);
  });
}

/** `dst += imm` has variables of its own, unless they are data at hand. */
function isOperand({ mention, isLone, part, member, resolution }: Evidence): boolean {
  if (!isLone || mention.place === "span" || mention.isLocal || part.isCalled) return false;
  if (isCompound(part.name) || isTypeName(part.name) || member?.kind === "parameter") return false;
  const isArgument = /[({,] ?$/.test(
    mention.piece.code.slice(0, part.start - mention.piece.codeStart).slice(-2),
  );
  return member?.kind !== "field" || isArgument || !isWithin(resolution.tier!.nearness, "sibling");
}

function namesOtherThing({ words, part }: Evidence): boolean {
  if (isTypeName(part.name)) return false;
  const noun = isCompound(part.name) ? undefined : cues.nounAfter(words);
  return (noun !== undefined && !CODE_NOUN.test(noun)) || cues.namesOtherKind(words);
}

function takesAnyType({ context }: Evidence): boolean {
  const parameters = subjectOf(context)?.parameters?.members ?? [];
  return parameters.some((each) => /^(?:anytype|type)$/.test(typeTextOf(each) ?? ""));
}
