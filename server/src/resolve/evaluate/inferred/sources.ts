// The errors that an expression's type holds, traced to the literals, calls and values that bring them.

import { settled, type Capture, type Node, type Prong } from "../../../syntax/tree/nodes";
import { valueSyntax } from "../../../syntax/tree/syntax-tree";
import { sourceOf } from "../captures";
import { resultsOf } from "../control-flow";
import type { Declaration } from "../declaration";
import type { Environment } from "../environment";
import { isErrorSet } from "../errors";
import { evaluate, namesPrimitive } from "../index";
import { declarationsOfNode } from "../names";
import { optionsOf, typeOf, type Value } from "../values";
import {
  filtered,
  setOf,
  unionOf,
  UNKNOWN_ERRORS,
  type ErrorSet,
  type ErrorSource,
} from "./error-set";

export interface Tracer {
  /** Of an error set or an error union, with what it infers. */
  errorsOfType(type: Value): ErrorSet;
  /** Set where the expression is known to be an error or an error union, as after `try`. */
  readonly mustFail?: boolean;
}

/** The other builtins give no error. */
const MAY_GIVE_ERRORS = /^@(as|call|field|errorCast|errorFromInt)$/;
const MAX_DEPTH = 64;

export function sourcesOf(
  node: Node | undefined,
  env: Environment,
  tracer: Tracer,
  depth = 0,
): ErrorSource[] {
  if (node === undefined) return [];
  if (depth > MAX_DEPTH) return [{ node, env, ...UNKNOWN_ERRORS }];
  const below = (part: Node | undefined): ErrorSource[] => sourcesOf(part, env, tracer, depth + 1);
  settled(node);
  switch (node.kind) {
    case "error-literal":
      return [{ node, env, ...setOf([{ name: node.name, literal: node }]) }];
    case "root":
      return below(node.expression);
    case "switch":
      if (node.isHuge) return node.prongs.flatMap((prong) => below(settled(prong).body));
      return resultsOf(node, env).flatMap(below);
    case "if":
    case "while":
    case "for":
    case "block":
      return resultsOf(node, env).flatMap(below);
    case "prefix":
      if (node.operator === "comptime" || node.operator === "nosuspend") return below(node.operand);
      return node.operator === "try" ? unwrapped(node, env, tracer) : [];
    case "postfix":
      return node.operator === "()" ? below(node.operand) : byType(node, env, tracer);
    case "binary":
      if (node.operator !== "catch" && node.operator !== "orelse") return [];
      return [...unwrapped(node, env, tracer), ...below(node.right)];
    case "identifier":
      if (namesPrimitive(node)) return [];
      return ofName(node, env, tracer, depth + 1);
    case "capture":
    case "field":
      return ofName(node, env, tracer, depth + 1);
    case "builtin":
      return MAY_GIVE_ERRORS.test(node.name) ? byType(node, env, tracer) : [];
    case "index":
      return node.isSlice ? [] : byType(node, env, tracer);
    case "call":
      return byType(node, env, tracer);
    case "other":
      return [{ node, env, ...UNKNOWN_ERRORS }];
    default:
      return [];
  }
}

/** A name without a written type has that of its value, and so that value's sources. */
function ofName(node: Node, env: Environment, tracer: Tracer, depth: number): ErrorSource[] {
  const [only, ...others] = declarationsOfNode(node, env);
  if (only === undefined || others.length > 0) return byType(node, env, tracer);
  if (only.kind === "local" && only.node.kind === "capture")
    return ofCapture(only.node, only.env, tracer, depth) ?? byType(node, env, tracer);
  const value = untypedValueOf(only);
  return value ? sourcesOf(value, only.env, tracer, depth) : byType(node, env, tracer);
}

function untypedValueOf(declaration: Declaration): Node | undefined {
  if (declaration.kind === "member") {
    const { member } = declaration;
    return member.kind === "const" && !member.typeSpan && !member.definedContainer
      ? valueSyntax(member)
      : undefined;
  }
  if (declaration.kind !== "local" || declaration.node.kind !== "local") return undefined;
  const { parent, type } = declaration.node;
  return parent?.kind === "binding" && parent.targets.length === 1 && !type
    ? parent.value
    : undefined;
}

