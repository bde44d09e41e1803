import type { Binary, Postfix, Prefix } from "../../syntax/tree/nodes";
import { areEqual, truthOf } from "./constants";
import { peerValue } from "./control-flow";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { dereferenced } from "./members";
import {
  booleanValue,
  instanceOf,
  mapOptions,
  typeOf,
  UNKNOWN,
  withoutOrigin,
  type Value,
} from "./values";

export function evaluatePrefix({ operator, operand }: Prefix, env: Environment): Value {
  if (operator === "?") return { kind: "optional", child: () => evaluate(operand, env) };
  const value = evaluate(operand, env);
  switch (operator) {
    case "try":
      return payloadOf(value);
    case "&":
      return addressOf(value);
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
      return booleanValue(areEqual(left(), right()));
    case "!=":
      return booleanValue(not(areEqual(left(), right())));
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
      return booleanValue(undefined);
    default:
      // Arithmetic, `++` and `**` keep the kind of their left side.
      return node.operator.endsWith("=") ? UNKNOWN : instanceOf(typeOf(left()));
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

export function addressOf(value: Value): Value {
  return mapOptions(value, (option) => {
    if (option.kind !== "instance")
      return option.kind === "function" || option.kind === "initializer" ? option : UNKNOWN;
    return instanceOf({ kind: "pointer", size: "one", child: () => option.type });
  });
}

export function sliceOf(value: Value): Value {
  return mapOptions(dereferenced(typeOf(value)), (type) =>
    type.kind === "pointer" ? instanceOf({ ...type, size: "slice" }) : UNKNOWN,
  );
}

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}
