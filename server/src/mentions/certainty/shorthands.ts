// Paths that no compiler would take, and that a reader follows all the same.

import { isFieldLike, type Container, type Member } from "../../syntax/outline";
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
const against = ["missing-member"];

export const SHORTHANDS: readonly Doubt[] = [
  { name: "accessor", against, holds: isAccessor },
  { name: "skipped-level", against, holds: skipsLevel },
  {
    name: "underscored",
    against,
    holds: (it) => membersOf(it).some(({ name }) => name === `_${it.part.name}`),
  },
  { name: "word-after-field", against, holds: isWordAfterField },
];

/** `el.style` for `getStyle`. */
function isAccessor(it: Evidence): boolean {
  const { part, missing } = it;
  const isGetter = ({ kind, name }: Member): boolean =>
    kind === "function" && wordsOfName(name).slice(1).join("_") === part.name;
  return !part.isCalled && areValues(missing!.owners) && membersOf(it).some(isGetter);
}

/** `Options.port` for `Options.network.port`, and `bus.close` for the `Bus` in `bus.zig`. */
function skipsLevel(it: Evidence): boolean {
  const { part, isOfStd } = it;
  // What std has moved one level down is no shorthand.
  if (isOfStd) return false;
  const inner = ownerTypes(it).flatMap(({ container, env }) =>
    container.members
      .filter((member) => isFieldLike(member) || member.definedContainer)
      .slice(0, MAX_INNER_TYPES)
      .flatMap((member) => containersBehind(typeBehind(declarationOf(member, env), false))),
  );
  return inner.some(({ container }) => has(container, part.name));
}

/** After a field, a plain word that is like no member may be a state or a mode, as in `lock.exclusive`. */
function isWordAfterField({ missing, mention, part }: Evidence): boolean {
  const { owners, candidates } = missing!;
  const isField = owners.every((owner) => owner.kind === "member" && owner.member.kind === "field");
  if (!isField || mention.parts.length > 2 || part.isCalled) return false;
  const members = candidates().map(({ member }) => member);
  return /^[a-z]+$/.test(part.name) && slipsAmong(members, part).length === 0;
}

function has(container: Container, name: string): boolean {
  return container.membersNamed(name).some(({ kind }) => kind !== "test");
}

function ownerTypes({ missing }: Evidence): ContainerType[] {
  return missing!.types.filter(({ container }) => container.members.length <= MAX_MEMBERS);
}

function membersOf(it: Evidence): Member[] {
  return ownerTypes(it).flatMap(({ container }) => container.members);
}
