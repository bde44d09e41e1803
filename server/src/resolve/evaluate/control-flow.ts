// The values of blocks, branches and loops, and the ways out of them.

import {
  rootOf,
  settled,
  type Binary,
  type Jump,
  type Node,
  type Prong,
  type Switch,
} from "../../syntax/tree/nodes";
import { childrenOf } from "../../syntax/tree/syntax-tree";
import { areEqual, truthOf } from "./constants";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { peerValue, withErrors } from "./peers";
import { NEVER, UNKNOWN, type Value } from "./values";

export function evaluateControlFlow(node: Node, env: Environment): Value {
  if (node.kind === "jump") return NEVER;
  const results = resultsOf(node, env);
  if (results.length > 0) {
    const others = results.filter((result) => result.kind !== "error-literal");
    if (others.length === 0) return UNKNOWN;
    const value = peerValue(others.map((result) => evaluate(result, env)));
    return others.length < results.length ? withErrors(value) : value;
  }
  // A block that no `break` gives a value leaves by other means, wherever a value is expected.
  return node.kind === "block" ? NEVER : UNKNOWN;
}

/** The expressions that can give a block, a branch or a loop its value. */
export function resultsOf(node: Node, env: Environment): Node[] {
  let results: (Node | undefined)[] = [];
  // Generated code has thousands of prongs, each of which would cost a parse.
  if (node.kind === "switch" && node.isHuge) return [];
  if (node.kind === "if") results = liveBranches(node, env);
  else if (node.kind === "switch") results = liveProngs(node, env).map((prong) => prong.body);
  else if (node.kind === "while" || node.kind === "for") results = [node.otherwise];
  if (
    node.kind === "while" ||
    node.kind === "for" ||
    ("label" in node && node.label !== undefined)
  ) {
    const breaks = reachableJumps(node, "break", env).filter((jump) => targetOf(jump) === node);
    results = [...breaks.map((jump) => jump.value), ...results];
  }
  return results.filter((result) => result !== undefined);
}

/** The jumps in `node` with that keyword, less those that a known condition rules out. */
export function reachableJumps(node: Node, keyword: Jump["keyword"], env: Environment): Jump[] {
  const jumps: Jump[] = [];
  visitReachable(node, [keyword], env, (each) => {
    if (each.kind === "jump" && each.keyword === keyword) jumps.push(each);
  });
  return jumps;
}

/**
 * Visits what the compiler would analyse of `node`, in source order. Parts whose text holds none of
 * `words` are passed over, which spares their parse.
 */
export function visitReachable(
  node: Node,
  words: readonly string[],
  env: Environment,
  onNode: (node: Node) => void,
): void {
  const { text } = rootOf(node).member.file;
  /** Whether control certainly does not go on after `current`. */
  const visit = (current: Node): boolean => {
    const source = text.slice(current.start, current.end);
    if (!words.some((word) => source.includes(word))) return false;
    onNode(settled(current));
    if (current.kind === "block")
      return childrenOf(current).some(visit) && current.label === undefined;
    if (current.kind === "if" || (current.kind === "switch" && !current.isHuge)) {
      const inputs = current.kind === "switch" ? [current.subject] : current.inputs;
      const branches =
        current.kind === "switch"
          ? liveProngs(current, env).map((prong) => prong.body)
          : liveBranches(current, env);
      inputs.forEach(visit);
      const ends = branches.map((branch) => branch !== undefined && visit(branch));
      return ends.every(Boolean) && current.label === undefined;
    }
    if (current.kind === "binary" && skipsRightSide(current, env)) return visit(current.left);
    childrenOf(current).forEach(visit);
    return endsControl(current);
  };
  visit(node);
}

function skipsRightSide({ operator, left }: Binary, env: Environment): boolean {
  if (operator !== "and" && operator !== "or" && operator !== "orelse") return false;
  return truthOf(evaluate(left, env)) === (operator !== "and");
}

function endsControl(node: Node): boolean {
  if (node.kind === "identifier") return node.name === "unreachable";
  return node.kind === "builtin"
    ? /^@(compileError|panic|trap)$/.test(node.name)
    : node.kind === "jump";
}

/** The block, loop or switch that a `break` or `continue` names. */
export function targetOf(jump: Jump): Node | undefined {
  let child: Node = jump;
  for (let node = jump.parent; node; child = node, node = node.parent) {
    if (jump.label !== undefined) {
      if (node.kind !== "jump" && "label" in node && node.label === jump.label) return node;
    } else if ((node.kind === "while" || node.kind === "for") && child === node.body) return node;
  }
  return undefined;
}

/** A missing `else` is a branch too, and is undefined. */
function liveBranches(
  node: Extract<Node, { inputs: Node[] }>,
  env: Environment,
): (Node | undefined)[] {
  const truth = node.elseCaptures.length > 0 ? undefined : truthOf(evaluate(node.inputs[0], env));
  if (truth === undefined) return [node.body, node.otherwise];
  return [truth ? node.body : node.otherwise];
}

function liveProngs(node: Switch, env: Environment): Prong[] {
  if (node.label !== undefined) return node.prongs;
  const subject = evaluate(node.subject, env);
  if (!isDecidable(subject)) return node.prongs;
  const live: Prong[] = [];
  for (const prong of node.prongs) {
    const matches = prong.items.map((item) => areEqual(subject, evaluate(item, env)));
    if (matches.includes(true)) return [prong];
    if (prong.items.length === 0 || matches.includes(undefined) || prong.hasRange) live.push(prong);
  }
  return live;
}

/** Spares evaluating every item of a switch over a run-time value. */
function isDecidable(subject: Value): boolean {
  return areEqual(subject, subject) === true;
}
