// The results of the builtins that work on numbers and names.

import { constantOf, integerOf } from "./constants";
import { elementType } from "./members";
import { extremeType, integerTypeOf, peerNumberType } from "./numbers";
import { tagTypeOf } from "./reflection";
import {
  instanceOf,
  integerValue,
  mapOptions,
  primitive,
  stringType,
  typeOf,
  UNKNOWN,
  type Lazy,
  type Value,
} from "./values";

const PRIMITIVE_RESULTS = byName({
  bool: "hasDecl hasField inComptime",
  usize: "intFromPtr returnAddress frameAddress wasmMemorySize",
  isize: "wasmMemoryGrow",
  u32: "workItemId workGroupId workGroupSize",
  u1: "intFromBool",
  anyerror: "errorFromInt",
  comptime_int: "alignOf offsetOf bitOffsetOf",
});

const FAMILIES = byName({
  first:
    "sqrt sin cos tan exp exp2 log log2 log10 floor ceil trunc round byteSwap bitReverse shlExact shrExact",
  peer: "divExact divFloor divTrunc mod rem",
  overflow: "addWithOverflow subWithOverflow mulWithOverflow",
  count: "clz ctz popCount",
});

/** `name` has no `@`. */
export function plainResult(name: string, values: readonly Lazy[]): Value {
  const value = (index: number): Value => values[index]?.() ?? UNKNOWN;
  const first: Lazy = () => typeOf(value(0));
  const peer: Lazy = () => peerNumberType([first(), typeOf(value(1))]);
  const fixed = PRIMITIVE_RESULTS.get(name);
  if (fixed) return instanceOf(primitive(fixed));
  switch (FAMILIES.get(name) ?? name) {
    case "first":
      return instanceOf(first());
    case "peer":
      return instanceOf(peer());
    case "overflow":
    case "shlWithOverflow": {
      const result = name === "shlWithOverflow" ? first : peer;
      return instanceOf({ kind: "tuple", elements: [result, () => primitive("u1")] });
    }
    case "count": {
      const bits = bitsOf(first());
      return bits ? instanceOf(primitive(`u${bits.toString(2).length}`)) : UNKNOWN;
    }
    case "min":
    case "max":
      return instanceOf(
        extremeType(
          name === "min" ? "min" : "max",
          values.map((each) => each()),
        ),
      );
    case "abs":
      return instanceOf(mapOptions(first(), withoutSign));
    case "reduce":
      return instanceOf(elementType(typeOf(value(1)), undefined));
    case "intFromEnum":
      return instanceOf(mapOptions(first(), integerOfEnum));
    case "sizeOf":
    case "bitSizeOf":
      return instanceOf(primitive("comptime_int"), () => sizeOf(value(0), name === "sizeOf"));
    case "Int": {
      const [sign, bits] = [constantOf(value(0))?.value, integerOf(value(1))];
      const isKnown = bits !== undefined && (sign === "signed" || sign === "unsigned");
      return isKnown ? primitive(`${sign === "signed" ? "i" : "u"}${bits}`) : UNKNOWN;
    }
    case "errorName":
      return instanceOf(stringType());
    case "typeName":
    case "embedFile":
      return instanceOf(stringType("_"));
    default:
      return UNKNOWN;
  }
}

function withoutSign(type: Value): Value {
  if (type.kind !== "primitive" || type.name.startsWith("c_")) return UNKNOWN;
  return primitive(type.name.replace(/^i/, "u"));
}

function integerOfEnum(type: Value): Value {
  const isEnum = type.kind === "container" && type.container.kind === "enum";
  return isEnum ? tagTypeOf(type) : UNKNOWN;
}

/** Only where every target agrees. */
function sizeOf(type: Value, inBytes: boolean): Value {
  const bits = bitsOf(type);
  if (bits === undefined) return UNKNOWN;
  if (!inBytes) return integerValue(bits);
  return [8, 16, 32, 64].includes(bits) ? integerValue(bits / 8) : UNKNOWN;
}

function bitsOf(type: Value): number | undefined {
  const [least, most] = integerTypeOf(type)?.bits ?? [];
  return least === most ? least : undefined;
}

function byName(groups: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(groups).flatMap(([key, names]) => names.split(" ").map((name) => [name, key])),
  );
}
