// From the first declaration of a path through the rest of its parts.

import type { Declaration, MemberDeclaration } from "../resolve/evaluate/declaration";
import { valueOf } from "../resolve/evaluate/declared-values";
import { either, type Value } from "../resolve/evaluate/values";
import { isFullyKnown, referableMember, referableMembers, soleFields, typeBehind } from "./members";
import type { Nearness } from "./nearness";
import type { PathPart } from "./path";

export interface Resolution {
  /** The declarations of each part, as far as the path resolves. Several where the target decides. */
  readonly steps: readonly (readonly Declaration[])[];
  /** Where the first part was found. */
  readonly nearness?: Nearness;
  /** Set where the whole path resolves. */
  readonly target?: Declaration;
  /** Set where the part after the last step certainly does not exist. */
  readonly missing?: Missing;
  /** Set instead where the path may be a file's name, or its start was not found in scope. */
  readonly doubtful?: Missing & { readonly doubt: "file-name" | "distant-start" };
}

export interface Missing {
  readonly part: PathPart;
  /** What the part before it leads to. */
  readonly owners: readonly Declaration[];
  readonly candidates: () => MemberDeclaration[];
}

export function follow(starts: readonly Declaration[], parts: readonly PathPart[]): Resolution {
  const steps = [starts];
  for (const part of parts.slice(1)) {
    const owners = steps.at(-1)!;
    const type = typeAfter(owners, parts[steps.length - 1]!);
    const found = referableMember(type, part.name);
    if (found.length === 0) {
      return isFullyKnown(type) && !skipsWrapper(owners, type, part.name)
        ? { steps, missing: { part, owners, candidates: () => referableMembers(type) } }
        : { steps };
    }
    steps.push(found);
  }
  return { steps, target: steps.at(-1)![0] };
}

export function typeAfter(declarations: readonly Declaration[], part: PathPart): Value {
  return either(declarations.map((declaration) => typeBehind(declaration, part.isCalled)));
}

/** Prose says `state.tag` for the `state.raw.tag` of an atomic or another thin wrapper. */
function skipsWrapper(owners: readonly Declaration[], type: Value, name: string): boolean {
  if (!owners.some((owner) => valueOf(owner).kind === "instance")) return false;
  return soleFields(type).some(
    (field) => referableMember(typeBehind(field, false), name).length > 0,
  );
}
