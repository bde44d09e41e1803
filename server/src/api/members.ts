// What lies inside and around a declaration.

import { isPrimitiveName } from "../resolve/evaluate";
import { returnsType, returnTypeOf } from "../resolve/evaluate/calls";
import {
  declarationOf,
  type Declaration,
  type MemberDeclaration,
} from "../resolve/evaluate/declaration";
import { valueOf } from "../resolve/evaluate/declared-values";
import { errorsOf, isErrorSet, type ErrorList } from "../resolve/evaluate/errors";
import { lookUpInContainer } from "../resolve/evaluate/scope";
import { peel, type ContainerType, type Value } from "../resolve/evaluate/values";
import { hasOwnType, isLiteral } from "../resolve/kinds";
import { referableMembers } from "../mentions/members";
import { isDeclaration, type Member } from "../syntax/outline";
import { signatureOf } from "../syntax/outline/signature";

/** With what `usingnamespace` brings in. Public before private, then by name. */
export function declarationsIn(type: ContainerType): MemberDeclaration[] {
  const { container, env } = type;
  const found = container.members
    .filter((member) => isDeclaration(member) || member.kind === "usingnamespace")
    .map((member) => declarationOf(member, env));
  if (found.some(({ member }) => member.kind === "usingnamespace" && member.isPublic))
    found.push(...referableMembers(type).filter(({ member }) => member.container !== container));
  return found.sort((a, b) => compareMembers(a.member, b.member));
}

/** The declaration or file that a container is written in. */
export function ownerOf({ container, env }: Omit<ContainerType, "kind">): Declaration {
  const { owner, file } = container;
  if (owner === undefined) return { kind: "file", file, env: env.top };
  // A generic itself stands outside of its calls.
  return declarationOf(owner, env.visibleAt(owner.start - 1));
}

/** The file that a type is, or the constant that defines it. */
export function declarationOfType(type: ContainerType): Declaration | undefined {
  const { owner } = type.container;
  return !owner || owner.definedContainer === type.container ? ownerOf(type) : undefined;
}

export function declaredErrors(declaration: Declaration): ErrorList | undefined {
  if (declaration.kind !== "member") return undefined;
  const { member } = declaration;
  const isName = member.kind === "const" && !hasOwnType(declaration) && !isLiteral(member);
  return isName || mayFail(declaration) ? errorsOfValue(valueOf(declaration)) : undefined;
}

/** Spares parsing the many types that can be no error union, written out or behind a name. */
function mayFail({ member, env }: MemberDeclaration): boolean {
  const { kind, file, typeSpan, parameters } = member;
  const type = typeSpan ? file.text.slice(typeSpan.start, typeSpan.end).trim() : "";
  if (/\S\s*!/.test(type)) return true;
  if (kind !== "function" || !/^[A-Za-z_]/.test(type) || isPrimitiveName(type)) return false;
  if (!/^\w+$/.test(type)) return true;
  return lookUpInContainer(parameters ?? member.container, type, env).some(
    (named) => named.kind === "member" && !named.member.definedContainer,
  );
}

/** The container of `*opaque { … }`, which has no name but that of the pointer to it. */
export function handledType(value: Value): ContainerType | undefined {
  const type = value.kind === "pointer" || value.kind === "optional" ? peel(value) : undefined;
  if (type?.kind !== "container" || type.container.owner === undefined) return undefined;
  const { file, start } = type.container;
  const lead = file.text.slice(Math.max(start - 60, 0), start);
  return /\*\s*(?:(?:const|volatile|allowzero|align\(\w+\))\s*)*$/.test(lead) ? type : undefined;
}

/** Of an error set or an error union, or of a function that returns one. */
export function errorsOfValue(value: Value): ErrorList | undefined {
  if (isErrorSet(value) || value.kind === "error-union") return errorsOf(value);
  const result = returnTypeOf(value);
  return result.kind === "error-union" ? errorsOf(result) : undefined;
}

/** Spares parsing the many declarations that can be neither a container nor chosen by a condition. */
export function mayBranch(declaration: Declaration): boolean {
  if (declaration.kind !== "member") return true;
  const { member } = declaration;
  if (member.kind !== "const") return returnsType(member);
  if (!hasOwnType(declaration)) return !isLiteral(member);
  const { file, valueSpan } = member;
  const start = valueSpan ? file.text.slice(valueSpan.start, valueSpan.start + 8) : "";
  return /^(?:if|switch) ?\(/.test(start);
}

/** By code unit, which no locale changes. Only `usingnamespace` members share a name. */
function compareMembers(a: Member, b: Member): number {
  if (a.isPublic !== b.isPublic) return a.isPublic ? -1 : 1;
  const [left, right] = a.name === b.name ? [signatureOf(a), signatureOf(b)] : [a.name, b.name];
  return left < right ? -1 : Number(left > right);
}
