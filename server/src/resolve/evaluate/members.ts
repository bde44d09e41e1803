// `a.b`: the members of a value.

import { isDeclaration, isFieldLike, type Member } from "../../syntax/outline";
import { valueSyntax } from "../../syntax/tree/syntax-tree";
import { declaredTypeOf, valueOf } from "./declared-values";
import { declarationOf, withoutRepeats, type MemberDeclaration } from "./declaration";
import { errorsNamed, isErrorSet } from "./errors";
import { evaluate } from "./index";
import { reflectedField } from "./reflection";
import {
  either,
  instanceOf,
  mapOptions,
  optionsOf,
  originOf,
  primitive,
  UNKNOWN,
  type ContainerType,
  type Instance,
  type Value,
} from "./values";

/** The declarations that `object.name` can mean: several where `object` is one of several. */
export function membersOf(object: Value, name: string): MemberDeclaration[] {
  return withoutRepeats(
    optionsOf(object).flatMap((option) => {
      if (option.kind === "container" && !isErrorSet(option)) return membersOfType(option, name);
      if (option.kind !== "instance") return errorsNamed(option, name);
      return containersBehind(option).flatMap((type) => membersOfInstance(type, name));
    }),
  );
}

/** The value of `object.name`. */
export function memberValue(object: Value, name: string): Value {
  return mapOptions(object, (option) => {
    if (option.kind === "initializer") return initializerField(option, name) ?? UNKNOWN;
    const values = membersOf(option, name).map((found) => accessedValue(option, found));
    return values.length > 0 ? either(values) : builtInMember(option, name);
  });
}

/** What `Type.name` and `.name` mean: a declaration, or a member of an enum or a union. */
export function membersOfType(type: ContainerType, name: string): MemberDeclaration[] {
  const hasTags =
    type.isTagEnum || type.container.kind === "enum" || type.container.kind === "union";
  const tags = hasTags ? fieldsOf(type, name) : [];
  return tags.length > 0 || type.isTagEnum ? tags : declarationsOf(type, name);
}

export function fieldsOf({ container, env }: ContainerType, name: string): MemberDeclaration[] {
  const field = container.membersNamed(name).find(isFieldLike);
  return field ? [declarationOf(field, env)] : [];
}

export function declarationsOf(type: ContainerType, name: string): MemberDeclaration[] {
  const member = type.container.membersNamed(name).find(isDeclaration);
  return member ? [declarationOf(member, type.env)] : mixedInMembers(type, name);
}

/** The public declarations of that name which `usingnamespace` brings into `type`. */
export function mixedInMembers(
  type: ContainerType,
  name: string,
  seen = new Set<object>(),
): MemberDeclaration[] {
  if (seen.has(type.container)) return [];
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
    if (option.kind !== "initializer") return UNKNOWN;
    const { items } = option.node;
    if (index !== undefined) return evaluate(items[index], option.env);
    return either(items.slice(0, 32).map((item) => evaluate(item, option.env)));
  });
}

export function elementType(type: Value, index: number | undefined): Value {
  return mapOptions(dereferenced(type), (option) => {
    if (option.kind === "pointer") return option.child();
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
  const fields = type.container.kind === "enum" ? [] : fieldsOf(type, name);
  return fields.length > 0 ? fields : declarationsOf(type, name);
}

function accessedValue(object: Value, found: MemberDeclaration): Value {
  const { member, env } = found;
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
    declaredTypeOf(member, env),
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
  const item = /^\d+$/.test(name)
    ? node.items[Number(name)]
    : node.items.find((each) => each.kind === "field-initializer" && each.name === name);
  return item && evaluate(item.kind === "field-initializer" ? item.value : item, env);
}

/** What arrays, slices and tuples have without declaring it. */
function builtInMember(object: Value, name: string): Value {
  if (object.kind !== "instance") return UNKNOWN;
  if (/^\d+$/.test(name)) return elementValue(object, Number(name));
  return mapOptions(dereferenced(object.type), (type) => {
    if (type.kind !== "pointer") return UNKNOWN;
    if (name === "len") return instanceOf(primitive("usize"));
    return name === "ptr" ? instanceOf({ ...type, size: "many" }) : UNKNOWN;
  });
}
