// The declarations of a name anywhere in a file, in or out of scope.

import { isDeclaration, type Container, type Member } from "../../syntax/outline";
import { containersIn } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import { nodeInMember } from "../../syntax/tree/syntax-tree";
import { returnsType } from "../../resolve/evaluate/calls";
import {
  declarationOf,
  type Declaration,
  type MemberDeclaration,
} from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";

const indexes = new WeakMap<SourceFile, { version: number; byName: Map<string, Member[]> }>();

/** At any depth, but no parameter, and nothing that only a test or a function's body can see. */
export function declaredInFile(
  file: SourceFile,
  name: string,
  env: Environment,
): MemberDeclaration[] {
  let index = indexes.get(file);
  if (index?.version !== file.version) {
    indexes.set(file, (index = { version: file.version, byName: new Map() }));
    addMembers(file.root, index.byName);
  }
  return (index.byName.get(name) ?? []).map((member) => declarationOf(member, env.top));
}

/** The constants and variables of that name in a function's body. */
export function localsNamed(
  owner: Member | undefined,
  name: string,
  env: Environment,
): Declaration[] {
  if (owner?.body === undefined || !/^\w+$/.test(name)) return [];
  const { start, end } = owner.body;
  const pattern = new RegExp(`\\b(?:const|var) (?=${name}\\b)`, "g");
  return [...owner.file.text.slice(start, end).matchAll(pattern)].flatMap<Declaration>((match) => {
    const node = nodeInMember(owner, start + match.index + match[0].length);
    return node?.kind === "local" ? { kind: "local", node, env } : [];
  });
}

function addMembers(container: Container, byName: Map<string, Member[]>): void {
  for (const member of container.members) {
    if (!isDeclaration(member) && member.kind !== "field" && member.kind !== "error") continue;
    const namesakes = byName.get(member.name);
    if (namesakes) namesakes.push(member);
    else byName.set(member.name, [member]);
    if (member.regions.length === 0) continue;
    const isOpen = member.body === undefined || returnsType(member);
    const regions = member.regions.filter((region) => isOpen || region !== member.body);
    for (const inner of containersIn(regions)) addMembers(inner, byName);
  }
}
