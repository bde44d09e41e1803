import type { Binary, Postfix, Prefix } from "../../syntax/tree/nodes";
import { areEqual, integerOf, truthOf } from "./constants";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { dereferenced } from "./members";
import { arithmetic } from "./numbers";
import { peerValue } from "./peers";
import { addressOf, isConstantPlace, withTraits } from "./pointers";
import {
  booleanValue,
  instanceOf,
  mapOptions,
  primitive,
  typeOf,
  UNKNOWN,
  withoutOrigin,
  type Lazy,
  type Value,
} from "./values";

export function evaluatePrefix({ operator, operand }: Prefix, env: Environment): Value {
  if (operator === "?") return { kind: "optional", child: () => evaluate(operand, env) };
  const value = evaluate(operand, env);
  switch (operator) {
    case "try":
      return payloadOf(value);
    case "&":
      return addressOf(value, () => isConstantPlace(operand, env));
    case "!":
      return booleanValue(not(truthOf(value)));
    case "comptime":
    case "nosuspend":
      return value;
    default:
      return withoutOrigin(value);
  }
}

export function evaluatePostfix({ operator, operand }: Postfix, env: Environment): Value {
  const value = evaluate(operand, env);
  if (operator === "()") return value;
  if (operator === ".?") return payloadOf(value);
  return mapOptions(typeOf(value), (type) =>
    type.kind === "pointer" ? instanceOf(type.child()) : UNKNOWN,
  );
}

export function evaluateBinary(node: Binary, env: Environment): Value {
  const left = (): Value => evaluate(node.left, env);
  const right = (): Value => evaluate(node.right, env);
  switch (node.operator) {
    case "!":
      return { kind: "error-union", errors: left, child: right };
    case "||":
      return { kind: "merged-errors", parts: [left, right] };
    case "orelse":
    case "catch": {
      if (node.operator === "orelse" && truthOf(left()) === false) return right();
      const payload = payloadOf(left());
      if (truthOf(left()) === true || payload.kind === "unknown") return payload;
      return peerValue([withoutOrigin(payload), right()]);
    }
    case "==":
      return lanesOf(left()) ?? booleanValue(areEqual(left(), right()));
    case "!=":
      return lanesOf(left()) ?? booleanValue(not(areEqual(left(), right())));
    case "and":
    case "or": {
      const decisive = node.operator === "or";
      const first = truthOf(left());
      if (first === decisive || truthOf(right()) === decisive) return booleanValue(decisive);
      return booleanValue(first === undefined ? undefined : truthOf(right()));
    }
    case "<":
    case ">":
    case "<=":
    case ">=":
      return lanesOf(left()) ?? compare(node.operator, left, right);
    case "++":
      return joined(left(), (own) => own + lengthOf(right()));
    case "**":
      return joined(left(), (own) => own * (integerOf(right()) ?? NaN));
    default:
      return node.operator.endsWith("=") ? UNKNOWN : arithmetic(node.operator, left(), right());
  }
}

/** What `try`, `.?` and the capture of an `if` give. */
export function payloadOf(value: Value): Value {
  return mapOptions(value, (option) => {
    if (option.kind !== "instance") return UNKNOWN;
    return mapOptions(option.type, (type) => {
      if (type.kind === "optional" || type.kind === "error-union")
        return instanceOf(type.child(), option.origin);
      // A C pointer is its own optional.
      return type.kind === "pointer" ? instanceOf(type) : UNKNOWN;
    });
  });
}

/** What `catch` captures. */
export function errorOf(value: Value): Value {
  return mapOptions(typeOf(value), (type) =>
    type.kind === "error-union" ? instanceOf(type.errors()) : UNKNOWN,
  );
}

/** `a ++ b` and `a ** n` are of the kind of their left side, with another length. */
function joined(left: Value, length: (own: number) => number): Value {
  const resized = (type: Value): Value => {
    if (type.kind !== "pointer") return type;
    if (type.size === "one") return { ...type, child: () => resized(type.child()) };
    return withTraits(type, (traits) => {
      if (type.size !== "array") return traits;
      const total = length(Number(traits.length));
      return { ...traits, length: Number.isNaN(total) ? "_" : String(total) };
    });
  };
  return instanceOf(mapOptions(typeOf(left), resized));
}

/** Vectors are compared element by element. */
function lanesOf(value: Value): Value | undefined {
  const type = typeOf(value);
  if (type.kind !== "pointer" || type.size !== "array") return undefined;
  return instanceOf({
    kind: "pointer",
    size: "array",
    traits: type.traits,
    child: () => primitive("bool"),
  });
}

function lengthOf(value: Value): number {
  const type = dereferenced(typeOf(value));
  return Number(type.kind === "pointer" ? type.traits?.()?.length : undefined);
}

function compare(operator: string, left: Lazy, right: Lazy): Value {
  return instanceOf(primitive("bool"), () => {
    const first = integerOf(left());
    const second = first === undefined ? undefined : integerOf(right());
    if (first === undefined || second === undefined) return UNKNOWN;
    return booleanValue(
      first === second ? operator.endsWith("=") : first < second === operator.startsWith("<"),
    );
  });
}

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}
