// The types of arithmetic, and its value where both sides are small known integers.

import { integerOf } from "./constants";
import { instanceOf, integerValue, primitive, typeOf, UNKNOWN, type Value } from "./values";

interface IntegerType {
  readonly isSigned: boolean;
  /** Of `usize`, only that it is between 16 and 64 is known. */
  readonly bits: readonly [least: number, most: number];
}

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "%": (a, b) => a % b,
  "<<": (a, b) => a * 2 ** b,
  ">>": (a, b) => Math.floor(a / 2 ** b),
};

export function arithmetic(operator: string, left: Value, right: Value): Value {
  const [a, b] = [typeOf(left), typeOf(right)];
  let type = peerNumberType([a, b]);
  if (a.kind === "pointer" && a.size === "many")
    type = b.kind === "pointer" ? primitive("usize") : a;
  else if (/^(<<|>>)/.test(operator)) type = a;
  const operation = OPERATIONS[operator];
  if (!operation || !(integerTypeOf(type) || nameOf(type) === "comptime_int"))
    return instanceOf(type);
  return instanceOf(type, () => {
    const first = integerOf(left);
    const second = first === undefined ? undefined : integerOf(right);
    const result = second === undefined ? NaN : operation(first!, second);
    // A shift drops the bits that leave its type.
    const mayBeCut = operator === "<<" && result >= 2 ** ((integerTypeOf(type)?.bits[0] ?? 99) - 1);
    return Number.isSafeInteger(result) && !mayBeCut ? integerValue(result) : UNKNOWN;
  });
}

/** The type that numbers of all of `types` coerce to. */
export function peerNumberType(types: readonly Value[]): Value {
  const sized = types.filter((type) => !isLiteralType(type));
  if (sized.length > 0) return sized.reduce((a, b) => wider(a, b) ?? UNKNOWN);
  return types.find((type) => nameOf(type) === "comptime_float") ?? types[0] ?? UNKNOWN;
}

/** `@min` and `@max` of integers give the smallest type that holds every possible result. */
export function extremeType(name: "min" | "max", values: readonly Value[]): Value {
  const types = values.map(typeOf);
  const peer = peerNumberType(types);
  const integer = integerTypeOf(peer);
  if (integer === undefined) return peer;
  const known = values.map(integerOf).filter((value) => value !== undefined);
  if (known.length === values.length) return UNKNOWN;
  if (integer.isSigned) return known.length > 0 || types.some(isLiteralType) ? UNKNOWN : peer;
  if (name === "max") {
    if (!types.some(isLiteralType)) return peer;
    const isBounded = values.every(
      (value) => !isLiteralType(typeOf(value)) || integerOf(value) !== undefined,
    );
    const needed = Math.max(...known, 0).toString(2).length;
    return isBounded ? primitive(`u${Math.max(integer.bits[1], needed)}`) : UNKNOWN;
  }
  if (known.length > 0) {
    const least = Math.min(...known);
    const needed = least > 0 ? least.toString(2).length : 0;
    const fits = types.every((type) => needed <= (integerTypeOf(type)?.bits[1] ?? Infinity));
    return fits && least >= 0 ? primitive(`u${needed}`) : UNKNOWN;
  }
  return types.some(isLiteralType) ? UNKNOWN : types.reduce((a, b) => (wider(a, b) === a ? b : a));
}

export function isLiteralType(type: Value): boolean {
  return nameOf(type).startsWith("comptime_");
}

export function integerTypeOf(type: Value): IntegerType | undefined {
  const [, sign, bits] = /^([iu])(\d+|size)$/.exec(nameOf(type)) ?? [];
  if (bits === undefined) return undefined;
  return { isSigned: sign === "i", bits: bits === "size" ? [16, 64] : [+bits, +bits] };
}

function wider(a: Value, b: Value): Value | undefined {
  if (a.kind === "unknown" && b.kind === "unknown")
    return a.alias !== undefined && a.alias === b.alias ? a : undefined;
  if (a.kind === "pointer" && b.kind === "pointer") return a;
  if (nameOf(a) === "" || nameOf(b) === "") return undefined;
  if (nameOf(a) === nameOf(b)) return a;
  const [first, second] = [integerTypeOf(a), integerTypeOf(b)];
  if (first && second) {
    // The hosts that run an editor have 64 bits.
    const [x, y] = [first.bits[1], second.bits[1]];
    return x === y ? undefined : x > y ? a : b;
  }
  const floats = [a, b].filter((type) => /^f\d+$/.test(nameOf(type)));
  return floats.toSorted((x, y) => +nameOf(y).slice(1) - +nameOf(x).slice(1))[0];
}

function nameOf(type: Value): string {
  return type.kind === "primitive" ? type.name : "";
}
