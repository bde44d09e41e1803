// From the first declaration of a path through the rest of its parts.

import type { Declaration } from "../resolve/evaluate/declaration";
import { valueOf } from "../resolve/evaluate/declared-values";
import { either, optionsOf, type Value } from "../resolve/evaluate/values";
import { isFullyKnown, referableMember, referableMembers, soleFields, typeBehind } from "./members";
import type { Missing } from "./mention";
import type { Tier } from "./nearness";
import type { PathPart } from "./path";

export interface Resolution {
  /** The declarations of each part, as far as the path resolves. Several where the target decides. */
  readonly steps: readonly (readonly Declaration[])[];
  /** Where the first part was found. */
  readonly tier?: Tier;
  /** Set where the whole path resolves. */
  readonly target?: Declaration;
  /** Set where the part after the last step certainly does not exist. */
  readonly missing?: Missing;
}

export function follow(starts: readonly Declaration[], parts: readonly PathPart[]): Resolution {
  const steps = [starts];
  for (const part of parts.slice(1)) {
    const owners = steps.at(-1)!;
    const type = typeAfter(owners, parts[steps.length - 1]!);
    const found = referableMember(type, part.name);
    if (found.length === 0) {
      const types = optionsOf(type).filter((option) => option.kind === "container");
      return isFullyKnown(type) && !skipsWrapper(owners, type, part.name)
        ? { steps, missing: { owners, types, candidates: () => referableMembers(type) } }
        : { steps };
    }
    steps.push(found);
  }
  return { steps, target: steps.at(-1)![0] };
}

export function typeAfter(declarations: readonly Declaration[], part: PathPart): Value {
  return either(declarations.map((declaration) => typeBehind(declaration, part.isCalled)));
}

export function areValues(declarations: readonly Declaration[]): boolean {
  return declarations.every((declaration) => valueOf(declaration).kind === "instance");
}

/** Prose says `state.tag` for the `state.raw.tag` of an atomic or another thin wrapper. */
function skipsWrapper(owners: readonly Declaration[], type: Value, name: string): boolean {
  if (!owners.some((owner) => valueOf(owner).kind === "instance")) return false;
  return soleFields(type).some(
    (field) => referableMember(typeBehind(field, false), name).length > 0,
  );
}
