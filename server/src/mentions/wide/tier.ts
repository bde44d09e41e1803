// What the tiers of the wider look-up share.

import type { Member } from "../../syntax/outline";
import type { Declaration, MemberDeclaration } from "../../resolve/evaluate/declaration";
import type { ContainerType } from "../../resolve/evaluate/values";
import { referableMember } from "../members";
import type { Nearness } from "../nearness";

/** One place to look in. It is searched only once the tiers before it have given nothing. */
export type Tier = readonly [Nearness, () => readonly Declaration[]];

/** An interface such as `Allocator` is passed around, and a plain word seldom means its member. */
export function membersIn(
  types: readonly ContainerType[],
  name: string,
  entersInterfaces = false,
): MemberDeclaration[] {
  return types.flatMap((type) => {
    const isInterface = type.container.membersNamed("vtable").length > 0;
    return isInterface && !entersInterfaces ? [] : referableMember(type, name);
  });
}

export function isTag(declaration: Declaration): boolean {
  if (declaration.kind !== "member") return false;
  const { kind, container } = declaration.member;
  return kind === "field" && (container.kind === "enum" || container.kind === "union");
}

/** Prose also writes a union's tag with its payload as a call. */
export function canBeCalled(member: Member): boolean {
  if (member.kind !== "field") return member.definedContainer === undefined;
  const { typeSpan, file, container } = member;
  const type = typeSpan ? file.text.slice(typeSpan.start, typeSpan.end) : "";
  return container.kind === "union" || /fn\b|Fn\b|allback/.test(type);
}
