// The error sets that Zig infers for `!T`, worked out from the bodies of functions. Its effort is
// counted and never timed, so that an answer is the same on every machine.

import type { Node } from "../../../syntax/tree/nodes";
import type { Environment } from "../environment";
import { errorsOf, partsOfSet } from "../errors";
import type { InferredSet, Value } from "../values";
import { sourcesInBody } from "./body";
import {
  NO_ERRORS,
  setOf,
  unionOf,
  UNKNOWN_ERRORS,
  type ErrorSet,
  type ErrorSource,
} from "./error-set";
import { instanceBehind, type FunctionInstance } from "./instances";
import { sourcesOf, type Tracer } from "./sources";

/** The characters of function bodies that one answer may read. */
const BUDGET = 400_000;
/** So that very many tiny functions use it up too. */
const COST_OF_A_CALL = 200;
const MAX_CALL_DEPTH = 32;

/** By the top environment, and then by instance. Only what no recursion or limit cut short. */
const settledSets = new WeakMap<Environment, Map<string, ErrorSet>>();

/** What the function tries and returns, in source order. `context` gives the target. */
export function sourcesOfFunction(set: InferredSet, context: Environment): ErrorSource[] {
  return new Inference(context).sourcesOf(instanceBehind(set, context));
}

/** Of the operand of a `try`, or of a captured error. */
export function sourcesOfExpression(node: Node, env: Environment): ErrorSource[] {
  return sourcesOf(node, env, { ...new Inference(env).tracer, mustFail: node.kind !== "capture" });
}

export function errorsOfType(type: Value, context: Environment): ErrorSet {
  return new Inference(context).tracer.errorsOfType(type);
}

class Inference {
  readonly tracer: Tracer = { errorsOfType: (type) => this.errorsOfType(type) };
  private readonly settled: Map<string, ErrorSet>;
  /** Good for this answer alone. */
  private readonly provisional = new Map<string, ErrorSet>();
  /** The keys of the functions that are being read, outermost first. */
  private readonly open: string[] = [];
  /** The lowest index in `open` that the present result leans on; -1 after a limit was met. */
  private leansOn = Infinity;
  private budget = BUDGET;

  constructor(private readonly context: Environment) {
    if (!settledSets.has(context.top)) settledSets.set(context.top, new Map());
    this.settled = settledSets.get(context.top)!;
  }

  sourcesOf({ member, key, env }: FunctionInstance): ErrorSource[] {
    this.open.push(key);
    const sources = sourcesInBody(member, env, this.tracer);
    this.open.pop();
    return sources;
  }

  private errorsOfType(type: Value): ErrorSet {
    const { inferred, openness } = partsOfSet(type);
    const written = errorsOf(type).errors.map((declaration) => ({
      name: declaration.member.name,
      declaration,
    }));
    return unionOf([
      { ...setOf(written), openness },
      ...inferred.map((set) => this.errorsOfFunction(instanceBehind(set, this.context))),
    ]);
  }

  private errorsOfFunction(instance: FunctionInstance): ErrorSet {
    const { key, member } = instance;
    const settled = this.settled.get(key);
    if (settled) return settled;
    // A call of a function that is being read adds nothing to it.
    if (this.open.includes(key)) return this.leaning(this.open.indexOf(key), NO_ERRORS);
    const provisional = this.provisional.get(key);
    if (provisional) return this.leaning(-1, provisional);
    this.budget -= COST_OF_A_CALL + member.end - member.start;
    if (this.budget < 0 || this.open.length >= MAX_CALL_DEPTH || !member.body)
      return this.leaning(-1, UNKNOWN_ERRORS);

    const outer = this.leansOn;
    this.leansOn = Infinity;
    const set = unionOf(this.sourcesOf(instance));
    (this.leansOn >= this.open.length ? this.settled : this.provisional).set(key, set);
    return this.leaning(outer, set);
  }

  private leaning(index: number, set: ErrorSet): ErrorSet {
    this.leansOn = Math.min(this.leansOn, index);
    return set;
  }
}
