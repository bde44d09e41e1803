// Follows a build script's code without running it. Every branch is taken unless a constant decides
// it, and whatever is not understood is unknown. An empty value is that of `return` and the like.

import type { Binary, Builtin, Initializer, Node } from "../../../syntax/tree/nodes";
import { childrenOf } from "../../../syntax/tree/syntax-tree";
import { stringValue } from "../../../syntax/string-literal";
import { evaluateCall, withType } from "./calls";
import { assign, evaluateStatement, withoutNull } from "./control-flow";
import { importValue, memberOf, nameValue } from "./names";
import type { Reading } from "./reading";
import type { Scope } from "./scope";
import { joined } from "./strings";
import {
  aggregate,
  appendItems,
  either,
  itemsOf,
  onlyTagOf,
  optionsOf,
  stringsOf,
  textValue,
  UNKNOWN,
  type Value,
} from "./values";

export function evaluate(node: Node | undefined, scope: Scope, reading: Reading): Value {
  return node && reading.enter() ? reading.leave(evaluateNode(node, scope, reading)) : UNKNOWN;
}

function evaluateNode(node: Node, scope: Scope, reading: Reading): Value {
  switch (node.kind) {
    case "root":
      return evaluate(node.expression, scope, reading);
    case "literal":
      if (node.type === "string") return textValue("string", [stringValue(node.text)]);
      return /^(true|false|null)$/.test(node.text) ? textValue("tag", [node.text]) : UNKNOWN;
    case "dot-literal":
      return textValue("tag", [node.name]);
    case "identifier":
      return nameValue(node.name, scope, reading);
    case "field":
      return memberOf(evaluate(node.object, scope, reading), node.name, reading);
    case "call":
      return evaluateCall(node, scope, reading);
    case "builtin":
      return evaluateBuiltin(node, scope, reading);
    case "initializer":
      return evaluateInitializer(node, scope, reading);
    case "binary":
      return evaluateBinary(node, scope, reading);
    case "container":
      return [{ kind: "namespace", container: node.container }];
    case "postfix":
    case "pointer-type":
      return evaluate(node.operand, scope, reading);
    case "prefix": {
      const operand = evaluate(node.operand, scope, reading);
      if (node.operator !== "!") return operand;
      // The `!` of a return type is no negation.
      if (node.parent?.kind === "root" && node.parent.role === "type") return operand;
      const tag = onlyTagOf(operand);
      return tag === undefined ? UNKNOWN : textValue("tag", [String(tag === "false")]);
    }
    case "index": {
      const object = evaluate(node.object, scope, reading);
      if (node.isSlice) return optionsOf(object, "aggregate").length > 0 ? object : UNKNOWN;
      const [index] = node.indices;
      const items = itemsOf(object);
      if (index?.kind === "literal") return items[Number(index.text)] ?? UNKNOWN;
      return reading.spend(items.length) ? either([UNKNOWN, ...items]) : UNKNOWN;
    }
    case "other":
      for (const child of childrenOf(node)) evaluate(child, scope, reading);
      return UNKNOWN;
    default:
      return evaluateStatement(node, scope, reading);
  }
}

function evaluateBuiltin(node: Builtin, scope: Scope, reading: Reading): Value {
  const [first = UNKNOWN, second = UNKNOWN] = node.arguments.map((each) =>
    evaluate(each, scope, reading),
  );
  switch (node.name) {
    case "@import":
      return importValue(first, scope.container.file, reading);
    case "@This":
      return [{ kind: "namespace", container: scope.container }];
    case "@as":
      return withType(second, first, reading);
    case "@constCast":
      return first;
    case "@field":
      return either([UNKNOWN, ...stringsOf(second).map((name) => memberOf(first, name, reading))]);
    case "@memcpy":
      for (const list of optionsOf(first, "aggregate")) appendItems(list, itemsOf(second));
      return UNKNOWN;
    case "@tagName":
      return textValue(
        "string",
        optionsOf(first, "tag").map(({ text }) => text),
      );
    case "@panic":
    case "@compileError":
      return [];
    default:
      return UNKNOWN;
  }
}

function evaluateInitializer(node: Initializer, scope: Scope, reading: Reading): Value {
  const items: Value[] = [];
  const fields: [string, Value][] = [];
  if (!reading.spend(node.items.length)) return UNKNOWN;
  for (const item of node.items) {
    if (item.kind !== "field-initializer") items.push(evaluate(item, scope, reading));
    else fields.push([item.name, evaluate(item.value, scope, reading)]);
  }
  return withType([aggregate(items, fields)], evaluate(node.type, scope, reading), reading);
}

function evaluateBinary(node: Binary, scope: Scope, reading: Reading): Value {
  if (node.operator === "=") {
    assign(node.left, evaluate(node.right, scope, reading), scope, reading);
    return UNKNOWN;
  }
  const left = evaluate(node.left, scope, reading);
  const right = evaluate(node.right, scope.inner(), reading);
  switch (node.operator) {
    case "!":
      return right;
    case "catch":
    case "orelse": {
      const present = withoutNull(left);
      const isCertain = present.length === left.length && optionsOf(left, "unknown").length === 0;
      return isCertain && left.length > 0 ? left : either([present, right]);
    }
    case "++":
      if (optionsOf([...left, ...right], "aggregate").length === 0)
        return joined([left, right], "");
      return [aggregate([...itemsOf(left), ...itemsOf(right)])];
    default:
      return UNKNOWN;
  }
}
