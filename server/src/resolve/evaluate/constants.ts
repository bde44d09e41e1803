// Deciding conditions at compile time. Undefined always means that it cannot be known.

import { reflectedTag } from "./reflection";
import { isSameView, isType, originOf, type Constant, type Value } from "./values";

/** Whether an `if` takes its first branch: the value is true, or an optional that is not null. */
export function truthOf(value: Value): boolean | undefined {
  const origin = originOf(value);
  if (origin.kind === "constant") {
    const isOptional = value.kind === "instance" && value.type.kind === "optional";
    if (origin.type === "bool" && !isOptional) return origin.value === true;
    // `.none` may be a declaration that holds null.
    return origin.type === "tag" ? undefined : origin.type !== "null";
  }
  return isType(origin) || origin.kind === "initializer" ? true : undefined;
}

export function areEqual(a: Value, b: Value): boolean | undefined {
  const [left, right] = [constantOf(a), constantOf(b)];
  if (left && right) {
    if (left.type === right.type && left.value === right.value) return true;
    return isPlain(a, left) && isPlain(b, right) ? false : undefined;
  }
  if (left?.type === "null" || right?.type === "null") {
    return isType(originOf(left ? b : a)) ? false : undefined;
  }
  if (!isType(a) || !isType(b)) return undefined;
  if (a.kind === "primitive" && b.kind === "primitive") return a.name === b.name;
  if (a.kind === "container" && b.kind === "container") {
    if (a.container !== b.container) return false;
    return a.env === b.env && isSameView(a, b) ? true : undefined;
  }
  return a.kind === "primitive" || b.kind === "primitive" ? false : undefined;
}

export function constantOf(value: Value): Constant | undefined {
  const origin = originOf(value);
  if (origin.kind === "constant") return origin;
  const tag =
    origin.kind === "reflection" && !origin.isPayload ? reflectedTag(origin.type) : undefined;
  return tag === undefined ? undefined : { kind: "constant", type: "tag", value: tag };
}

export function integerOf(value: Value): number | undefined {
  const origin = originOf(value);
  return origin.kind === "constant" && origin.type === "integer" ? Number(origin.value) : undefined;
}

/** False for a `.name` that is a declaration of its type, and so may equal any tag. */
function isPlain(value: Value, constant: Constant): boolean {
  if (constant.type !== "tag" || value.kind !== "instance") return true;
  const { type } = value;
  return (
    type.kind === "container" &&
    type.container.membersNamed(String(constant.value)).some((member) => member.kind === "field")
  );
}
