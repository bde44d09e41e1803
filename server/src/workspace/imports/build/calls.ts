import type { Call } from "../../../syntax/tree/nodes";
import type { Container, Member } from "../../../syntax/outline";
import { bodySyntax } from "../../../syntax/tree/syntax-tree";
import { callBuildApi } from "./build-api";
import { evaluate } from "./evaluate";
import { declarationIn, declaredType, declaredValue, memberOf, scopeAround } from "./names";
import { addOption } from "./options";
import type { Reading } from "./reading";
import type { Scope } from "./scope";
import { callCollection, callStd } from "./std-calls";
import { aggregate, mapOptions, optionsOf, UNKNOWN, type Single, type Value } from "./values";

export function evaluateCall(node: Call, scope: Scope, reading: Reading): Value {
  const { callee } = node;
  const target = evaluate(callee.kind === "field" ? callee.object : callee, scope, reading);
  if (!reading.spend(node.arguments.length)) return UNKNOWN;
  const inputs = node.arguments.map((each) => evaluate(each, scope, reading));
  if (callee.kind === "dot-literal") return [{ kind: "untyped-call", name: callee.name, inputs }];
  if (callee.kind !== "field") return call(target, inputs, reading);
  for (const { options } of optionsOf(target, "options"))
    addOption(options, callee.name, node.arguments[0], inputs, scope);
  return mapOptions(target, (receiver) =>
    reading.bounded(() => callMethod(receiver, callee.name, inputs, reading)),
  );
}

export function callFunction(member: Member, inputs: readonly Value[], reading: Reading): Value {
  const scope = enterFunction(member, inputs, reading);
  evaluate(bodySyntax(member), scope, reading);
  reading.active.delete(member);
  const result = scope.result.length > 0 ? scope.result : UNKNOWN;
  return withType(result, declaredType(member, reading), reading);
}

/** Gives the scope of its parameters. */
export function enterFunction(member: Member, inputs: readonly Value[], reading: Reading): Scope {
  const scope = scopeAround(member);
  const parameters = member.parameters?.members ?? [];
  reading.active.add(member);
  reading.called.add(member);
  for (const [index, parameter] of reading.spend(parameters.length) ? parameters.entries() : []) {
    const value = withType(inputs[index] ?? UNKNOWN, declaredType(parameter, reading), reading);
    if (optionsOf(value, "builder").length > 0) reading.graph.scripts.add(member.file.path);
    scope.declare(parameter.name, value);
  }
  return scope;
}

/** Adds what a declared type tells: whose methods a struct has, and what `.init(…)` calls. */
export function withType(value: Value, type: Value, reading: Reading): Value {
  const [only] = type;
  if (only?.kind === "std" && only.text === "std.Build") {
    const builders = optionsOf(value, "builder");
    return builders.length > 0 ? builders : [{ kind: "builder", folder: reading.folder }];
  }
  if (only?.kind !== "namespace") return value;
  if (only.container.kind === "enum") return asTags(value, only.container, reading);
  return mapOptions(value, (option) =>
    reading.bounded(() => asInstance(option, only.container, reading)),
  );
}

/** An array's type reads as that of its items. */
function asTags(value: Value, type: Container, reading: Reading): Value {
  return value.map((option) => {
    if (option.kind === "tag" && !option.type && option.text !== "null") return { ...option, type };
    if (option.kind !== "aggregate" || !reading.spend(option.items.length)) return option;
    option.items.forEach((item, index) => {
      option.items[index] = reading.bounded(() => asTags(item, type, reading));
    });
    return option;
  });
}

function asInstance(option: Single, container: Container, reading: Reading): Value {
  const type: Value = [{ kind: "namespace", container }];
  if (option.kind === "untyped-call") {
    return call(memberOf(type, option.name, reading), option.inputs, reading);
  }
  if (option.kind === "unknown") return [{ ...aggregate(), type: container }, option];
  if (option.kind !== "aggregate" || option.type) return [option];
  option.type = container;
  reading.spend(option.items.length + option.fields.size);
  // An array's type reads as that of its items.
  option.items.forEach((item, index) => (option.items[index] = withType(item, type, reading)));
  for (const [name, field] of option.fields) {
    if (optionsOf(field, "untyped-call").length === 0) continue;
    option.fields.set(name, memberOf([option], name, reading));
  }
  return [option];
}

function call(callee: Value, inputs: readonly Value[], reading: Reading): Value {
  return mapOptions(callee, (option) => {
    if (option.kind === "std") return callStd(option.text, inputs, reading);
    if (option.kind !== "function" || reading.active.has(option.member)) return UNKNOWN;
    const { member } = option;
    return reading.calls.get(member, inputs, () => callFunction(member, inputs, reading));
  });
}

function callMethod(receiver: Single, name: string, inputs: Value[], reading: Reading): Value {
  if (receiver.kind === "namespace" || receiver.kind === "std") {
    return call(memberOf([receiver], name, reading), inputs, reading);
  }
  if (receiver.kind !== "aggregate" && receiver.kind !== "tag")
    return callBuildApi(receiver, name, inputs, reading);
  const method = methodOf(receiver, name, reading);
  if (method) return call(method, [[receiver], ...inputs], reading);
  return receiver.kind === "tag" ? UNKNOWN : callCollection(receiver, name, inputs);
}

function methodOf(
  { type }: { type?: Container },
  name: string,
  reading: Reading,
): Value | undefined {
  const member = type && declarationIn(type, name);
  return member && declaredValue(member, reading);
}
