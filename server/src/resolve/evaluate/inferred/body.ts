// The places where a function's body hands errors to its caller.

import type { Member } from "../../../syntax/outline";
import { Tokenizer } from "../../../syntax/tokenizer";
import { Token } from "../../../syntax/tokens";
import type { Node } from "../../../syntax/tree/nodes";
import { bodySyntax, childrenOf } from "../../../syntax/tree/syntax-tree";
import { visitReachable } from "../control-flow";
import type { Environment } from "../environment";
import { UNKNOWN_ERRORS, type ErrorSource } from "./error-set";
import { sourcesOf, type Tracer } from "./sources";

const EXITS = ["try", "return"];
/** With what makes the code below it dead. */
const WORDS = [...EXITS, "unreachable", "@compileError", "@panic"];

export function sourcesInBody(member: Member, env: Environment, tracer: Tracer): ErrorSource[] {
  const body = bodySyntax(member)?.expression;
  if (body === undefined) return [];
  const sources: ErrorSource[][] = [];
  let isWhole = member.body!.isClosed;
  visitReachable(body, WORDS, env, (node) => {
    if (node.kind === "prefix" && node.operator === "try")
      sources.push(sourcesOf(node.operand, env, { ...tracer, mustFail: true }));
    else if (node.kind === "jump" && node.keyword === "return")
      sources.push(sourcesOf(node.value, env, tracer));
    else if (node.kind === "block" || node.kind === "other") isWhole &&= !hidesExit(node, member);
  });
  if (!isWhole) sources.push([{ node: body, env, ...UNKNOWN_ERRORS }]);
  return sources.flat();
}

/** Whether a `try` or a `return` lies in text that did not parse. */
function hidesExit(node: Node, { file: { text } }: Member): boolean {
  let from = node.start;
  for (const { start, end } of [...childrenOf(node), { start: node.end, end: node.end }]) {
    for (
      const tokens = new Tokenizer(text, from);
      tokens.nextCode() !== Token.End && tokens.start < start;
    )
      if (EXITS.includes(tokens.value)) return true;
    from = end;
  }
  return false;
}
