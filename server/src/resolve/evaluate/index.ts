// From an expression to what can be known of its value, without running anything.

import { stringValue } from "../../syntax/string-literal";
import {
  settled,
  type Identifier,
  type Initializer,
  type Literal,
  type Node,
} from "../../syntax/tree/nodes";
import { integerOf } from "./constants";
import { evaluateBuiltin } from "./builtins";
import { evaluateCall } from "./calls";
import { evaluateControlFlow } from "./control-flow";
import { valueOf } from "./declared-values";
import type { Environment } from "./environment";
import { dereferenced, elementValue, memberValue } from "./members";
import { evaluateBinary, evaluatePostfix, evaluatePrefix } from "./operators";
import { sliceOf, withLength, writtenPointer } from "./pointers";
import { lookUpAtNode } from "./scope";
import {
  booleanValue,
  either,
  instanceOf,
  NEVER,
  primitive,
  typeOf,
  UNKNOWN,
  type Value,
} from "./values";

const PRIMITIVE =
  /^([iu]\d+|[iu]size|f(16|32|64|80|128)|bool|void|noreturn|type|any(error|opaque|type|frame)|comptime_(int|float)|c_(char|u?(short|int|long|longlong)|longdouble)|true|false|null|undefined|unreachable)$/;

export function evaluate(node: Node | undefined, env: Environment): Value {
  return node ? env.remember(node, () => evaluateOnce(settled(node), env)) : UNKNOWN;
}

/** Whether the language itself gives `name` its meaning. */
export function isPrimitiveName(name: string): boolean {
  return PRIMITIVE.test(name);
}

/** `@"u8"` is an ordinary name. */
export function namesPrimitive({ name, nameStart, nameEnd }: Identifier): boolean {
  return nameEnd - nameStart === name.length && isPrimitiveName(name);
}

function evaluateOnce(node: Node, env: Environment): Value {
  switch (node.kind) {
    case "root":
      return evaluate(node.expression, env);
    case "identifier": {
      if (namesPrimitive(node)) return primitiveValue(node.name);
      const found = lookUpAtNode(node, node.name, env);
      return found.length > 0 ? either(found.map(valueOf)) : UNKNOWN;
    }
    case "field":
      return memberValue(evaluate(node.object, env), node.name);
    case "dot-literal":
      return { kind: "constant", type: "tag", value: node.name };
    case "literal":
      return literalValue(node);
    case "container":
      return { kind: "container", container: node.container, env };
    case "pointer-type":
      return writtenPointer(node, env);
    case "function-type":
      return { kind: "function-type", node, env };
    case "initializer":
      return initializerValue(node, env);
    case "index": {
      if (node.isSlice) return sliceOf(node, env);
      const object = evaluate(node.object, env);
      // Only in a tuple does the index matter.
      const isUniform = dereferenced(typeOf(object)).kind === "pointer";
      return elementValue(
        object,
        isUniform ? undefined : integerOf(evaluate(node.indices[0], env)),
      );
    }
    case "call":
      return evaluateCall(node, env);
    case "builtin":
      return evaluateBuiltin(node, env);
    case "prefix":
      return evaluatePrefix(node, env);
    case "postfix":
      return evaluatePostfix(node, env);
    case "binary":
      return evaluateBinary(node, env);
    default:
      return evaluateControlFlow(node, env);
  }
}

function primitiveValue(name: string): Value {
  if (name === "true" || name === "false") return booleanValue(name === "true");
  if (name === "null") return { kind: "constant", type: "null", value: null };
  if (name === "unreachable") return NEVER;
  return name === "undefined" ? UNKNOWN : primitive(name);
}

function literalValue({ type, text }: Literal): Value {
  if (type === "string") return { kind: "constant", type, value: stringValue(text) };
  if (text.startsWith("\\"))
    return { kind: "constant", type: "string", value: multilineValue(text) };
  if (type !== "integer")
    return instanceOf(primitive(text.startsWith("'") ? "comptime_int" : "comptime_float"));
  const value = Number(text.replaceAll("_", ""));
  return Number.isSafeInteger(value)
    ? { kind: "constant", type, value }
    : instanceOf(primitive("comptime_int"));
}

function multilineValue(written: string): string {
  return [...written.matchAll(/^\s*\\\\(.*)/gm)].map(([, line]) => line).join("\n");
}

function initializerValue(node: Initializer, env: Environment): Value {
  const literal: Value = { kind: "initializer", node, env };
  if (node.type === undefined) return literal;
  return instanceOf(withLength(evaluate(node.type, env), node.items.length), () => literal);
}
