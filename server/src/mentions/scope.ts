// The names that are in reach of a doc comment: around the declaration that it documents.

import { isDeclaration, type Container, type DocBlock } from "../syntax/outline";
import { namespaceOf } from "../syntax/outline/navigation";
import {
  declarationOf,
  identityOf,
  type Declaration,
  type MemberDeclaration,
} from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { lookUpInContainer } from "../resolve/evaluate/scope";
import { referableMember, referableMembers } from "./members";
import type { Nearness } from "./nearness";
import { builtType, homeOf, memberOf, ownContainers } from "./surroundings";

export interface Start {
  readonly declaration: Declaration;
  readonly nearness: Nearness;
}

/** What `name` may mean at the start of a path, nearest first. */
export function startsInScope(block: DocBlock, name: string, env: Environment): Start[] {
  const starts = new Map<object, Start>();
  const add = (nearness: Nearness, found: readonly Declaration[]): void => {
    for (const declaration of found) {
      if (!starts.has(identityOf(declaration)))
        starts.set(identityOf(declaration), { declaration, nearness });
    }
  };
  const within = (containers: Container[]): Declaration[] =>
    containers.flatMap((container) => referableMember({ kind: "container", container, env }, name));

  add("own", within(ownContainers(block)));
  add("sibling", within(siblingContainers(block)));
  const outer = lookUpInContainer(homeOf(block), name, env);
  // What a generic builds is as near as a struct that it returns; an alias's members come last.
  if (starts.size === 0 && (outer.length === 0 || memberOf(block)?.kind === "function"))
    add("own", referableMember(builtType(block, env), name));
  add("scope", outer);
  const std = name === "std" && starts.size === 0 && env.workspace.importOf(block.file, "std");
  if (std) add("scope", [{ kind: "file", file: std, env }]);
  return [...starts.values()];
}

/** All the names in reach, nearest first. `std` is not among them unless imported. */
export function namesInScope(block: DocBlock, env: Environment): MemberDeclaration[] {
  const all = [...ownContainers(block), ...siblingContainers(block)].flatMap((container) =>
    referableMembers({ kind: "container", container, env }),
  );
  all.push(...referableMembers(builtType(block, env)));
  for (let owner = homeOf(block).owner; owner; owner = owner.container.owner) {
    const members = [
      ...(owner.parameters?.members ?? []),
      ...owner.container.members.filter(isDeclaration),
    ];
    for (const member of members) if (member.name !== "") all.push(declarationOf(member, env));
  }
  return all;
}

/** The containers whose fields and parameters, too, a comment names without a prefix. */
function siblingContainers(block: DocBlock): Container[] {
  return [...new Set([homeOf(block), namespaceOf(homeOf(block))])];
}
