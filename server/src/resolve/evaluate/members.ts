// `a.b`: the members of a value.

import { isDeclaration, isFieldLike, type Member } from "../../syntax/outline";
import { settledWhere, type FieldInitializer, type Initializer } from "../../syntax/tree/nodes";
import { valueSyntax } from "../../syntax/tree/syntax-tree";
import { joined } from "../joined";
import { declaredTypeOf, valueOf } from "./declared-values";
import {
  declarationOf,
  withoutRepeats,
  type LocalDeclaration,
  type MemberDeclaration,
} from "./declaration";
import { errorsNamed, isErrorSet } from "./errors";
import { evaluate } from "./index";
import { manyPointerOf } from "./pointers";
import { reflectedField } from "./reflection";
import {
  either,
  instanceOf,
  integerValue,
  mapOptions,
  optionsOf,
  originOf,
  primitive,
  typeOf,
  UNKNOWN,
  type ContainerType,
  type Instance,
  type Value,
} from "./values";

/** The declarations that `object.name` can mean: several where `object` is one of several. */
export function membersOf(object: Value, name: string): MemberDeclaration[] {
  const all: MemberDeclaration[] = [];
  for (const option of optionsOf(object)) all.push(...membersOfOne(option, name));
  if (all.length < 2) return all;
  // Of one generic under several sets of arguments, no one set speaks for all.
  return withoutRepeats(all).map((found) => {
    const { container } = found.member;
    const types = all
      .filter(({ member }) => member === found.member)
      .map(({ env }): ContainerType => ({ kind: "container", container, env }));
    return { ...found, env: joined(types).env };
  });
}

function membersOfOne(object: Value, name: string): MemberDeclaration[] {
  if (object.kind === "container" && !isErrorSet(object)) return membersOfType(object, name);
  if (object.kind !== "instance") return errorsNamed(object, name);
  return containersBehind(object).flatMap((type) => membersOfInstance(type, name));
}

/** The value of `object.name`. */
export function memberValue(object: Value, name: string): Value {
  return mapOptions(object, (option) => {
    if (option.kind === "initializer")
      return initializerField(option, name) ?? builtInMember(option, name);
    if (option.kind === "unknown")
      return option.alias ? { kind: "unknown", alias: `${option.alias}.${name}` } : UNKNOWN;
    const values = membersOf(option, name).map((found) => accessedValue(option, found));
    return values.length > 0 ? either(values) : builtInMember(option, name);
  });
}

/** The `.name = value` that declares `object.name`, where `object` is a struct without a type. */
export function anonymousFields(object: Value, name: string): LocalDeclaration[] {
  return optionsOf(object).flatMap((option) => {
    const node = option.kind === "initializer" ? itemNamed(option.node, name) : undefined;
    return node && option.kind === "initializer" ? [{ kind: "local", node, env: option.env }] : [];
  });
}

/** The type of `field` as one of `type`, which may only borrow its name. */
export function typeOfField(type: Value, { member, env }: MemberDeclaration): Value {
  return type.kind === "container" && type.eachField
    ? type.eachField()
    : declaredTypeOf(member, env);
}

/** What `Type.name` and `.name` mean: a declaration, or a member of an enum or a union. */
export function membersOfType(type: ContainerType, name: string): MemberDeclaration[] {
  if (type.eachField) return [];
  const hasTags =
    type.isTagEnum || type.container.kind === "enum" || type.container.kind === "union";
  const tags = hasTags ? fieldsOf(type, name) : [];
  return tags.length > 0 || type.isTagEnum ? tags : declarationsOf(type, name);
}

export function fieldsOf(
  { container, env, chosenBy }: ContainerType,
  name: string,
): MemberDeclaration[] {
  const field = container.membersNamed(name).find(isFieldLike);
  return field ? [{ kind: "member", member: field, env, chosenBy }] : [];
}

export function declarationsOf(type: ContainerType, name: string): MemberDeclaration[] {
  const member = type.container.membersNamed(name).find(isDeclaration);
  if (member === undefined) return mixedInMembers(type, name);
  return [{ kind: "member", member, env: type.env, chosenBy: type.chosenBy }];
}

/** The public declarations of that name which `usingnamespace` brings into `type`. */
export function mixedInMembers(
  type: ContainerType,
  name: string,
  seen?: Set<object>,
): MemberDeclaration[] {
  if (type.container.membersNamed("usingnamespace").length === 0) return [];
  if (seen?.has(type.container)) return [];
  seen ??= new Set();
  seen.add(type.container);
  return mixinsOf(type)
    .flatMap(optionsOf)
    .flatMap((mixin) => {
      if (mixin.kind !== "container") return [];
      const member = mixin.container
        .membersNamed(name)
        .find((each) => each.isPublic && isDeclaration(each));
      if (member) return [declarationOf(member, mixin.env)];
      return type.env.bounded(() => mixedInMembers(mixin, name, seen), []);
    });
}

