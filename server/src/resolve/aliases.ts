import { namespaceOf } from "../syntax/navigation";
import { rootOf, type Node } from "../syntax/nodes";
import { valueSyntax } from "../syntax/syntax-tree";
import { importedFile } from "./builtins";
import { declarationOf, identityOf, type Declaration } from "./declaration";
import type { Environment } from "./environment";
import { declarationsOfNode } from "./names";

const MAX_CHAIN_LENGTH = 100;

/** `declaration`, then what it is another name for, and so on. The last is the real thing. */
export function aliasChain(declaration: Declaration): Declaration[] {
  const chain = [declaration];
  const seen = new Set([identityOf(declaration)]);
  for (let next = aliasTarget(declaration); next; next = aliasTarget(next)) {
    if (seen.has(identityOf(next)) || chain.length >= MAX_CHAIN_LENGTH) break;
    seen.add(identityOf(next));
    chain.push(next);
  }
  return chain;
}

/** What `const a = b.c;` names. A copy of a variable or a field is a value of its own, and no alias. */
export function aliasTarget(declaration: Declaration): Declaration | undefined {
  let node = aliasedExpression(declaration);
  while (node?.kind === "postfix" && node.operator === "()") node = node.operand;
  const { env } = declaration;
  if (node?.kind === "builtin") {
    const file = importedFile(node, env);
    if (file) return { kind: "file", file, env };
    return node.name === "@This" ? declarationOfThis(node, env) : undefined;
  }
  if (node?.kind !== "identifier" && node?.kind !== "field") return undefined;
  const [target, ...others] = declarationsOfNode(node, env);
  if (target === undefined || others.length > 0) return undefined;
  if (target.kind === "local") return env.bounded(() => aliasTarget(target), undefined) && target;
  return target.kind === "file" ||
    target.member.kind === "const" ||
    target.member.kind === "function"
    ? target
    : undefined;
}

function aliasedExpression(declaration: Declaration): Node | undefined {
  if (declaration.kind === "member") {
    const { member } = declaration;
    const span =
      member.kind === "const" && member.regions.length === 0 ? member.valueSpan : undefined;
    // Spares parsing the many values that cannot be a path.
    const mayBePath =
      span && /^[\w@(][^{]*[\w")]\s*$|^\w\s*$/.test(member.file.text.slice(span.start, span.end));
    return mayBePath ? valueSyntax(member)?.expression : undefined;
  }
  const binding =
    declaration.kind === "local" && declaration.node.kind === "local" && declaration.node.isConst
      ? declaration.node.parent
      : undefined;
  return binding?.kind === "binding" && binding.targets.length === 1 ? binding.value : undefined;
}

function declarationOfThis(node: Node, env: Environment): Declaration | undefined {
  const namespace = namespaceOf(rootOf(node).member.container);
  const { owner } = namespace;
  if (owner === undefined) return { kind: "file", file: namespace.file, env };
  return owner.definedContainer === namespace ? declarationOf(owner, env) : undefined;
}
