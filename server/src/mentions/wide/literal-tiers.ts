// Where `.tag` and `error.Name` are looked for. They have no scope, only types that are near.

import { isDeclaration, type Container } from "../../syntax/outline";
import type { Declaration, MemberDeclaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { errorsNamed, errorsOf } from "../../resolve/evaluate/errors";
import type { ContainerType } from "../../resolve/evaluate/values";
import { referableMembers, typeBehind } from "../members";
import type { Scope } from "../context";
import * as around from "../surroundings";
import { companyOf } from "./company";
import { declaredInFile } from "./file-index";
import { isCompound, isTypeName } from "./name-shapes";
import { declaredInPackage } from "./package-index";
import { canBeCalled, isTag, membersIn, type Query, type WideTier } from "./tier";

export const TAG_TIERS: readonly WideTier[] = [
  {
    name: "signature-tag",
    nearness: "signature",
    find: (query) => literals(query, around.signatureTypes(query)).filter(isTag),
  },
  {
    name: "signature-literal",
    nearness: "signature",
    find: (query) => literals(query, around.signatureTypes(query)),
  },
  {
    name: "sibling-literal",
    nearness: "sibling",
    find: (query) => literals(query, around.enclosingTypes(query).slice(0, 1)),
  },
  {
    name: "option-literal",
    nearness: "fields",
    find: (query) => literals(query, around.optionTypes(query)),
  },
  {
    name: "field-tag",
    nearness: "fields",
    // A method speaks of any enum of its file as readily as of its struct's state.
    takes: (query) => around.subjectOf(query)?.kind !== "function",
    find: (query) => literals(query, around.fieldTypes(query)).filter(isTag),
  },
  { name: "company-literal", nearness: "file", find: (query) => literals(query, companyOf(query)) },
  { name: "file-tag", nearness: "file", find: (query) => inFile(query).filter(isTag) },
  {
    name: "imported-tag",
    nearness: "package",
    find: ({ file, parts, env }) => declaredInPackage(file, parts, "imported", env).filter(isTag),
  },
  {
    name: "package-tag",
    nearness: "package",
    takes: ({ name }) => isCompound(name),
    find: ({ file, parts, env }) => declaredInPackage(file, parts, "all", env).filter(isTag),
  },
];

export const ERROR_TIERS: readonly WideTier[] = [
  {
    name: "signature-error",
    nearness: "signature",
    find: (query) => errorsNamed(around.ownErrors(query), query.name),
  },
  {
    name: "inferred-error",
    nearness: "file",
    find: (query) => errorsNamed(around.ownErrors(query), query.name, true),
  },
  { name: "file-error", nearness: "file", find: (query) => inFile(query).filter(isInNamedSet) },
  {
    name: "package-error",
    nearness: "package",
    find: ({ file, parts, env }) => declaredInPackage(file, parts, "all", env).filter(isInNamedSet),
  },
];

/** What is offered after `.` or `error.`: the members of the nearest tiers. */
export function literalsInReach(scope: Scope, form: "tag" | "error"): MemberDeclaration[] {
  if (form === "tag") {
    const [home] = around.enclosingTypes(scope);
    const farther = [...around.optionTypes(scope), ...around.fieldTypes(scope)];
    return [
      ...[...around.signatureTypes(scope), home!].flatMap(referableMembers),
      ...farther.flatMap(referableMembers).filter(isTag),
    ];
  }
  const sets = holdersOfSets(scope).flatMap((holder) => setsIn(holder, scope.env));
  return [around.ownErrors(scope), ...sets].flatMap((set) => errorsOf(set).errors);
}

function literals({ name, isCalled }: Query, types: ContainerType[]): MemberDeclaration[] {
  return membersIn(types, name, isCalled).filter((each) => followsDot(each, isCalled));
}

function inFile({ file, name, env }: Query): MemberDeclaration[] {
  return declaredInFile(file, name, env);
}

/** What another function writes into its own signature is no home for an error. */
function isInNamedSet(found: Declaration): boolean {
  const member = found.kind === "member" ? found.member : undefined;
  return member?.kind === "error" && member.container.owner?.kind === "const";
}

/** `.name` is a tag or a field, a constant of its own type such as `.empty`, or plainly a method. */
function followsDot(declaration: MemberDeclaration, isCalled: boolean): boolean {
  const { member } = declaration;
  if (isCalled) return canBeCalled(member);
  if (!isDeclaration(member)) return true;
  if (member.kind === "function") return /^[a-z]+[A-Z]/.test(member.name);
  const type = typeBehind(declaration, false);
  const isOfOwnType = type.kind === "container" && type.container === member.container;
  return isOfOwnType && !isTypeName(member.name);
}

/** The documented type, and the container that lists the member. */
function holdersOfSets(scope: Scope): (Container | undefined)[] {
  return [around.memberOf(scope)?.definedContainer, around.enclosingContainers(scope)[0]];
}

function setsIn(holder: Container | undefined, env: Environment): ContainerType[] {
  return (holder?.members ?? [])
    .flatMap((each) => (each.kind === "const" ? each.regions : []))
    .flatMap((container) =>
      container.kind === "error-set" ? [{ kind: "container", container, env }] : [],
    );
}
