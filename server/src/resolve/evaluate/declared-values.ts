// The value that a declared name has.

import type { Capture, Local, Node, Prong } from "../../syntax/tree/nodes";
import type { Member } from "../../syntax/outline";
import { typeSyntax, valueSyntax } from "../../syntax/tree/syntax-tree";
import type { Declaration } from "./declaration";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { elementValue, memberValue } from "./members";
import { addressOf, errorOf, payloadOf } from "./operators";
import {
  either,
  instanceOf,
  mapOptions,
  optionsOf,
  primitive,
  UNKNOWN,
  withoutOrigin,
  type Lazy,
  type Value,
} from "./values";

export function valueOf(declaration: Declaration): Value {
  const { env } = declaration;
  switch (declaration.kind) {
    case "file":
      return { kind: "container", container: declaration.file.root, env: env.top };
    case "member":
      return env.remember(declaration.member, () => memberValueOf(declaration.member, env));
    case "local": {
      const { node } = declaration;
      return env.remember(node, () =>
        node.kind === "local" ? localValue(node, env) : captureValue(node, env),
      );
    }
  }
}

/** The type written after a member's name. */
export function declaredTypeOf(member: Member, env: Environment): Value {
  if (member.typeSpan === undefined && member.container.kind === "union") return primitive("void");
  return evaluate(typeSyntax(member), env);
}

function memberValueOf(member: Member, env: Environment): Value {
  const initial: Lazy = () => evaluate(valueSyntax(member), env);
  switch (member.kind) {
    case "function":
      return { kind: "function", member, env };
    case "const":
      return member.typeSpan ? instanceOf(declaredTypeOf(member, env), initial) : initial();
    case "var":
      return member.typeSpan ? instanceOf(declaredTypeOf(member, env)) : withoutOrigin(initial());
    case "parameter":
      return parameterValue(member, env);
    default: {
      const { container } = member;
      const isTag = container.kind === "enum" || container.kind === "error-set";
      return instanceOf(
        isTag ? { kind: "container", container, env } : declaredTypeOf(member, env),
      );
    }
  }
}

function parameterValue(parameter: Member, env: Environment): Value {
  const argument = env.argumentFor(parameter);
  const type = declaredTypeOf(parameter, env);
  if (type.kind === "primitive" && type.name === "anytype") return argument?.() ?? UNKNOWN;
  return instanceOf(type, argument);
}

function localValue(local: Local, env: Environment): Value {
  const binding = local.parent;
  if (binding?.kind !== "binding") return UNKNOWN;
  const initial: Lazy = () => {
    const value = evaluate(binding.value, env);
    return binding.targets.length > 1 ? elementValue(value, binding.targets.indexOf(local)) : value;
  };
  if (local.type) return instanceOf(evaluate(local.type, env), local.isConst ? initial : undefined);
  return local.isConst ? initial() : withoutOrigin(initial());
}

function captureValue(capture: Capture, env: Environment): Value {
  const value = capturedValue(capture, capture.parent!, env);
  return capture.isPointer ? addressOf(value) : value;
}

function capturedValue(capture: Capture, parent: Node, env: Environment): Value {
  switch (parent.kind) {
    case "if":
    case "while": {
      const condition = evaluate(parent.inputs[0], env);
      return parent.elseCaptures.includes(capture) ? errorOf(condition) : payloadOf(condition);
    }
    case "for": {
      const input = parent.inputs[parent.captures.indexOf(capture)];
      if (input?.kind === "binary" && input.operator === "..")
        return instanceOf(primitive("usize"));
      return elementValue(evaluate(input, env), undefined);
    }
    case "binary":
      return errorOf(evaluate(parent.left, env));
    case "prong":
      return prongCapture(capture, parent, env);
    default:
      return UNKNOWN;
  }
}

/** A union's payload; for anything else, and for `else`, the subject itself. */
function prongCapture(capture: Capture, prong: Prong, env: Environment): Value {
  if (prong.parent?.kind !== "switch") return UNKNOWN;
  return mapOptions(evaluate(prong.parent.subject, env), (subject) => {
    const types = subject.kind === "instance" ? optionsOf(subject.type) : [];
    const union = types
      .filter((type) => type.kind === "container")
      .find((type) => type.container.kind === "union" && !type.isTagEnum);
    if (union === undefined) return subject;
    if (prong.captures.indexOf(capture) > 0) return instanceOf({ ...union, isTagEnum: true });
    if (prong.items.length === 0) return prong.isInline ? UNKNOWN : subject;
    // Unless the prong is inline, all its items have one type.
    const items = prong.isInline ? prong.items : prong.items.slice(0, 1);
    return either(
      items.map((item) => ("name" in item ? memberValue(subject, item.name) : UNKNOWN)),
    );
  });
}
