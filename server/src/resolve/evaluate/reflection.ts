// As much of `@typeInfo` as generic code needs to pick its types.

import { argumentSyntax } from "../../syntax/tree/syntax-tree";
import { returnTypeOf } from "./calls";
import { evaluate } from "./index";
import { integerTypeOf } from "./numbers";
import { integerValue, UNKNOWN, type ContainerType, type Value } from "./values";

/** The active tag of `@typeInfo(type)`. */
export function reflectedTag(type: Value): string | undefined {
  switch (type.kind) {
    case "container": {
      const { kind } = type.container;
      if (type.isTagEnum) return "enum";
      if (type.eachField) return "struct";
      return kind === "file" ? "struct" : kind.replace("-", "_");
    }
    case "pointer":
      if (type.size !== "array") return "pointer";
      return type.traits?.()?.flavour === "vector" ? "vector" : "array";
    case "tuple":
      return "struct";
    case "optional":
      return "optional";
    case "error-union":
      return "error_union";
    case "function-type":
      return "fn";
    case "primitive":
      if (/^[iu](\d+|size)$/.test(type.name)) return "int";
      if (/^f\d+$/.test(type.name)) return "float";
      return ["void", "bool", "type", "comptime_int", "comptime_float"].includes(type.name)
        ? type.name
        : undefined;
    default:
      return undefined;
  }
}

export function reflectedField(
  { type, isPayload }: Extract<Value, { kind: "reflection" }>,
  name: string,
): Value {
  if (!isPayload) return { kind: "reflection", type, isPayload: true };
  if ((name === "child" || name === "payload") && "child" in type) return type.child();
  if (name === "error_set" && type.kind === "error-union") return type.errors();
  if (name === "tag_type" && type.kind === "container") return tagTypeOf(type);
  if (name === "size" && type.kind === "pointer" && type.size !== "many")
    return { kind: "constant", type: "tag", value: type.size };
  const [least, most] = (name === "bits" && integerTypeOf(type)?.bits) || [];
  if (least !== undefined && least === most) return integerValue(least);
  return name === "return_type" ? returnTypeOf(type) : UNKNOWN;
}

/** The enum of a tagged union, or the integer of an enum. */
export function tagTypeOf(type: ContainerType): Value {
  const { container, env } = type;
  const span = container.argumentSpan;
  if (span === undefined || type.isTagEnum) return UNKNOWN;
  const isInferred = /^\s*enum\s*($|\()/.test(container.file.text.slice(span.start, span.end));
  return isInferred
    ? { kind: "container", container, env, isTagEnum: true }
    : evaluate(argumentSyntax(container), env);
}
