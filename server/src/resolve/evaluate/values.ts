// What the resolver knows of an expression. As in Zig, a type is a value like any other.

import type { Call, FunctionType, Initializer, PointerType } from "../../syntax/tree/nodes";
import type { Container, Member } from "../../syntax/outline";
import type { Environment } from "./environment";

export type Value =
  | ({ readonly kind: "unknown" } & Naming)
  /** `return`, `unreachable`, `@compileError` and the like. */
  | { readonly kind: "never" }
  /** One of several, by a condition that cannot be decided here. Never nested. */
  | { readonly kind: "either"; readonly options: readonly Value[] }
  | Type
  | Instance
  | FunctionValue
  | Constant
  /** `.{ … }`, whose type is not written. */
  | { readonly kind: "initializer"; readonly node: Initializer; readonly env: Environment }
  /** What `@typeInfo(type)` returns, or that union's payload. */
  | { readonly kind: "reflection"; readonly type: Value; readonly isPayload: boolean };

/** How the code calls a type. It has no part in what the type is, and may be all that is known. */
export interface Naming {
  /** The last constant that it went through, or a type parameter that nothing binds. */
  readonly alias?: string;
  /** The last constant that it went through as one option of several. */
  readonly chosenBy?: { readonly member: Member; readonly env: Environment };
  /** The outermost generic function that built it or passed it on, with its arguments bound. */
  readonly madeBy?: { readonly member: Member; readonly env: Environment; readonly site?: Call };
}

export type Type = Naming & Structure;

type Structure =
  | ContainerType
  | { readonly kind: "primitive"; readonly name: string }
  | Pointer
  /** One that is not written out, such as the result of `@addWithOverflow`. */
  | { readonly kind: "tuple"; readonly elements: readonly Lazy[] }
  | { readonly kind: "optional"; readonly child: Lazy }
  | { readonly kind: "error-union"; readonly errors: Lazy; readonly child: Lazy }
  /** `A || B`, left first. */
  | { readonly kind: "merged-errors"; readonly parts: readonly Lazy[] }
  | InferredSet
  | { readonly kind: "function-type"; readonly node: FunctionType; readonly env: Environment };

export interface ContainerType extends Naming {
  readonly kind: "container";
  readonly container: Container;
  readonly env: Environment;
  /** Set for the enum of the container's field names, as `union(enum)` infers it. */
  readonly isTagEnum?: boolean;
  /** Set for a struct with a field of this type for each of the container's field names. */
  readonly eachField?: Lazy;
}

/** The error set of a function that returns `!T`. */
export interface InferredSet {
  readonly kind: "inferred-errors";
  readonly member: Member;
  readonly env: Environment;
}

/** Also an array or a vector. */
export interface Pointer {
  readonly kind: "pointer";
  readonly size: PointerType["size"];
  readonly child: Lazy;
  /** Only writing the type out needs these. Without them it has no sure spelling. */
  readonly traits?: () => PointerTraits | undefined;
}

export interface PointerTraits {
  readonly isConst: boolean;
  readonly length?: string;
  readonly sentinel?: string;
  /** `align(…)`, `volatile` and the like. */
  readonly attributes?: readonly string[];
  readonly flavour?: "c" | "vector";
}

export interface Instance {
  readonly kind: "instance";
  readonly type: Value;
  /** What a constant was initialized with. */
  readonly origin?: Lazy;
}

export interface FunctionValue {
  readonly kind: "function";
  readonly member: Member;
  readonly env: Environment;
  /** The `a` of `a.method`. */
  readonly receiver?: Value;
}

export interface Constant {
  readonly kind: "constant";
  readonly type: "bool" | "integer" | "string" | "tag" | "null";
  readonly value: boolean | number | string | null;
}

/** Most questions need only part of a type, and each part may cost a file. */
export type Lazy = () => Value;

export const UNKNOWN: Value = { kind: "unknown" };
export const NEVER: Value = { kind: "never" };

const MAX_OPTIONS = 32;

export function primitive(name: string): Value {
  return { kind: "primitive", name };
}

export function booleanValue(value: boolean | undefined): Value {
  return value === undefined
    ? instanceOf(primitive("bool"))
    : { kind: "constant", type: "bool", value };
}

export function isTypeOfTypes(type: Value): boolean {
  return type.kind === "primitive" && type.name === "type";
}

export function integerValue(value: number): Constant {
  return { kind: "constant", type: "integer", value };
}

export function pointerTo(child: Lazy, size: Pointer["size"], traits: PointerTraits): Pointer {
  return { kind: "pointer", size, child, traits: () => traits };
}