/** None unless it captures an error. */
function ofCapture(
  capture: Capture,
  env: Environment,
  tracer: Tracer,
  depth: number,
): ErrorSource[] | undefined {
  const parent = capture.parent!;
  const captured = (mustFail: boolean): ErrorSource[] =>
    sourcesOf(sourceOf(capture, parent), env, { ...tracer, mustFail }, depth);
  if (
    parent.kind === "binary" ||
    ("elseCaptures" in parent && parent.elseCaptures.includes(capture))
  )
    return captured(true);
  if (parent.kind !== "prong" || parent.parent?.kind !== "switch") return undefined;
  const { prongs } = parent.parent;
  const isOverErrors = prongs.some(({ items }) => items[0]?.kind === "error-literal");
  const sources = captured(isOverErrors);
  if (
    !isOverErrors &&
    sources.every(({ errors, openness }) => errors.size === 0 && openness !== "any")
  )
    return undefined;
  return narrowed(sources, parent, prongs, env);
}

/** A prong captures just its own errors, and `else` those that no prong names. */
function narrowed(
  sources: ErrorSource[],
  prong: Prong,
  prongs: readonly Prong[],
  env: Environment,
): ErrorSource[] {
  const namesOf = ({ items }: Prong): string[] =>
    items.flatMap((item) => ("name" in item ? item.name : []));
  if (prong.items.length === 0) {
    const handled = new Set(prongs.flatMap((each) => namesOf(settled(each))));
    return sources.map((source) => filtered(source, (name) => !handled.has(name)));
  }
  const own = new Set(namesOf(prong));
  const known = sources.map((source) => ({
    ...filtered(source, (name) => own.has(name)),
    openness: undefined,
  }));
  const rest = prong.items.flatMap((node) => {
    if (!("name" in node)) return { node, env, ...UNKNOWN_ERRORS };
    const literal = node.kind === "error-literal" ? node : undefined;
    const isKnown = known.some(({ errors }) => errors.has(node.name));
    return isKnown ? [] : { node, env, ...setOf([{ name: node.name, literal }]) };
  });
  return [...known, ...rest];
}

/** What `try`, `catch` and `orelse` leave is seldom an error itself, so it counts only where that is known. */
function unwrapped(node: Node, env: Environment, tracer: Tracer): ErrorSource[] {
  const wrapper = node.kind === "binary" ? node.left : node.kind === "prefix" ? node.operand : node;
  const payloads = optionsOf(typeOf(evaluate(wrapper, env)))
    .flatMap((type) =>
      type.kind === "optional" || type.kind === "error-union" ? optionsOf(type.child()) : [],
    )
    .filter(holdsErrors);
  if (payloads.length > 0)
    return [{ node: wrapper, env, ...unionOf(payloads.map(tracer.errorsOfType)) }];
  return tracer.mustFail && node.kind === "prefix" ? [{ node, env, ...UNKNOWN_ERRORS }] : [];
}

function byType(node: Node, env: Environment, tracer: Tracer): ErrorSource[] {
  const sets = optionsOf(evaluate(node, env)).flatMap((value) => {
    if (value.kind !== "instance" && value.kind !== "unknown") return [];
    return optionsOf(typeOf(value)).flatMap((type) => {
      if (holdsErrors(type)) return tracer.errorsOfType(type);
      if (type.kind !== "unknown") return [];
      // A value of a type parameter or of a C type is the result, and no error.
      const isPayload =
        !tracer.mustFail &&
        (type.alias ?? type.madeBy) !== undefined &&
        !/Err/.test(type.alias ?? "");
      return isPayload ? [] : UNKNOWN_ERRORS;
    });
  });
  return sets.length > 0 ? [{ node, env, ...unionOf(sets) }] : [];
}

function holdsErrors(type: Value): boolean {
  if (type.kind === "primitive") return type.name === "anyerror";
  return type.kind === "error-union" || type.kind === "inferred-errors" || isErrorSet(type);
}
