// From an expression to what can be known of its value, without running anything.

import type { Identifier, Initializer, Literal, Node } from "../../syntax/tree/nodes";
import { evaluateBuiltin } from "./builtins";
import { evaluateCall } from "./calls";
import { evaluateControlFlow } from "./control-flow";
import { valueOf } from "./declared-values";
import type { Environment } from "./environment";
import { elementValue, memberValue } from "./members";
import { evaluateBinary, evaluatePostfix, evaluatePrefix, sliceOf } from "./operators";
import { lookUpAtNode } from "./scope";
import { booleanValue, either, instanceOf, NEVER, primitive, UNKNOWN, type Value } from "./values";

const PRIMITIVE =
  /^([iu]\d+|[iu]size|f(16|32|64|80|128)|bool|void|noreturn|type|any(error|opaque|type|frame)|comptime_(int|float)|c_(char|u?(short|int|long|longlong)|longdouble))$/;

export function evaluate(node: Node | undefined, env: Environment): Value {
  return node ? env.remember(node, () => evaluateOnce(node, env)) : UNKNOWN;
}

/** Whether the language itself gives `name` its meaning. */
export function isPrimitiveName(name: string): boolean {
  return (
    PRIMITIVE.test(name) || ["true", "false", "null", "undefined", "unreachable"].includes(name)
  );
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
      return { kind: "pointer", size: node.size, child: () => evaluate(node.operand, env) };
    case "function-type":
      return { kind: "function-type", node, env };
    case "initializer":
      return initializerValue(node, env);
    case "index": {
      const object = evaluate(node.object, env);
      if (node.isSlice) return sliceOf(object);
      const index = node.indices[0]?.kind === "literal" ? literalValue(node.indices[0]) : UNKNOWN;
      return elementValue(object, index.kind === "constant" ? Number(index.value) : undefined);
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
  if (type === "string") return { kind: "constant", type, value: text };
  const value = Number(text.replaceAll("_", ""));
  return type === "integer" && Number.isSafeInteger(value)
    ? { kind: "constant", type, value }
    : UNKNOWN;
}

function initializerValue(node: Initializer, env: Environment): Value {
  const literal: Value = { kind: "initializer", node, env };
  return node.type ? instanceOf(evaluate(node.type, env), () => literal) : literal;
}
