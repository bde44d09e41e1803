// The names that are in reach of a doc comment: around the declaration that it documents.

import { isDeclaration, type Container } from "../syntax/outline";
import { namespaceOf } from "../syntax/outline/navigation";
import {
  declarationOf,
  identityOf,
  type Declaration,
  type MemberDeclaration,
} from "../resolve/evaluate/declaration";
import { lookUpInContainer } from "../resolve/evaluate/scope";
import { referableMember, referableMembers } from "./members";
import type { Scope } from "./context";
import type { Nearness, Tier } from "./nearness";
import { builtType, homeOf, memberOf, ownContainers } from "./surroundings";

export interface Start {
  readonly declaration: Declaration;
  readonly tier: Tier;
}

/** What `name` may mean at the start of a path, nearest first. */
export function startsInScope(scope: Scope, name: string): Start[] {
  const { env } = scope;
  const starts = new Map<object, Start>();
  const add = (nearness: Nearness, found: readonly Declaration[]): void => {
    for (const declaration of found) {
      if (!starts.has(identityOf(declaration)))
        starts.set(identityOf(declaration), { declaration, tier: { name: nearness, nearness } });
    }
  };
  const within = (containers: Container[]): Declaration[] =>
    containers
      .filter(
        (each) => each.membersNamed(name).length + each.membersNamed("usingnamespace").length > 0,
      )
      .flatMap((container) => referableMember({ kind: "container", container, env }, name));

  add("own", within(ownContainers(scope)));
  add("sibling", within(siblingContainers(scope)));
  const outer = lookUpInContainer(homeOf(scope), name, env);
  // What a generic builds is as near as a struct that it returns; an alias's members come last.
  if (starts.size === 0 && (outer.length === 0 || memberOf(scope)?.kind === "function"))
    add("own", referableMember(builtType(scope), name));
  add("scope", outer);
  const std = name === "std" && starts.size === 0 && env.workspace.importOf(scope.file, "std");
  if (std) add("scope", [{ kind: "file", file: std, env }]);
  return [...starts.values()];
}

/** All the names in reach, nearest first. `std` is not among them unless imported. */
export function namesInScope(scope: Scope): MemberDeclaration[] {
  const { env } = scope;
  const all = [...ownContainers(scope), ...siblingContainers(scope)].flatMap((container) =>
    referableMembers({ kind: "container", container, env }),
  );
  all.push(...referableMembers(builtType(scope)));
  for (let owner = homeOf(scope).owner; owner; owner = owner.container.owner) {
    const members = [
      ...(owner.parameters?.members ?? []),
      ...owner.container.members.filter(isDeclaration),
    ];
    for (const member of members) if (member.name !== "") all.push(declarationOf(member, env));
  }
  return all;
}

/** The containers whose fields and parameters, too, a comment names without a prefix. */
function siblingContainers(scope: Scope): Container[] {
  return [...new Set([homeOf(scope), namespaceOf(homeOf(scope))])];
}
