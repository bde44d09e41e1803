// The value that a declared name has.

import type { Local } from "../../syntax/tree/nodes";
import type { Member } from "../../syntax/outline";
import { typeSyntax, valueSyntax } from "../../syntax/tree/syntax-tree";
import { captureValue } from "./captures";
import type { Declaration } from "./declaration";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { elementValue } from "./members";
import {
  instanceOf,
  mapOptions,
  isType,
  isTypeOfTypes,
  primitive,
  UNKNOWN,
  withoutOrigin,
  type Lazy,
  type Naming,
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
      return env.remember(node, () => {
        if (node.kind === "field-initializer") return evaluate(node.value, env);
        return node.kind === "local" ? localValue(node, env) : captureValue(node, env);
      });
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
      if (member.definedContainer)
        return { kind: "container", container: member.definedContainer, env };
      return member.typeSpan
        ? instanceOf(declaredTypeOf(member, env), initial)
        : withAlias(initial(), member.name, { member, env });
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
  if (!argument && isTypeOfTypes(type)) return { kind: "unknown", alias: parameter.name };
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
  return local.isConst ? withAlias(initial(), local.name) : withoutOrigin(initial());
}

/** A type that a constant holds can go by the constant's name. */
function withAlias(value: Value, alias: string, chosenBy?: Naming["chosenBy"]): Value {
  if (value.kind === "constant" || value.kind === "function") return value;
  const naming = value.kind === "either" && chosenBy ? { alias, chosenBy } : { alias };
  return mapOptions(value, (option) =>
    option.kind === "unknown" || isType(option) ? { ...option, ...naming } : option,
  );
}