/** `*const [length:0]u8`, or `[:0]const u8` without a length. */
export function stringType(length?: string): Value {
  const byte: Lazy = () => primitive("u8");
  if (length === undefined) return pointerTo(byte, "slice", { isConst: true, sentinel: "0" });
  const bytes = pointerTo(byte, "array", { isConst: false, length, sentinel: "0" });
  return pointerTo(() => bytes, "one", { isConst: true });
}

/** Whether nothing at all is known of `value`, not even a name. */
export function isBlank(value: Value): boolean {
  return value.kind === "unknown" && value.alias === undefined && value.madeBy === undefined;
}

/** A value of `type`. A value of type `type` is whatever it was initialized with. */
export function instanceOf(type: Value, origin?: Lazy): Value {
  return mapOptions(type, (option) => {
    if (isTypeOfTypes(option)) return origin?.() ?? UNKNOWN;
    if (option.kind === "primitive" && option.name === "noreturn") return NEVER;
    return isBlank(option) && !origin ? UNKNOWN : { kind: "instance", type: option, origin };
  });
}

export function typeOf(value: Value): Value {
  return mapOptions(value, (option) => {
    if (option.kind === "instance") return option.type;
    if (option.kind === "constant") return typeOfConstant(option);
    return isType(option) ? primitive("type") : UNKNOWN;
  });
}

function typeOfConstant({ type, value }: Constant): Value {
  if (type === "string") {
    // Bytes that are no UTF-8 were not kept.
    const text = String(value);
    return stringType(text.includes("\ufffd") ? "_" : String(Buffer.byteLength(text)));
  }
  if (type === "integer") return primitive("comptime_int");
  return type === "bool" ? primitive("bool") : UNKNOWN;
}

/** What `value` is known to hold at compile time. */
export function originOf(value: Value): Value {
  let origin = value;
  for (let steps = 0; origin.kind === "instance" && steps < 100; steps++) {
    origin = origin.origin?.() ?? UNKNOWN;
  }
  return origin;
}

/** The same without what it was initialized with, as for a variable. */
export function withoutOrigin(value: Value): Value {
  return mapOptions(value, (option) => {
    if (option.kind === "constant") return instanceOf(typeOf(option));
    return option.kind === "instance" ? instanceOf(option.type) : option;
  });
}

export function optionsOf(value: Value): readonly Value[] {
  return value.kind === "either" ? value.options : value.kind === "never" ? [] : [value];
}

export function mapOptions(value: Value, transform: (option: Value) => Value): Value {
  if (value.kind === "never") return value;
  return value.kind === "either" ? either(value.options.map(transform)) : transform(value);
}

export function either(values: readonly Value[]): Value {
  if (values.length === 1 && values[0]!.kind !== "either") return values[0]!;
  const options: Value[] = [];
  for (const each of values) {
    for (const value of optionsOf(each)) {
      if (options.length >= MAX_OPTIONS) return { kind: "either", options: [...options, UNKNOWN] };
      if (!options.some((option) => isSame(option, value))) options.push(value);
    }
  }
  return options.length > 1 ? { kind: "either", options } : (options[0] ?? NEVER);
}

/** Strips `?`, `E!` and `*`, which a literal or a field access sees through. */
export function peel(type: Value, depth = 0): Value {
  return mapOptions(type, (option) => {
    const wraps =
      option.kind === "optional" ||
      option.kind === "error-union" ||
      (option.kind === "pointer" && option.size === "one");
    if (!wraps) return option;
    return depth < 8 ? peel(option.child(), depth + 1) : UNKNOWN;
  });
}

export function isType(value: Value): value is Type {
  return TYPE_KINDS.has(value.kind);
}

const TYPE_KINDS = new Set<Value["kind"]>([
  "container",
  "primitive",
  "pointer",
  "tuple",
  "optional",
  "error-union",
  "merged-errors",
  "inferred-errors",
  "function-type",
]);

/** Whether both are the container itself, or the same type derived from its field names. */
export function isSameView(a: ContainerType, b: ContainerType): boolean {
  return a.isTagEnum === b.isTagEnum && a.eachField === b.eachField;
}

function isSame(a: Value, b: Value): boolean {
  if (a.kind === "container" && b.kind === "container")
    return a.container === b.container && a.env === b.env && isSameView(a, b);
  if (a.kind === "unknown" && b.kind === "unknown")
    return a.alias === b.alias && a.madeBy === b.madeBy;
  if (a.kind === "instance" && b.kind === "instance")
    return a.origin === b.origin && isSame(a.type, b.type);
  if (a.kind === "primitive" && b.kind === "primitive") return a.name === b.name;
  if (a.kind === "constant" && b.kind === "constant")
    return a.type === b.type && a.value === b.value;
  return a === b;
}
