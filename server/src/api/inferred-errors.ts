// The errors of a function that returns `!T`, or of one place in code, grouped by what brings them.

import { returnTypeOf } from "../resolve/evaluate/calls";
import { locationOf, type Location } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import type { Openness } from "../resolve/evaluate/errors";
import { sourcesOfExpression, sourcesOfFunction } from "../resolve/evaluate/inferred";
import { unionOf, type ErrorSource, type KnownError } from "../resolve/evaluate/inferred/error-set";
import { declarationsOfNode } from "../resolve/evaluate/names";
import { builtinFor, nameOfTarget, type BuildTarget } from "../resolve/evaluate/target";
import type { InferredSet } from "../resolve/evaluate/values";
import { rootOf, type Node } from "../syntax/tree/nodes";
import { accountOf, type Account } from "./account";
import { textOf } from "./conditions";

/** Generated output is the same on every machine, so it assumes one. */
const PUBLISHED_TARGET: BuildTarget = { os: "linux", arch: "x86_64" };

export interface InferredErrors {
  /** The function's own errors come first. Each error stands in the first group that brings it. */
  readonly groups: readonly ErrorGroup[];
  readonly list: readonly InferredError[];
  readonly isComplete: boolean;
  /** The machine whose branches were followed, such as `x86_64-linux`. */
  readonly target: string;
}

export interface ErrorGroup {
  /** None for the errors that are written in place. */
  readonly origin: ErrorOrigin | undefined;
  readonly errors: readonly InferredError[];
  /** Set where the origin may bring more than these. */
  readonly openness: Openness | undefined;
}

export interface ErrorOrigin {
  /** `unread` is code that does not parse. */
  readonly kind: "call" | "value" | "unread";
  /** The callee, the set or the value, as it is written. */
  readonly text: string;
  readonly account: Account | undefined;
}

export interface InferredError {
  readonly name: string;
  /** None where no set declares it. */
  readonly account: Account | undefined;
  /** Where it is declared, or else returned. */
  readonly location: Location | undefined;
}

/** None unless it is a function with a body whose error set is inferred. */
export function inferredErrorsOf(
  account: Account,
  target = PUBLISHED_TARGET,
): InferredErrors | undefined {
  const set = inferredSetOf(account);
  return set && grouped(sourcesOfFunction(set, set.env.assuming(builtinFor(target))), target);
}

/** Where the source is kept out, so are the calls that bring them. */
export function publishedErrorsOf(
  account: Account,
  showsSource: boolean,
): InferredErrors | undefined {
  const errors = inferredErrorsOf(account);
  if (errors === undefined || showsSource || errors.groups.length === 0) return errors;
  const openness = errors.isComplete ? undefined : "unknown";
  return { ...errors, groups: [{ origin: undefined, errors: errors.list, openness }] };
}

/** Of the operand of a `try`, or of a capture. */
export function errorsAt(node: Node, env: Environment, target: BuildTarget): InferredErrors {
  return grouped(sourcesOfExpression(node, env.assuming(builtinFor(target))), target);
}

/** Those of every target together; none if some cannot be known. */
export function errorNamesOnAnyTarget(account: Account): string[] | undefined {
  const set = inferredSetOf(account);
  const all = set && unionOf(sourcesOfFunction(set, set.env));
  return all && !all.openness ? [...all.errors.keys()] : undefined;
}

function inferredSetOf(account: Account): InferredSet | undefined {
  const { member, declaration } = account.target;
  const span = member?.body && member.kind === "function" ? member.typeSpan : undefined;
  // The text spares the parse of most return types.
  if (!span || !/(?:^|\))\s*!/.test(member!.file.text.slice(span.start, span.end)))
    return undefined;
  const result = returnTypeOf({ kind: "function", member: member!, env: declaration.env });
  const set = result.kind === "error-union" ? result.errors() : undefined;
  return set?.kind === "inferred-errors" && set.member === member ? set : undefined;
}

function grouped(sources: readonly ErrorSource[], target: BuildTarget): InferredErrors {
  const byOrigin = new Map<string, ErrorSource[]>([["", []]]);
  for (const source of sources) {
    const key = source.node.kind === "error-literal" ? "" : textOf(namingPartOf(source));
    if (!byOrigin.get(key)?.push(source)) byOrigin.set(key, [source]);
  }
  const all = unionOf(sources);
  const unlisted = new Map(all.errors);
  const groups = [...byOrigin].flatMap(([key, alike]): ErrorGroup | [] => {
    const { errors, openness } = unionOf(alike);
    const fresh = [...errors.keys()].filter((name) => unlisted.delete(name));
    if (fresh.length === 0 && !openness) return [];
    const origin = key === "" ? undefined : originOf(alike[0]!);
    return {
      origin,
      openness,
      errors: fresh.map((name) => described((origin ? all.errors : errors).get(name)!)),
    };
  });
  const list = groups.flatMap(({ errors }) => errors);
  return { groups, list, isComplete: !all.openness, target: nameOfTarget(target) };
}

/** The callee of a call, and the set of `Set.One`. */
function namingPartOf({ node, errors }: ErrorSource): Node {
  if (node.kind === "call") return node.callee;
  return node.kind === "field" && errors.has(node.name) ? node.object : node;
}

function originOf(source: ErrorSource): ErrorOrigin {
  const { node, env } = source;
  if (node.kind === "block" || node.kind === "other")
    return { kind: "unread", text: "", account: undefined };
  const part = namingPartOf(source);
  const [declaration] = declarationsOfNode(part, env);
  const account = declaration?.kind === "member" ? accountOf(declaration) : undefined;
  return { kind: node.kind === "call" ? "call" : "value", text: textOf(part), account };
}

function described({ name, declaration, literal }: KnownError): InferredError {
  const returned = literal && {
    file: rootOf(literal).member.file,
    span: { start: literal.nameStart, end: literal.nameEnd },
  };
  return {
    name,
    account: declaration && accountOf(declaration),
    location: declaration ? locationOf(declaration) : returned,
  };
}
