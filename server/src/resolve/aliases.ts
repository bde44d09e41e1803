import { namespaceOf } from "../syntax/outline/navigation";
import { rootOf, type Node } from "../syntax/tree/nodes";
import { valueSyntax } from "../syntax/tree/syntax-tree";
import { importedFile } from "./evaluate/builtins";
import { resultsOf } from "./evaluate/control-flow";
import { declarationOf, identityOf, type Declaration } from "./evaluate/declaration";
import type { Environment } from "./evaluate/environment";
import { declarationsOfNode } from "./evaluate/names";

const MAX_CHAIN_LENGTH = 100;

/** `declaration`, then what it is another name for, and so on. The last is the real thing. */
export function aliasChain(declaration: Declaration): Declaration[] {
  const chain = [declaration];
  for (let next = aliasTarget(declaration); next; next = aliasTarget(next)) {
    const identity = identityOf(next);
    if (chain.length >= MAX_CHAIN_LENGTH || chain.some((link) => identityOf(link) === identity))
      break;
    chain.push(next);
  }
  return chain;
}

/** What `const a = b.c;` names. A copy of a variable or a field is a value of its own, and no alias. */
export function aliasTarget(declaration: Declaration): Declaration | undefined {
  const targets = aliasTargets(declaration);
  return targets.length === 1 ? targets[0] : undefined;
}

function aliasTargets(declaration: Declaration): Declaration[] {
  let node = aliasedExpression(declaration);
  if (node === undefined) return [];
  while (node?.kind === "postfix" && node.operator === "()") node = node.operand;
  const { env } = declaration;
  // A generic's arguments may leave one branch: `const read = if (can_read) Reader.read else {};`.
  while (env !== env.top && (node?.kind === "if" || node?.kind === "switch")) {
    const [only, ...others]: Node[] = resultsOf(node, env);
    node = others.length === 0 ? only : undefined;
  }
  if (node?.kind === "builtin") {
    const file = importedFile(node, env);
    if (file) return [{ kind: "file", file, env }];
    return node.name === "@This" ? declarationsOfThis(node, env) : [];
  }
  if (node?.kind !== "identifier" && node?.kind !== "field") return [];
  return declarationsOfNode(node, env).filter((target) => {
    if (target.kind === "local") return env.bounded(() => aliasTargets(target), []).length > 0;
    return (
      target.kind === "file" || target.member.kind === "const" || target.member.kind === "function"
    );
  });
}

function aliasedExpression(declaration: Declaration): Node | undefined {
  if (declaration.kind === "member") {
    const { member } = declaration;
    const span =
      member.kind === "const" && member.regions.length === 0 ? member.valueSpan : undefined;
    if (span === undefined) return undefined;
    // Spares parsing the many values that cannot be a path.
    const text = member.file.text.slice(span.start, span.end);
    const mayBePath =
      /^[A-Za-z_@(][^{]*[\w")]\s*$|^[A-Za-z_]\s*$/.test(text) ||
      (declaration.env !== declaration.env.top && /^(?:if|switch)\b/.test(text));
    return mayBePath ? valueSyntax(member)?.expression : undefined;
  }
  const binding =
    declaration.kind === "local" && declaration.node.kind === "local" && declaration.node.isConst
      ? declaration.node.parent
      : undefined;
  return binding?.kind === "binding" && binding.targets.length === 1 ? binding.value : undefined;
}

function declarationsOfThis(node: Node, env: Environment): Declaration[] {
  const namespace = namespaceOf(rootOf(node).member.container);
  const { owner } = namespace;
  if (owner === undefined) return [{ kind: "file", file: namespace.file, env }];
  return owner.definedContainer === namespace ? [declarationOf(owner, env)] : [];
}
