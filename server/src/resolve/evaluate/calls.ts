import { contains } from "../../syntax/span";
import { rootOf, type Call, type Node } from "../../syntax/tree/nodes";
import type { Container, Member } from "../../syntax/outline";
import { bodySyntax, typeSyntax } from "../../syntax/tree/syntax-tree";
import { reachableJumps } from "./control-flow";
import { declaredTypeOf, valueOf } from "./declared-values";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { dereferenced } from "./members";
import { literalDeclarations } from "./names";
import { impliedStdParameter, isStdComparison, reflectedStdType } from "./std";
import {
  either,
  instanceOf,
  isTypeOfTypes,
  mapOptions,
  typeOf,
  UNKNOWN,
  type ContainerType,
  type FunctionValue,
  type Lazy,
  type Value,
} from "./values";

export function evaluateCall(call: Call, env: Environment): Value {
  const values = argumentsOf(call, env);
  return mapOptions(calleeOf(call, env), (callee) => resultOf(callee, values, call));
}

/** What calling `callee` gives. Arguments may be left out, and are then unknown. */
export function resultOf(callee: Value, values: readonly Lazy[], site?: Call): Value {
  if (callee.kind !== "function") return instanceOf(returnTypeOf(callee));
  const { member } = callee;
  const env = bind(callee, values);
  const type = returnTypeOf({ ...callee, env });
  if (!isTypeOfTypes(type)) return instanceOf(type);
  const madeBy = { member, env, site };
  const reflected = reflectedStdType(member, values, env);
  return mapOptions(reflected ?? returnedValue(member, env), (option) => {
    if (option.kind === "unknown") return { kind: "unknown", madeBy };
    const isOwn = option.kind === "container" && (reflected || isBuiltBy(member, option));
    return isOwn ? { ...option, madeBy, alias: undefined } : option;
  });
}

function returnedValue(member: Member, env: Environment): Value {
  const body = bodySyntax(member)?.expression;
  const returns = body ? reachableJumps(body, "return", env) : [];
  return returns.length > 0 ? either(returns.map((jump) => evaluate(jump.value, env))) : UNKNOWN;
}

/** Whether `generic` writes the type or the call that made it, and does not just pick one. */
function isBuiltBy(generic: Member, { container, madeBy }: ContainerType): boolean {
  const site = madeBy?.site;
  return (
    (container.file === generic.file &&
      contains(generic, container.start) &&
      container.owner !== undefined) ||
    (site !== undefined && rootOf(site).member === generic)
  );
}

/** Of a function, a function type or a pointer to one. */
export function returnTypeOf(callee: Value): Value {
  if (callee.kind === "function") {
    const { member, env } = callee;
    const written = typeSyntax(member)?.expression;
    if (written?.kind !== "prefix" || written.operator !== "!") return evaluate(written, env);
    return {
      kind: "error-union",
      errors: () => ({ kind: "inferred-errors", member, env }),
      child: () => evaluate(written.operand, env),
    };
  }
  return mapOptions(functionTypeOf(callee), (type) =>
    type.kind === "function-type" ? evaluate(type.node.operand, type.env) : UNKNOWN,
  );
}

/** The type of the parameter that `argument` is passed to. */
export function parameterTypeFor(call: Call, argument: Node, env: Environment): Value {
  const index = call.arguments.indexOf(argument);
  const typeAt = (
    parameters: Container | undefined,
    position: number,
    inner: Environment,
  ): Value => {
    const parameter = parameters?.members[position];
    return parameter ? declaredTypeOf(parameter, inner) : UNKNOWN;
  };
  return mapOptions(calleeOf(call, env), (callee) => {
    if (callee.kind === "function") {
      if (isStdComparison(callee.member, env))
        return typeOf(evaluate(call.arguments[1 - index], env));
      const inner = bind(callee, argumentsOf(call, env));
      const position = index + (callee.receiver ? 1 : 0);
      return (
        impliedStdParameter(callee.member, position, inner) ??
        typeAt(callee.member.parameters, position, inner)
      );
    }
    return mapOptions(functionTypeOf(callee), (type) =>
      type.kind === "function-type"
        ? typeAt(type.node.parameters?.container, index, type.env)
        : UNKNOWN,
    );
  });
}

/** Whether a function is declared to return a type. It needs no parse. */
export function returnsType(member: Member): boolean {
  const span = member.kind === "function" ? member.typeSpan : undefined;
  return (
    span !== undefined && /(^|[\s)])type\s*$/.test(member.file.text.slice(span.start, span.end))
  );
}

export function calleeOf({ callee }: Call, env: Environment): Value {
  if (callee.kind !== "dot-literal") return evaluate(callee, env);
  const found = literalDeclarations(callee, env);
  return found.length > 0 ? either(found.map(valueOf)) : UNKNOWN;
}

export function argumentsOf(call: Call, env: Environment): Lazy[] {
  return call.arguments.map((argument) => () => evaluate(argument, env));
}

/** The environment inside a call with these arguments. */
export function bind(
  { member, env, receiver }: FunctionValue,
  values: readonly Lazy[],
): Environment {
  const all = receiver ? [() => receiver, ...values] : values;
  const parameters = member.parameters?.members.slice(0, all.length) ?? [];
  return env.enter(member, new Map(parameters.map((parameter, index) => [parameter, all[index]!])));
}

function functionTypeOf(callee: Value): Value {
  return dereferenced(callee.kind === "instance" ? callee.type : callee);
}
