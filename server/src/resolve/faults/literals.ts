// The fields of `Type{ … }` and `.{ … }`.

import type { Member } from "../../syntax/outline";
import { settled, type Initializer, type Node } from "../../syntax/tree/nodes";
import { calleeOf } from "../evaluate/calls";
import type { Environment } from "../evaluate/environment";
import { initializedType } from "../evaluate/expected-type";
import { fieldsOf } from "../evaluate/members";
import { isStdZeroInit } from "../evaluate/std";
import { optionsOf, type ContainerType } from "../evaluate/values";
import { writtenTypes } from "../written-types";
import type { Fault } from "./fault";

/** A field that the type lacks may be the one that is left out, so only the first is a fault then. */
export function literalFaults(node: Initializer, env: Environment): Fault[] {
  const items = node.items.map(settled).filter((item) => item.kind === "field-initializer");
  const types = writtenTypes(initializedType(node, env));
  if (types.length === 0 || !types.every(hasFields)) return [];
  const names = new Set(items.map(({ name }) => name));
  const unsetIn = ({ container }: ContainerType): Member[] =>
    container.members.filter(({ kind, name }) => kind === "field" && !names.has(name));
  const unknown = items.filter(({ name }) => types.every((type) => !fieldsOf(type, name)[0]));
  if (unknown.length > 0) {
    const unset = unsetIn(types[0]!);
    return unknown.map((item) => ({ kind: "unknown-field", node: item, types, unset }));
  }
  if (items.length < node.items.length || !types.every(needsAllFields)) return [];
  const lacking = types.map((type) => unsetIn(type).filter((field) => !field.valueSpan));
  if (lacking.some((fields) => fields.length === 0) || isFilledWithZeroes(node, env)) return [];
  return [{ kind: "missing-fields", node, types, fields: lacking[0]! }];
}

function hasFields({ container: { kind }, isTagEnum, eachField }: ContainerType): boolean {
  return eachField !== undefined || (!isTagEnum && /^(?:struct|file|union)$/.test(kind));
}

/** A union takes one, and the defaults of a type that reflection built are not known. */
function needsAllFields({ container, eachField }: ContainerType): boolean {
  return container.kind !== "union" && eachField === undefined;
}

function isFilledWithZeroes(literal: Initializer, env: Environment): boolean {
  let outer: Node | undefined = literal;
  while (outer?.kind === "field-initializer" || (outer?.kind === "initializer" && !outer.type))
    outer = outer.parent;
  return (
    outer?.kind === "call" &&
    optionsOf(calleeOf(outer, env)).some(
      (callee) => callee.kind === "function" && isStdZeroInit(callee.member, env),
    )
  );
}
