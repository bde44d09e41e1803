// The members of error sets.

import type { Node } from "../../syntax/tree/nodes";
import type { Member } from "../../syntax/outline";
import { MAX_FRAGMENT_LENGTH } from "../../syntax/limits";
import { bodySyntax, walk } from "../../syntax/tree/syntax-tree";
import { declarationOf, type MemberDeclaration } from "./declaration";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { optionsOf, typeOf, type ContainerType, type Value } from "./values";

/** Each level of inferred sets costs the parse of whole function bodies. */
const MAX_INFERRED_SETS = 12;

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
  const { sets, isComplete } = setsOf(type, 0);
  const byName = new Map<string, MemberDeclaration>();
  for (const { container, env } of sets) {
    for (const member of container.members) {
      const earlier = byName.get(member.name)?.member;
      if (!earlier || (!earlier.docs && member.docs))
        byName.set(member.name, declarationOf(member, env));
    }
  }
  return { errors: [...byName.values()], isComplete };
}

/** With `searchesBodies`, an inferred set is the sets of what its function tries and returns. */
export function errorsNamed(
  type: Value,
  name: string,
  searchesBodies = false,
): MemberDeclaration[] {
  const found = setsOf(type, searchesBodies ? MAX_INFERRED_SETS : 0).sets.flatMap(
    ({ container, env }) =>
      container.membersNamed(name).map((member) => declarationOf(member, env)),
  );
  const best = found.find(({ member }) => member.docs) ?? found[0];
  return best ? [best] : [];
}

/** The written sets that make up `type`, left first. */
function setsOf(
  type: Value,
  inferredAllowance: number,
): { sets: ContainerType[]; isComplete: boolean } {
  const sets: ContainerType[] = [];
  const seen = new Set<object>();
  const waiting = [type];
  let isComplete = true;
  let allowance = inferredAllowance;
  for (let next = waiting.pop(); next && seen.size < 1000; next = waiting.pop()) {
    const identity = next.kind === "inferred-errors" ? next.member : next;
    if (seen.has(identity)) continue;
    seen.add(identity);
    let parts: readonly Value[] = [];
    if (next.kind === "container" && isErrorSet(next)) sets.push(next);
    else if (next.kind === "either") parts = optionsOf(next);
    else if (next.kind === "merged-errors") parts = next.parts.map((part) => part());
    else if (next.kind === "error-union") parts = [next.errors()];
    else if (next.kind === "optional") parts = [next.child()];
    else {
      isComplete = false;
      if (next.kind === "inferred-errors" && allowance-- > 0)
        parts = propagatedTypes(next.member, next.env);
    }
    waiting.push(...parts.toReversed());
  }
  return { sets, isComplete: isComplete && waiting.length === 0 };
}

function propagatedTypes(member: Member, env: Environment): Value[] {
  const operands: Node[] = [];
  const body = bodySyntax(member);
  if (body === undefined || body.end - body.start > MAX_FRAGMENT_LENGTH) return [];
  walk(body, (node) => {
    if (node.kind === "prefix" && node.operator === "try") operands.push(node.operand);
    else if (node.kind === "jump" && node.keyword === "return" && node.value)
      operands.push(node.value);
  });
  return operands.slice(0, 100).map((operand) => typeOf(evaluate(operand, env)));
}
