// The members of error sets that are written out. Those that are inferred are in inferred/.

import { declarationOf, type MemberDeclaration } from "./declaration";
import { errorsOfType } from "./inferred";
import { optionsOf, type ContainerType, type InferredSet, type Value } from "./values";

const MAX_PARTS = 1000;

export interface ErrorList {
  /** One for each name. */
  readonly errors: MemberDeclaration[];
  /** False if some part of the set is unknown or inferred. */
  readonly isComplete: boolean;
}

export function isErrorSet(type: Value): boolean {
  return (
    type.kind === "merged-errors" ||
    (type.kind === "container" && type.container.kind === "error-set")
  );
}

/**
 * The errors written out for a set or an error union. Where two sets have one name, the left set's
 * docs win, as in the compiler; a member without docs yields to one with.
 */
export function errorsOf(type: Value): ErrorList {
  const { sets, inferred, openness } = partsOfSet(type);
  const byName = new Map<string, MemberDeclaration>();
  for (const { container, env } of sets) {
    for (const member of container.members) {
      const earlier = byName.get(member.name)?.member;
      if (!earlier || (!earlier.docs && member.docs))
        byName.set(member.name, declarationOf(member, env));
    }
  }
  return { errors: [...byName.values()], isComplete: !openness && inferred.length === 0 };
}

/** With `searchesBodies`, also among those that are inferred. */
export function errorsNamed(
  type: Value,
  name: string,
  searchesBodies = false,
): MemberDeclaration[] {
  const { sets, inferred } = partsOfSet(type);
  const found = sets.flatMap(({ container, env }) =>
    container.membersNamed(name).map((member) => declarationOf(member, env)),
  );
  let best = found.find(({ member }) => member.docs) ?? found[0];
  if (searchesBodies && inferred[0])
    best ??= errorsOfType(type, inferred[0].env).errors.get(name)?.declaration;
  return best ? [best] : [];
}

/** Why a set may hold more than is listed: it is `anyerror`, or a part of it cannot be known. */
export type Openness = "any" | "unknown";

interface SetParts {
  /** Those that are written out, left first. */
  readonly sets: ContainerType[];
  readonly inferred: InferredSet[];
  openness?: Openness;
}

/** What makes up an error set, or that of an error union. */
export function partsOfSet(type: Value): SetParts {
  const found: SetParts = { sets: [], inferred: [] };
  const seen = new Set<Value>();
  const waiting = [type];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (seen.has(next)) continue;
    if (seen.add(next).size > MAX_PARTS) return { ...found, openness: "unknown" };
    let parts: readonly Value[] = [];
    if (next.kind === "container" && isErrorSet(next)) found.sets.push(next);
    else if (next.kind === "inferred-errors") found.inferred.push(next);
    else if (next.kind === "either") parts = optionsOf(next);
    else if (next.kind === "merged-errors") parts = next.parts.map((part) => part());
    else if (next.kind === "error-union") parts = [next.errors()];
    else if (next.kind === "optional") parts = [next.child()];
    else if (next.kind === "primitive" && next.name === "anyerror") found.openness = "any";
    else found.openness ??= "unknown";
    waiting.push(...parts.toReversed());
  }
  return found;
}
