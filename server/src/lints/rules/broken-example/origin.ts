// Where the value in an example comes from: back through its variables to a name from outside.

import { isInExample } from "../../../mentions/examples/code";
import type { Declaration } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import { lookUpAtNode } from "../../../resolve/evaluate/scope";
import type { Node } from "../../../syntax/tree/nodes";
import { typeSyntax, valueSyntax } from "../../../syntax/tree/syntax-tree";

const MAX_STEPS = 200;

export interface ValueOrigin {
  /** The declarations of examples on the way, nearest first. */
  readonly through: readonly Declaration[];
  /** Where it ends, if at a name that no example declares. */
  readonly outer?: Declaration | undefined;
  /** Where it ends, if at an `@import`. */
  readonly imported?: string;
}

export function valueOriginOf(start: Node, env: Environment): ValueOrigin {
  const through: Declaration[] = [];
  let node: Node | undefined = start;
  for (let steps = 0; node && steps < MAX_STEPS; steps++) {
    if (node.kind === "builtin" && node.name === "@import") {
      const [name] = node.arguments;
      return name?.kind === "literal" ? { through, imported: name.text } : { through };
    }
    if (node.kind !== "identifier") {
      node = sourceOf(node);
      continue;
    }
    const [found] = lookUpAtNode(node, node.name, env);
    if (found === undefined || !isInExample(found)) return { through, outer: found };
    through.push(found);
    node = definitionOf(found);
  }
  return { through };
}

/** The expression that decides the type of `node`. */
function sourceOf(node: Node): Node | undefined {
  switch (node.kind) {
    case "field":
    case "index":
      return node.object;
    case "call":
      return node.callee.kind === "dot-literal" ? demanderOf(node) : node.callee;
    case "prefix":
    case "postfix":
    case "pointer-type":
      return node.operand;
    case "binary":
      return node.operator === "!" ? node.right : node.left;
    case "initializer":
      return node.type ?? demanderOf(node);
    case "dot-literal":
    case "field-initializer":
      return demanderOf(node);
    case "root":
      return node.expression;
    default:
      return undefined;
  }
}

/** The expression that gives a literal its type. */
function demanderOf(node: Node): Node | undefined {
  const { parent } = node;
  if (parent === undefined) return undefined;
  if (parent.kind === "call" && parent.callee !== node) return parent;
  if (parent.kind === "initializer") return parent;
  if (parent.kind === "binary" && /^[=!]?=$/.test(parent.operator))
    return parent.left === node ? parent.right : parent.left;
  if (parent.kind === "switch") return parent.subject;
  if (parent.kind === "root") return typeSyntax(parent.member);
  const [target] = parent.kind === "binding" ? parent.targets : [];
  return target?.kind === "local" ? target.type : demanderOf(parent);
}

function definitionOf(declaration: Declaration): Node | undefined {
  if (declaration.kind === "member")
    return typeSyntax(declaration.member) ?? valueSyntax(declaration.member);
  if (declaration.kind === "file") return undefined;
  const { node } = declaration;
  const { parent } = node;
  if (node.kind === "local")
    return node.type ?? (parent?.kind === "binding" ? parent.value : undefined);
  if (parent?.kind === "prong") return demanderOf(parent);
  if (parent && "inputs" in parent && node.kind === "capture")
    return parent.inputs[Math.max(0, parent.captures.indexOf(node))];
  return undefined;
}
