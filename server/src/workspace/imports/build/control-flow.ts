import type { Binding, Conditional, Node, Switch } from "../../../syntax/tree/nodes";
import { assignRoot } from "./assigned-root";
import { withType } from "./calls";
import { evaluate } from "./evaluate";
import { rootPathsOf } from "./modules";
import { nameValue } from "./names";
import type { Reading } from "./reading";
import type { Scope } from "./scope";
import { statementsIn, type Statement } from "./statements";
import {
  addToField,
  aggregate,
  appendItems,
  either,
  itemsOf,
  modulesOf,
  onlyTagOf,
  optionsOf,
  UNKNOWN,
  type Value,
} from "./values";

export function evaluateStatement(node: Node, scope: Scope, reading: Reading): Value {
  switch (node.kind) {
    case "block": {
      const inner = scope.inner(node.label);
      const statements = statementsIn(node, scope.container.file.text);
      if (!reading.spend(statements.length)) return UNKNOWN;
      for (const statement of statements) follow(statement, inner, reading);
      return inner.result;
    }
    case "jump": {
      const value = node.value ? evaluate(node.value, scope, reading) : [];
      if (node.keyword === "return") scope.leave(value);
      if (node.keyword === "break") scope.leave(value, node.label ?? "");
      return [];
    }
    case "binding":
      bind(node, scope, reading);
      return UNKNOWN;
    case "if":
    case "while":
      return evaluateCondition(node, scope, reading);
    case "for":
      return evaluateFor(node, scope, reading);
    case "switch":
      return evaluateSwitch(node, scope, reading);
    default:
      return UNKNOWN;
  }
}

/** One without effect is passed over. If it declares a constant, it waits until that is used. */
export function follow(statement: Statement, scope: Scope, reading: Reading): void {
  const { hasEffect, constant, calledNames, usedNames } = statement;
  const run = (): void => {
    for (const node of statement.nodes()) evaluate(node, scope, reading);
  };
  // A type or a file may have functions that are not known yet.
  const isNamespace = (name: string): boolean =>
    !scope.isDeferred(name) && optionsOf(nameValue(name, scope, reading), "namespace").length > 0;
  const isNeeded =
    hasEffect ||
    calledNames.some((name) => reading.functionNames.has(name)) ||
    usedNames.some((name) => isNamespace(name) || (constant && scope.isVariable(name)));
  if (isNeeded) run();
  else if (constant) scope.defer(constant, run);
}

export function assign(target: Node, value: Value, scope: Scope, reading: Reading): void {
  if (target.kind === "identifier") return scope.assign(target.name, value);
  if (target.kind === "postfix") return assign(target.operand, value, scope, reading);
  if (target.kind !== "field" && target.kind !== "index") return;
  const objects = evaluate(target.object, scope, reading);
  if (target.kind === "field" && target.name === "root_source_file")
    for (const module of modulesOf(objects))
      assignRoot(module, rootPathsOf(value, reading), target);
  for (const object of optionsOf(objects, "aggregate")) {
    if (target.kind === "field") addToField(object, target.name, value);
    else appendItems(object, [value]);
  }
}

export function withoutNull(value: Value): Value {
  return value.filter((option) => option.kind !== "tag" || option.text !== "null");
}

function bind({ targets, value: source }: Binding, scope: Scope, reading: Reading): void {
  const whole = evaluate(source, scope, reading);
  targets.forEach((target, index) => {
    const part =
      targets.length === 1
        ? whole
        : either(optionsOf(whole, "aggregate").map(({ items }) => items[index] ?? UNKNOWN));
    if (target.kind !== "local") return assign(target, part, scope, reading);
    const type = evaluate(target.type, scope, reading);
    // A variable may be a list or a struct that is filled later, or change through a pointer.
    const isOpen = !target.isConst && optionsOf(part, "aggregate").length === 0;
    const value = isOpen ? either([part, [aggregate()], UNKNOWN]) : part;
    scope.declare(target.name, withType(value, type, reading), !target.isConst);
  });
}

function evaluateCondition(node: Conditional, scope: Scope, reading: Reading): Value {
  const condition = evaluate(node.inputs[0], scope, reading);
  const tag = onlyTagOf(condition);
  const [capture] = node.captures;
  const inner = node.kind === "while" ? scope.inner("", node.label) : scope.inner();
  if (capture) inner.declare(capture.name, withoutNull(condition));
  const skipsBody = tag === (capture ? "null" : "false");
  const skipsElse = node.otherwise === undefined || (tag === "true" && !capture);
  return either([
    skipsBody ? [] : evaluate(node.body, inner, reading),
    skipsElse ? [] : evaluate(node.otherwise, scope.inner(), reading),
    inner.result,
  ]);
}

/** A loop over something unknown is followed once. */
function evaluateFor(node: Conditional, scope: Scope, reading: Reading): Value {
  const lists = node.inputs.map((input) => itemsOf(evaluate(input, scope, reading)));
  const loop = scope.inner("", node.label);
  const count = lists.reduce((longest, list) => Math.max(longest, list.length), 1);
  for (let index = 0; index < count && reading.spend(node.captures.length); index++) {
    node.captures.forEach(({ name }, at) => loop.declare(name, lists[at]?.[index] ?? UNKNOWN));
    evaluate(node.body, loop, reading);
  }
  return either([loop.result, node.otherwise ? evaluate(node.otherwise, loop, reading) : []]);
}

function evaluateSwitch(node: Switch, scope: Scope, reading: Reading): Value {
  const tag = onlyTagOf(evaluate(node.subject, scope, reading));
  if (!reading.spend(node.prongs.length)) return UNKNOWN;
  const chosen = node.prongs.filter(({ items }) =>
    items.some((item) => item.kind === "dot-literal" && item.name === tag),
  );
  const inner = scope.inner(node.label);
  const prongs = chosen.length > 0 && node.label === undefined ? chosen : node.prongs;
  return either([...prongs.map(({ body }) => evaluate(body, inner, reading)), inner.result]);
}
