// From a bare name to its declaration, by Zig's scoping.

import type { SourceFile } from "../../syntax/source-file";
import { nameOfIdentifier } from "../../syntax/tokens";
import {
  settledWhere,
  type BlockNode,
  type Capture,
  type Local,
  type Node,
} from "../../syntax/tree/nodes";
import { isDeclaration, type Container, type Member } from "../../syntax/outline";
import { nodeInMember, statementsOf } from "../../syntax/tree/syntax-tree";
import { declarationOf, type Declaration } from "./declaration";
import type { Environment } from "./environment";
import { mixedInMembers } from "./members";

const localsByBlock = new WeakMap<BlockNode, Map<string, Local[]>>();
const surroundings = new WeakMap<SourceFile, (name: string) => Declaration[]>();

/** Says what the names mean that an example uses and does not declare. */
export function surround(example: SourceFile, outer: (name: string) => Declaration[]): void {
  surroundings.set(example, outer);
}

/** What `name` means where `node` stands. */
export function lookUpAtNode(node: Node, name: string, env: Environment): Declaration[] {
  let child = node;
  for (let parent = child.parent; parent; child = parent, parent = child.parent) {
    if (parent.kind === "function-type" && parent.parameters) {
      const [parameter] = parent.parameters.container.membersNamed(name);
      if (parameter) return [declarationOf(parameter, env)];
    }
    const local = localIn(parent, child, name);
    if (local) return [{ kind: "local", node: local, env: env.visibleAt(local.start) }];
  }
  return child.kind === "root" ? lookUpAtMember(child.member, name, env) : [];
}

/** What `name` means in the signature of `member`. */
function lookUpAtMember(member: Member, name: string, env: Environment): Declaration[] {
  const parameter = member.parameters?.membersNamed(name)[0];
  if (parameter) return [declarationOf(parameter, env.visibleAt(parameter.start))];
  return lookUpInContainer(member.container, name, env);
}

/** What `name` means among the members of `container`. Fields are not in scope. */
export function lookUpInContainer(
  container: Container,
  name: string,
  env: Environment,
): Declaration[] {
  const { owner } = container;
  const own = owner ? env.visibleAt(container.start) : env.top;
  const around = owner ? undefined : surroundings.get(container.file);
  if (around) {
    // An example may declare a name twice, to show two ways.
    const members = container.membersNamed(name).filter(isDeclaration);
    return members.length > 0 ? members.map((each) => declarationOf(each, own)) : around(name);
  }
  const member = container
    .membersNamed(name)
    .find((each) => isDeclaration(each) || each.kind === "parameter");
  if (member) return [declarationOf(member, own)];
  let outer: Declaration[] = [];
  if (owner) {
    // Only a container inside a larger expression can have locals around it.
    const node =
      owner.definedContainer === container ? undefined : nodeInMember(owner, container.start);
    outer = node ? lookUpAtNode(node, name, own) : lookUpAtMember(owner, name, own);
  }
  return outer.length > 0
    ? outer
    : mixedInMembers({ kind: "container", container, env: own }, name);
}

/** The local of that name which `parent` declares for its part `child`. */
function localIn(parent: Node, child: Node, name: string): Local | Capture | undefined {
  let captures: readonly Capture[] = [];
  switch (parent.kind) {
    case "block":
      return localsNamed(parent, name).findLast(({ start }) => start < child.start);
    case "if":
    case "while":
    case "for":
      if (child === parent.otherwise) captures = parent.elseCaptures;
      else if (child === parent.body || child === parent.step) captures = parent.captures;
      break;
    case "prong":
      if (child === parent.body) captures = parent.captures;
      break;
    case "binary":
      if (child === parent.right) captures = parent.captures;
      break;
    case "prefix":
      captures = parent.captures;
  }
  return captures.find((capture) => capture.name === name);
}

/** Only an example has several. */
function localsNamed(block: BlockNode, name: string): Local[] {
  let locals = localsByBlock.get(block);
  if (locals === undefined) localsByBlock.set(block, (locals = new Map<string, Local[]>()));
  if (!locals.has(name)) {
    const statements = settledWhere(statementsOf(block), (head) => mayDeclare(head, name));
    const isIt = (target: Node): target is Local => target.kind === "local" && target.name === name;
    const found: Local[] = [];
    for (const each of statements)
      if (each.kind === "binding")
        for (const target of each.targets) if (isIt(target)) found.push(target);
    locals.set(name, found);
  }
  return locals.get(name)!;
}

function mayDeclare(statement: string, name: string): boolean {
  if (!statement.includes(name)) return false;
  const declared = statement.matchAll(/\b(?:const|var)\s+(\w+|@"[^"]*")/g);
  return [...declared].some((match) => nameOfIdentifier(match[1]!) === name);
}
