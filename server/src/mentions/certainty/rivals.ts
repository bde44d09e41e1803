// Other things of the same name close by, which a reader could take a mention for.

import { withoutRepeats, type Declaration } from "../../resolve/evaluate/declaration";
import { resolveAt } from "../../resolve/evaluate/names";
import type { ContainerType } from "../../resolve/evaluate/values";
import { isDeclaration } from "../../syntax/outline";
import { kindWordOf } from "../cues";
import { follow } from "../follow";
import { startsInScope } from "../scope";
import * as around from "../surroundings";
import { distinct } from "../wide";
import { companyOf } from "../wide/company";
import { canBeCalled, isTag, membersIn } from "../wide/tier";
import type { Doubt, Evidence } from "./evidence";

const WORD = ["in-scope", "typed-literal"];
const MAX_USES = 8;

export const RIVALS: readonly Doubt[] = [
  { name: "rival-in-scope", against: ["in-scope", "path"], holds: hasRivalInScope },
  {
    name: "rival-in-signature",
    against: WORD,
    holds: (it) => hasRivalIn(it, around.signatureTypes(it.context)),
  },
  {
    name: "rival-in-field",
    against: WORD,
    holds: (it) => hasRivalIn(it, around.fieldTypes(it.context, !it.isParameter)),
  },
  {
    // In "`Pool.init` and its `size`" the comment itself brings the rival.
    name: "rival-in-company",
    against: ["in-scope"],
    holds: (it) => !it.isParameter && hasRivalIn(it, companyOf(it.context)),
  },
  {
    name: "rival-of-slice",
    against: ["in-scope"],
    holds: ({ context, part }) => around.mayBeOfSlice(context, part.name),
  },
  { name: "rival-in-body", against: ["in-scope"], holds: hasRivalInBody },
  { name: "rival-in-system", against: ["in-scope"], holds: wrapsSystemCall },
];

/** Whether `declaration` is the kind of thing that the sentence says, if it says one. */
export function fitsKindWord({ mention, words }: Evidence, declaration: Declaration): boolean {
  const word = mention.place === "span" && mention.parts.length === 1 && kindWordOf(words);
  if (!word || declaration.kind !== "member") return true;
  const { member } = declaration;
  // "A `Slice` field" is a field of that type.
  if (isDeclaration(member) && /^[A-Z]/.test(member.name)) return true;
  if (word === "field") return member.kind === "field";
  if (word === "param" || word === "arg") return member.kind === "parameter";
  if (word === "tag" || word === "variant") return isTag(declaration);
  return member.kind === "parameter" ? word === "function" : canBeCalled(member);
}

function hasRivalInScope(it: Evidence): boolean {
  const { context, mention, resolution, index } = it;
  const parts = mention.parts.slice(0, resolution.steps.length);
  const readings = startsInScope(context, parts[0]!.name).map(({ declaration }) =>
    follow([declaration], parts),
  );
  return hasRival(
    it,
    readings.flatMap(({ target, steps }) => (target ? steps[index]![0]! : [])),
  );
}

function hasRivalIn(it: Evidence, types: readonly ContainerType[]): boolean {
  return hasRival(it, membersIn(types, it.part.name, true));
}

/** The code says `posix.read`, `inner.deinit` or `c.Value`, or its body spells the name in a string. */
function hasRivalInBody(it: Evidence): boolean {
  const { context, part, isParameter } = it;
  const subject = around.subjectOf(context);
  if (isParameter || !subject || subject.definedContainer || !/^\w+$/.test(part.name)) return false;
  const { file, start, end, body } = subject;
  const code = file.text.slice(start, end);
  if (body && code.includes(`"${part.name}"`)) return true;
  const uses = [...code.matchAll(new RegExp(String.raw`(?<=[\w)\]?]\.)${part.name}\b`, "g"))];
  return uses.slice(0, MAX_USES).some(({ index }) => {
    const meanings = resolveAt(file, start + index, context.env)?.declarations;
    return meanings === undefined || hasRival(it, meanings);
  });
}

/** What a thin wrapper's name means may be the call that it makes. */
function wrapsSystemCall({ member, part }: Evidence): boolean {
  if (member?.body === undefined || !/^\w+$/.test(part.name)) return false;
  const call = new RegExp(String.raw`\b(?:c|libc|system|posix|linux|windows)\.${part.name}\(`);
  return call.test(member.file.text.slice(member.body.start, member.body.end));
}

function hasRival(it: Evidence, namesakes: readonly Declaration[]): boolean {
  const { part, mention, resolution, index } = it;
  const rivals = withoutRepeats(namesakes).filter((each) => {
    if (each.kind !== "member") return true;
    if (mention.form !== "name" && isDeclaration(each.member)) return false;
    return (!part.isCalled || canBeCalled(each.member)) && fitsKindWord(it, each);
  });
  const meant = distinct(resolution.steps[index]!);
  return rivals.length > 0 && distinct([...meant, ...rivals]).length > meant.length;
}
