// From a path in a doc comment's backticks to its declaration.

import type { DocBlock } from "../../syntax/outline";
import type { Declaration, MemberDeclaration } from "../evaluate/declaration";
import { valueOf } from "../evaluate/declared-values";
import type { Environment } from "../evaluate/environment";
import { isFileName } from "./file-names";
import { isFullyKnown, referableMember, referableMembers, soleFields, typeBehind } from "./members";
import { parseReference, type PathPart, type ReferencePath } from "./path";
import { isWithin, type Nearness } from "./nearness";
import { allStarts, nearnessOf, startsNamed } from "./scope";
import { either, type Value } from "../evaluate/values";

export { parseReference, type PathPart, type ReferencePath };

export interface Resolution {
  /** The declarations of each part, as far as the path resolves. Several where the target decides. */
  readonly steps: readonly (readonly Declaration[])[];
  /** Where the first part was found. */
  readonly nearness?: Nearness;
  /** Set where the whole path resolves. */
  readonly target?: Declaration;
  /** Set where the part after the last step certainly does not exist. */
  readonly missing?: { readonly part: PathPart; readonly candidates: () => MemberDeclaration[] };
}

export function resolveReference(
  block: DocBlock,
  path: ReferencePath,
  env: Environment,
  farthest: Nearness = "package",
): Resolution {
  const { form, parts } = path;
  const readings = startsNamed(block, form, parts[0]!.name, env)
    .map((start) => ({ ...follow(start, parts), nearness: nearnessOf(block, start, form) }))
    .filter(({ nearness }) => form !== "name" || isWithin(nearness, farthest));
  const whole = readings.find((reading) => reading.target);
  if (whole) return whole;
  // `build.zig` is a file, even beside a function called `build`.
  if (isFileName(parts)) return { steps: [] };
  const longest = readings.reduce<Resolution>(
    (best, next) => (next.steps.length > best.steps.length ? next : best),
    { steps: [] },
  );
  return readings.every((reading) => reading.missing)
    ? longest
    : { ...longest, missing: undefined };
}

/** What a code span in `block` leads to, if it is a path and all of it resolves. */
export function referenceTarget(
  block: DocBlock,
  code: string,
  env: Environment,
): Declaration | undefined {
  const path = parseReference(code);
  return path && resolveReference(block, path, env).target;
}

/** What can follow `parts`, or start a path of that form where there are none. One for each name, nearest first. */
export function namesAfter(
  block: DocBlock,
  path: ReferencePath,
  env: Environment,
): MemberDeclaration[] {
  const last = path.parts.at(-1);
  let found: MemberDeclaration[];
  if (last === undefined) found = allStarts(block, path.form, env);
  else {
    const { steps, target } = resolveReference(block, path, env);
    found = target ? referableMembers(typeAfter(steps.at(-1)!, last)) : [];
  }
  const seen = new Set<string>();
  return found.filter(({ member }) => !seen.has(member.name) && seen.add(member.name));
}

function follow(start: Declaration, parts: readonly PathPart[]): Resolution {
  const steps: Declaration[][] = [[start]];
  for (const part of parts.slice(1)) {
    const type = typeAfter(steps.at(-1)!, parts[steps.length - 1]!);
    const found = referableMember(type, part.name);
    if (found.length === 0) {
      return isFullyKnown(type) && !skipsWrapper(steps.at(-1)!, type, part.name)
        ? { steps, missing: { part, candidates: () => referableMembers(type) } }
        : { steps };
    }
    steps.push(found);
  }
  return { steps, target: steps.at(-1)![0] };
}

/** Prose says `state.tag` for the `state.raw.tag` of an atomic or another thin wrapper. */
function skipsWrapper(owners: readonly Declaration[], type: Value, name: string): boolean {
  if (!owners.some((owner) => valueOf(owner).kind === "instance")) return false;
  return soleFields(type).some(
    (field) => referableMember(typeBehind(field, false), name).length > 0,
  );
}

function typeAfter(declarations: readonly Declaration[], part: PathPart): Value {
  return either(declarations.map((declaration) => typeBehind(declaration, part.isCalled)));
}