/** The operands of the container's `usingnamespace` members. */
export function mixinsOf({ container, env }: ContainerType): Value[] {
  return container
    .membersNamed("usingnamespace")
    .filter((member) => member.kind === "usingnamespace")
    .map((member) => evaluate(valueSyntax(member), env));
}

/** The element at `index` of a tuple, or any element of an array, a slice or a pointer to many. */
export function elementValue(object: Value, index: number | undefined): Value {
  return mapOptions(object, (option) => {
    if (option.kind === "instance") return instanceOf(elementType(option.type, index));
    if (option.kind === "constant") return instanceOf(elementType(typeOf(option), index));
    if (option.kind !== "initializer") return UNKNOWN;
    const { items } = option.node;
    if (index !== undefined) return evaluate(items[index], option.env);
    return either(items.slice(0, 32).map((item) => evaluate(item, option.env)));
  });
}

export function elementType(type: Value, index: number | undefined): Value {
  return mapOptions(dereferenced(type), (option) => {
    if (option.kind === "pointer") return option.child();
    if (option.kind === "tuple") return option.elements[index ?? -1]?.() ?? UNKNOWN;
    if (option.kind !== "container" || index === undefined) return UNKNOWN;
    const field = option.container.members.filter((member) => member.kind === "field")[index];
    return field?.name === "" ? declaredTypeOf(field, option.env) : UNKNOWN;
  });
}

/** Member access and indexing see through one pointer. */
export function dereferenced(type: Value): Value {
  return mapOptions(type, (option) =>
    option.kind === "pointer" && option.size === "one" ? option.child() : option,
  );
}

function containersBehind(instance: Instance): ContainerType[] {
  return optionsOf(dereferenced(instance.type)).filter((type) => type.kind === "container");
}

function membersOfInstance(type: ContainerType, name: string): MemberDeclaration[] {
  if (type.eachField) return fieldsOf(type, name);
  const fields = type.container.kind === "enum" || type.isTagEnum ? [] : fieldsOf(type, name);
  return fields.length > 0 || type.isTagEnum ? fields : declarationsOf(type, name);
}

function accessedValue(object: Value, found: MemberDeclaration): Value {
  const { member } = found;
  if (!isFieldLike(member)) {
    return mapOptions(valueOf(found), (value) =>
      value.kind === "function" && object.kind === "instance"
        ? { ...value, receiver: object }
        : value,
    );
  }
  if (object.kind !== "instance") {
    return instanceOf(object, () => ({ kind: "constant", type: "tag", value: member.name }));
  }
  return instanceOf(
    typeOfField(dereferenced(object.type), found),
    object.origin && (() => knownField(originOf(object), member, found)),
  );
}

/** The compile-time value of a field, where `object` is what its struct was initialized with. */
function knownField(object: Value, field: Member, { env }: MemberDeclaration): Value {
  if (object.kind === "reflection") return reflectedField(object, field.name);
  if (object.kind !== "initializer") return UNKNOWN;
  return initializerField(object, field.name) ?? evaluate(valueSyntax(field), env);
}

function initializerField(
  { node, env }: Extract<Value, { kind: "initializer" }>,
  name: string,
): Value | undefined {
  const item = /^\d+$/.test(name) ? node.items[Number(name)] : itemNamed(node, name)?.value;
  return item && evaluate(item, env);
}

function itemNamed(node: Initializer, name: string): FieldInitializer | undefined {
  const candidates = settledWhere(node.items, (head) => head.includes(name));
  return candidates.find(
    (each): each is FieldInitializer => each.kind === "field-initializer" && each.name === name,
  );
}

/** What arrays, slices and tuples have without declaring it. */
function builtInMember(object: Value, name: string): Value {
  if (/^\d+$/.test(name)) return elementValue(object, Number(name));
  if (name === "ptr") return instanceOf(manyPointerOf(typeOf(object)));
  if (name !== "len") return UNKNOWN;
  const length = (count: () => number): Value =>
    instanceOf(primitive("usize"), () => (Number.isNaN(count()) ? UNKNOWN : integerValue(count())));
  if (object.kind === "initializer") return length(() => object.node.items.length);
  return mapOptions(dereferenced(typeOf(object)), (type) => {
    if (type.kind === "pointer") return length(() => Number(type.traits?.()?.length));
    const isTuple = type.kind === "container" && type.container.members[0]?.name === "";
    return isTuple || type.kind === "tuple" ? instanceOf(primitive("usize")) : UNKNOWN;
  });
}
