// What a doc comment stands on: its declaration, the containers around it, and their types.

import { Container, type Member } from "../syntax/outline";
import { namespaceOf } from "../syntax/outline/navigation";
import { denotedValue, returnedContainer } from "../resolve/documentation";
import { returnsType, returnTypeOf } from "../resolve/evaluate/calls";
import { declarationOf } from "../resolve/evaluate/declaration";
import { declaredTypeOf, valueOf } from "../resolve/evaluate/declared-values";
import type { Environment } from "../resolve/evaluate/environment";
import {
  either,
  optionsOf,
  UNKNOWN,
  type ContainerType,
  type Value,
} from "../resolve/evaluate/values";
import { typeBehind } from "./members";
import type { Scope } from "./context";

/** Each field's type may cost a file. */
const FEW_FIELDS = 8;
const MAX_FIELDS = 40;
const MAX_WRAPPERS = 6;

/** The container that the documented member is listed in, or that `//!` documents. */
export function homeOf({ owner, file }: Scope): Container {
  return owner instanceof Container ? owner : (owner?.container ?? file.root);
}

export function memberOf({ owner }: Scope): Member | undefined {
  return owner instanceof Container ? undefined : owner;
}

/** The documented member, or for a parameter's docs its function. */
export function subjectOf(scope: Scope): Member | undefined {
  const member = memberOf(scope);
  return member?.kind === "parameter" ? member.container.owner : member;
}

/** Those written in the documented member: its parameters, or the type that it is or returns. */
export function ownContainers(scope: Scope): Container[] {
  const member = memberOf(scope);
  if (member === undefined) return [];
  const written = member.regions.filter((region) => region.kind !== "block");
  return [...written, returnedContainer(member)].filter((container) => container !== undefined);
}

/** The struct, enum, union or file that lists the documented member, and those around it. */
export function enclosingContainers(scope: Scope): Container[] {
  const all = [namespaceOf(homeOf(scope))];
  for (let { owner } = all[0]!; owner; { owner } = all.at(-1)!)
    all.push(namespaceOf(owner.container));
  return all;
}

export function enclosingTypes(scope: Scope): ContainerType[] {
  return enclosingContainers(scope).map((container) => ({
    kind: "container",
    container,
    env: scope.env,
  }));
}

/** What the documented member is or returns, where that is a set of errors. */
export function ownErrors(scope: Scope): Value {
  const subject = subjectOf(scope);
  if (subject === undefined) return UNKNOWN;
  const value = valueOf(declarationOf(subject, scope.env));
  return either([returnTypeOf(value), value.kind === "instance" ? value.type : value]);
}

/** The type that the documented member gets from elsewhere, as in `const Set = HashSet(u8);`. */
export function builtType(scope: Scope): Value {
  const member = memberOf(scope);
  if (member === undefined || member.definedContainer || returnedContainer(member)) return UNKNOWN;
  const isTypeName = member.kind === "const" && !member.typeSpan && /^[A-Z]/.test(member.name);
  return isTypeName || returnsType(member)
    ? denotedValue(declarationOf(member, scope.env))
    : UNKNOWN;
}

/** What the documented member is, holds or returns. */
export function resultTypes(scope: Scope): ContainerType[] {
  const member = memberOf(scope);
  if (member === undefined) return [];
  const declaration = declarationOf(member, scope.env);
  return [typeBehind(declaration, true), returnTypeOf(valueOf(declaration))].flatMap(
    containersBehind,
  );
}

/** The result's types, then the parameters'. */
export function signatureTypes(scope: Scope): ContainerType[] {
  const parameters = ownContainers(scope)
    .concat(homeOf(scope))
    .filter(({ kind }) => kind === "parameters")
    .flatMap(({ members }) => members);
  return [...resultTypes(scope), ...typesOf(parameters, scope.env)];
}

/** The types of the fields of the documented type, or else of the type that lists the member. */
export function fieldTypes(scope: Scope, isEvery = false): ContainerType[] {
  const own = ownContainers(scope).filter(({ isNamespace }) => isNamespace);
  const holders = own.length > 0 ? own : [namespaceOf(homeOf(scope))];
  const fields = holders.flatMap((container) => container.fields);
  return typesOf(own.length > 0 || isEvery ? fields : usedBy(scope, fields), scope.env);
}

/** The types of the fields of the containers farther out, such as the payload beside a tag. */
export function outerFieldTypes(scope: Scope): ContainerType[] {
  const outer = enclosingContainers(scope).slice(1);
  return typesOf(
    outer.flatMap((container) => container.fields),
    scope.env,
  );
}

/** The types of the fields of the structs in the signature, as of an `Options`. */
export function optionTypes(scope: Scope): ContainerType[] {
  const home = namespaceOf(homeOf(scope));
  return signatureTypes(scope)
    .filter(({ container }) => container !== home && container.kind === "struct")
    .flatMap((type) => typesOf(usedBy(scope, type.container.fields), type.env));
}

/** Of many fields, a function's docs speak of those that it uses, and each type may cost a file. */
function usedBy(scope: Scope, fields: readonly Member[]): readonly Member[] {
  const subject = subjectOf(scope);
  if (subject?.kind !== "function" || fields.length <= FEW_FIELDS) return fields;
  const used = new Set(subject.file.text.slice(subject.start, subject.end).match(/(?<=\.)\w+/g));
  return fields.filter(({ name }) => used.has(name));
}

function typesOf(members: readonly Member[], env: Environment): ContainerType[] {
  return members
    .slice(0, MAX_FIELDS)
    .flatMap((member) => containersBehind(declaredTypeOf(member, env)));
}

/** Through `?`, `!`, pointers, slices and arrays. */
export function containersBehind(type: Value): ContainerType[] {
  const types = [...optionsOf(type)];
  // A generic that calls itself can fork at each wrapper, so the count is of all that are opened.
  let allowance = MAX_WRAPPERS;
  for (const each of types) {
    if ("child" in each && allowance-- > 0) types.push(...optionsOf(each.child()));
  }
  return types.filter((each) => each.kind === "container");
}

/** Beside a slice, `len` and `ptr` are as likely the slice's, which nothing declares. */
export function mayBeOfSlice(scope: Scope, name: string): boolean {
  const subject = subjectOf(scope);
  if ((name !== "len" && name !== "ptr") || subject?.kind !== "function") return false;
  const head = subject.file.text.slice(subject.start, subject.body?.start ?? subject.end);
  return /\[(?::[^\]]+)?\]/.test(head);
}
