// Paths that no compiler would take, and that a reader follows all the same.

import { isFieldLike, type Member } from "../../syntax/outline";
import { wordsOfName } from "../../syntax/name-words";
import { declarationOf } from "../../resolve/evaluate/declaration";
import type { ContainerType } from "../../resolve/evaluate/values";
import { areValues } from "../follow";
import { typeBehind } from "../members";
import { slipsAmong } from "../slips";
import { containersBehind } from "../surroundings";
import type { Doubt, Evidence } from "./evidence";

const MAX_MEMBERS = 1000;
const MAX_INNER_TYPES = 40;
const MAX_SKIPPED = 3;
const against = ["missing-member"];

export const SHORTHANDS: readonly Doubt[] = [
  { name: "accessor", against, holds: isAccessor },
  { name: "skipped-field", against, holds: skipsField },
  { name: "skipped-type", against, holds: skipsType },
  {
    name: "underscored",
    against,
    holds: (it) => membersOf(it).some(({ name }) => name === `_${it.part.name}`),
  },
  { name: "pattern", against, holds: isPattern },
  { name: "other-convention", against, holds: isInOtherConvention },
  { name: "word-after-field", against, holds: isWordAfterField },
];

/** `el.style` for `getStyle`. */
function isAccessor(it: Evidence): boolean {
  const { part, missing } = it;
  const isGetter = ({ kind, name }: Member): boolean =>
    kind === "function" &&
    /^[gs]et/.test(name) &&
    wordsOfName(name).slice(1).join("_") === part.name;
  return !part.isCalled && areValues(missing!.owners) && membersOf(it).some(isGetter);
}

/** `Options.port` for the field `Options.network.port`. */
function skipsField(it: Evidence): boolean {
  let types = ownerTypes(it);
  for (let depth = 0; depth < MAX_SKIPPED && !it.isOfStd; depth++) {
    types = types
      .flatMap(({ container, env }) => container.fields.map((field) => declarationOf(field, env)))
      .slice(0, MAX_INNER_TYPES)
      .flatMap((field) => containersBehind(typeBehind(field, false)));
    if (types.some(({ container }) => container.membersNamed(it.part.name).some(isFieldLike)))
      return true;
  }
  return false;
}

/** `bus.close` for the `Bus` in `bus.zig`. What std has moved one level down is no shorthand. */
function skipsType(it: Evidence): boolean {
  const { part, mention, isOfStd } = it;
  if (isOfStd || part !== mention.parts.at(-1)) return false;
  return membersOf(it).some((each) => each.definedContainer?.membersNamed(part.name).length);
}

/** `callVoid_X` for `callVoid_i32` and its like. */
function isPattern(it: Evidence): boolean {
  if (it.part.name === "X") return true;
  const pieces = it.part.name.split(/(?<=[a-z\d_])(?:XY|[XYN])(?![a-z])/);
  if (pieces.length < 2 || !/^\w{1,60}$/.test(it.part.name) || pieces.length > 4) return false;
  const pattern = new RegExp(`^${pieces.join(String.raw`\w{2,}`)}$`);
  return membersOf(it).filter(({ name }) => pattern.test(name)).length > 1;
}

/** `Set.has_event` and `State.IDLE` may be how a specification or another language spells ours. */
function isInOtherConvention(it: Evidence): boolean {
  const { name } = it.part;
  const names = membersOf(it).map((member) => member.name);
  const isUpper = (each: string): boolean => /^[A-Z][A-Z\d_]{2,}$/.test(each);
  if (it.isOfStd) return false;
  if (isUpper(name)) return !names.some(isUpper);
  const words = wordsOfName(name).join("_");
  const isTwin = (each: string): boolean =>
    each.includes("_") !== name.includes("_") && wordsOfName(each).join("_") === words;
  return names.some(isTwin);
}

/** After a field, a plain word that is like no member may be a state or a mode, as in `lock.exclusive`. */
function isWordAfterField({ missing, mention, part }: Evidence): boolean {
  const { owners, candidates } = missing!;
  const isField = owners.every((owner) => owner.kind === "member" && owner.member.kind === "field");
  if (!isField || mention.parts.length > 2 || part.isCalled) return false;
  const members = candidates().map(({ member }) => member);
  return /^[a-z]+$/.test(part.name) && slipsAmong(members, part).length === 0;
}

function ownerTypes({ missing }: Evidence): ContainerType[] {
  return missing!.types.filter(({ container }) => container.members.length <= MAX_MEMBERS);
}

function membersOf(it: Evidence): Member[] {
  return ownerTypes(it).flatMap(({ container }) => container.members);
}
