// What the tiers of the wider look-up share.

import type { Member } from "../../syntax/outline";
import type { Declaration, MemberDeclaration } from "../../resolve/evaluate/declaration";
import type { ContainerType } from "../../resolve/evaluate/values";
import type { Context } from "../context";
import { referableMember } from "../members";
import type { Tier } from "../nearness";
import type { PathPart } from "../path";
import { isCompound } from "./name-shapes";

/** A row of a table of tiers. It is searched only once the rows before it have given nothing. */
export interface WideTier extends Tier {
  /** Whether a name of this shape is looked for here at all. */
  readonly takes?: (query: Query) => boolean;
  readonly find: (query: Query) => readonly Declaration[];
}

/** The first name of a path, and where it stands. */
export interface Query extends Context {
  readonly parts: readonly PathPart[];
  readonly name: string;
  readonly isCalled: boolean;
  readonly isPath: boolean;
  /** Unlike a word of prose: compound, called, or the start of a path. */
  readonly isMarked: boolean;
}

export function queryOf(context: Context, parts: readonly PathPart[]): Query {
  const { name, isCalled } = parts[0]!;
  const isPath = parts.length > 1;
  const isMarked = isPath || isCalled || isCompound(name);
  return { ...context, parts, name, isCalled, isPath, isMarked };
}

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
