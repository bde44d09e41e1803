// The compiler analyses a function once for each set of its comptime arguments, and knows nothing of
// the others. So a condition on a run-time parameter keeps both branches, whatever a caller passes.

import type { Member } from "../../../syntax/outline";
import { typeTextOf } from "../../../syntax/outline/signature";
import { constantOf } from "../constants";
import type { Environment } from "../environment";
import { originOf, withoutOrigin, type InferredSet, type Lazy, type Value } from "../values";

const MAX_KEY_DEPTH = 4;

export interface FunctionInstance {
  readonly member: Member;
  /** The same for two calls that the compiler analyses as one, as far as we can tell. */
  readonly key: string;
  readonly env: Environment;
}

const numbers = new WeakMap<object, number>();
let count = 0;

/** `context` gives the target. */
export function instanceBehind(
  { member, env }: InferredSet,
  context: Environment,
): FunctionInstance {
  const outer = env.visibleAt(member.start - 1).assuming(context.assumedBuiltin);
  const bound = new Map<Member, Lazy>();
  const isInline = /\binline\b/.test(headOf(member));
  for (const parameter of member.parameters?.members ?? []) {
    const argument = env.argumentFor(parameter);
    if (argument === undefined) continue;
    if (isInline || /^comptime\b/.test(headOf(parameter))) bound.set(parameter, argument);
    else if (typeTextOf(parameter) === "anytype") bound.set(parameter, () => atRunTime(argument()));
  }
  const keys = [...bound.values()].map((argument) => keyOf(argument(), 0));
  const key = `${numberOf(member)} ${numberOf(outer)} ${keys.join()}`;
  return { member, key, env: bound.size > 0 ? outer.enter(member, bound) : outer };
}

function headOf({ file, start, nameSpan }: Member): string {
  return file.text.slice(start, nameSpan.start);
}

/** A tag or a null exists only at compile time. */
function atRunTime(value: Value): Value {
  const isComptimeOnly =
    value.kind === "constant" && value.type !== "bool" && value.type !== "string";
  return isComptimeOnly ? value : withoutOrigin(value);
}

function keyOf(value: Value, depth: number): string {
  const inner = (part: Value): string => keyOf(part, depth + 1);
  if (depth > MAX_KEY_DEPTH) return `#${numberOf(value)}`;
  const constant = constantOf(value);
  if (constant) return JSON.stringify([constant.type, constant.value]);
  switch (value.kind) {
    case "unknown":
      return "?";
    case "primitive":
      return value.name;
    case "container":
      return `${numberOf(value.container)}.${numberOf(value.env)}${value.isTagEnum ? "t" : ""}`;
    case "function":
      return `${numberOf(value.member)}.${numberOf(value.env)}`;
    case "instance":
      return `(${inner(value.type)}=${inner(originOf(value))})`;
    case "pointer":
      return `${value.size}(${inner(value.child())})`;
    case "optional":
      return `?(${inner(value.child())})`;
    default:
      return `#${numberOf(value)}`;
  }
}

function numberOf(thing: object): number {
  if (!numbers.has(thing)) numbers.set(thing, count++);
  return numbers.get(thing)!;
}
