// Result locations: the type that an expression's surroundings expect of it.

import {
  rootOf,
  type Binary,
  type Initializer,
  type Jump,
  type Node,
} from "../../syntax/tree/nodes";
import { builtinParameterType } from "./builtin-parameters";
import { fieldType } from "./builtins";
import { parameterTypeFor, returnTypeOf } from "./calls";
import { resultsOf, targetOf } from "./control-flow";
import { declaredTypeOf } from "./declared-values";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { elementType } from "./members";
import { isLiteralType } from "./numbers";
import { payloadOf } from "./operators";
import { builtinType } from "./std";
import { peel, typeOf, UNKNOWN, type Value } from "./values";

export function expectedType(node: Node, env: Environment): Value {
  const { parent } = node;
  return parent ? env.bounded(() => expectedBy(parent, node, env), UNKNOWN) : UNKNOWN;
}

/** The type that an initializer's items are fields or elements of. */
export function initializedType(node: Initializer, env: Environment): Value {
  return node.type ? evaluate(node.type, env) : peel(expectedType(node, env));
}

function expectedBy(parent: Node, node: Node, env: Environment): Value {
  switch (parent.kind) {
    case "root":
      return parent.role === "value" ? declaredTypeOf(parent.member, env) : UNKNOWN;
    case "binding": {
      if (node !== parent.value) return UNKNOWN;
      const elements = parent.targets.map(
        (target) => () =>
          target.kind === "local" ? evaluate(target.type, env) : typeOf(evaluate(target, env)),
      );
      return elements.length === 1 ? elements[0]!() : { kind: "tuple", elements };
    }
    case "call":
      // `.init(…)` is looked up in the type of the whole call.
      return node === parent.callee
        ? expectedType(parent, env)
        : parameterTypeFor(parent, node, env);
    case "builtin":
      return builtinParameterType(parent, node, env);
    case "field-initializer":
      return parent.parent?.kind === "initializer"
        ? fieldType(initializedType(parent.parent, env), parent.name)
        : UNKNOWN;
    case "initializer":
      return node === parent.type
        ? UNKNOWN
        : elementType(initializedType(parent, env), parent.items.indexOf(node));
    case "pointer-type":
      // A sentinel has the element's type.
      return node !== parent.operand && node.kind === "dot-literal"
        ? sentinelType(parent, node, env)
        : UNKNOWN;
    case "prefix":
      return ["&", "try", "comptime", "nosuspend"].includes(parent.operator)
        ? expectedType(parent, env)
        : UNKNOWN;
    case "postfix":
      return parent.operator === "()" ? expectedType(parent, env) : UNKNOWN;
    case "binary":
      return expectedByOperator(parent, node, env);
    case "jump":
      return expectedByJump(parent, env);
    case "if":
    case "while":
    case "for":
      return node === parent.body || node === parent.otherwise ? resultType(parent, env) : UNKNOWN;
    case "prong":
      if (parent.parent?.kind !== "switch") return UNKNOWN;
      return node === parent.body
        ? resultType(parent.parent, env)
        : typeOf(evaluate(parent.parent.subject, env));
    default:
      return UNKNOWN;
  }
}

function expectedByOperator(parent: Binary, node: Node, env: Environment): Value {
  const other = (): Value => evaluate(node === parent.left ? parent.right : parent.left, env);
  switch (parent.operator) {
    case "==":
    case "!=":
      return typeOf(other());
    case "=":
      return node === parent.right ? typeOf(other()) : UNKNOWN;
    case "orelse":
    case "catch": {
      const expected = expectedType(parent, env);
      return isKnown(expected) || node === parent.left ? expected : typeOf(payloadOf(other()));
    }
    case "^": {
      // The clobbers of an `asm` are parsed as this operator's right side.
      const { file } = rootOf(node).member;
      const isClobbers = node.kind === "initializer" && file.text.startsWith("asm", parent.start);
      return isClobbers ? builtinType(file, "assembly.Clobbers", env) : UNKNOWN;
    }
    case "++":
    case "**": {
      const expected = expectedType(parent, env);
      return isKnown(expected) ? expected : typeOf(other());
    }
    default:
      return UNKNOWN;
  }
}

function expectedByJump(jump: Jump, env: Environment): Value {
  if (jump.keyword === "return") {
    const { member } = rootOf(jump);
    return member.kind === "function" ? returnTypeOf({ kind: "function", member, env }) : UNKNOWN;
  }
  const target = targetOf(jump);
  if (target === undefined) return UNKNOWN;
  if (jump.keyword === "break") return resultType(target, env);
  return target.kind === "switch" ? typeOf(evaluate(target.subject, env)) : UNKNOWN;
}

/** What is expected of the whole, or else the type that one of its other results has. */
function resultType(node: Node, env: Environment): Value {
  const expected = expectedType(node, env);
  if (isKnown(expected)) return expected;
  const types = resultsOf(node, env).map((result) => typeOf(evaluate(result, env)));
  return types.find(isKnown) ?? UNKNOWN;
}

function sentinelType(
  type: Extract<Node, { kind: "pointer-type" }>,
  node: Node,
  env: Environment,
): Value {
  const before = rootOf(node).member.file.text.slice(type.start, node.start);
  return /:\s*$/.test(before) ? evaluate(type.operand, env) : UNKNOWN;
}

function isKnown(type: Value): boolean {
  return (
    type.kind !== "unknown" &&
    type.kind !== "never" &&
    !isLiteralType(type) &&
    !(type.kind === "primitive" && type.name === "anytype")
  );
}
