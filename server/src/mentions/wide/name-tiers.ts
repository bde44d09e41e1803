// Where a name is looked for past its scope. The farther the place, the less like a word of prose
// the name must be: it is compound, called, or the start of a path.

import { namespaceOf } from "../../syntax/outline/navigation";
import { contains } from "../../syntax/span";
import { returnsType } from "../../resolve/evaluate/calls";
import type { Declaration, MemberDeclaration } from "../../resolve/evaluate/declaration";
import { errorsNamed } from "../../resolve/evaluate/errors";
import type { ContainerType } from "../../resolve/evaluate/values";
import type { Scope } from "../context";
import * as around from "../surroundings";
import { companyOf } from "./company";
import { declaredInFile, localsNamed } from "./file-index";
import {
  fileBeside,
  fileNamed,
  moduleNamed,
  stdMember,
  typeOfInstance,
  typeOfSelf,
} from "./implied-names";
import { isCompound, isTypeName } from "./name-shapes";
import { declaredInPackage } from "./package-index";
import { canBeCalled, isTag, membersIn, type Query, type WideTier } from "./tier";

export const NAME_TIERS: readonly WideTier[] = [
  {
    name: "signature-tag",
    nearness: "signature",
    takes: ({ isPath }) => !isPath,
    find: (query) => signatureTags(query, query.name),
  },
  {
    name: "signature-data",
    nearness: "signature",
    find: (query) => dataAmong(query, around.signatureTypes(query)),
  },
  {
    name: "signature-error",
    nearness: "signature",
    takes: ({ name }) => /^[A-Z]/.test(name),
    find: (query) => errorsNamed(around.ownErrors(query), query.name),
  },
  {
    name: "outer-field",
    nearness: "fields",
    find: (query) => fitting(query, membersIn(around.enclosingTypes(query), query.name, true)),
  },
  {
    name: "self",
    nearness: "fields",
    takes: ({ isPath, name }) => isPath && name === "self",
    find: typeOfSelf,
  },
  {
    name: "local",
    nearness: "file",
    takes: (query) => isWord(query) && (isDistinct(query) || isInParameterName(query)),
    find: (query) => localsNamed(around.subjectOf(query), query.name, query.env),
  },
  {
    name: "signature-method",
    nearness: "signature",
    takes: isWord,
    find: (query) => among(query, around.signatureTypes(query)),
  },
  {
    name: "option-member",
    nearness: "fields",
    takes: isWord,
    find: (query) => dataAmong(query, around.optionTypes(query)),
  },
  {
    name: "field-member",
    nearness: "fields",
    takes: (query) =>
      isWord(query) && (query.isMarked || around.subjectOf(query)?.kind !== "function"),
    find: (query) => dataAmong(query, around.fieldTypes(query)),
  },
  {
    name: "module",
    nearness: "module",
    takes: (query) => isWord(query) && (query.isPath || isTypeName(query.name)),
    find: (query) => [
      ...moduleNamed(query, query.name),
      ...fileNamed(query, query.name, query.isPath),
    ],
  },
  {
    name: "inside-documented",
    nearness: "file",
    takes: isWord,
    // For `//!` at the top, that is the whole file.
    find: (query) =>
      inFile(query).filter(({ member }) => query.owner && contains(query.owner, member.start)),
  },
  {
    name: "company",
    nearness: "file",
    takes: isWord,
    find: (query) => among(query, companyOf(query)),
  },
  {
    name: "outer-field-member",
    nearness: "fields",
    takes: (query) => isWord(query) && query.isMarked,
    find: (query) => dataAmong(query, around.outerFieldTypes(query)),
  },
  {
    name: "file",
    nearness: "file",
    takes: (query) => isWord(query) && query.isMarked,
    find: inFile,
  },
  {
    name: "capitalised-tag",
    nearness: "file",
    takes: ({ name }) => isTypeName(name),
    find: (query) => (inFile(query).every(isTag) ? inFile(query) : []),
  },
  {
    name: "instance",
    nearness: "file",
    takes: ({ isPath }) => isPath,
    find: (query) => typeOfInstance(query, query.name),
  },
  {
    name: "imported",
    nearness: "package",
    takes: (query) => isWord(query) && isDistinct(query),
    find: (query) => inPackage(query, "imported"),
  },
  {
    name: "package",
    nearness: "package",
    takes: (query) => isWord(query) && isDistinct(query),
    find: (query) => inPackage(query, "all"),
  },
  {
    name: "file-beside",
    nearness: "package",
    takes: ({ name }) => isTypeName(name),
    find: (query) => fileBeside(query, query.name),
  },
  {
    name: "std-member",
    nearness: "package",
    takes: (query) =>
      isWord(query) && (query.isPath || (isTypeName(query.name) && isCompound(query.name))),
    find: (query) => stdMember(query, query.name),
  },
];

/** The tags of that name in the signature's enums and unions, those of the receiver aside. */
export function signatureTags(scope: Scope, name: string): Declaration[] {
  const home = namespaceOf(around.homeOf(scope));
  const types = around.signatureTypes(scope).filter(({ container }) => container !== home);
  return membersIn(types, name).filter(isTag);
}

/** A single letter is mostly a variable of the prose. */
function isWord({ name }: Query): boolean {
  return name.length > 1;
}

function isDistinct({ isMarked, name }: Query): boolean {
  return isMarked || isTypeName(name);
}

function fitting<Found extends Declaration>({ isCalled }: Query, found: Found[]): Found[] {
  return found.filter((each) => !isCalled || each.kind !== "member" || canBeCalled(each.member));
}

function among(query: Query, types: ContainerType[]): MemberDeclaration[] {
  return fitting(query, membersIn(types, query.name, query.isMarked));
}

function dataAmong(query: Query, types: ContainerType[]): MemberDeclaration[] {
  return among(query, types).filter(({ member }) => query.isMarked || member.kind !== "function");
}

function inFile(query: Query): MemberDeclaration[] {
  return fitting(query, declaredInFile(query.file, query.name, query.env));
}

function inPackage(query: Query, extent: "imported" | "all"): Declaration[] {
  const { file, parts, name, isPath, env } = query;
  const found = fitting(query, declaredInPackage(file, parts, extent, env));
  if (isPath) return found;
  if (!isCompound(name)) return isTypeName(name) ? found.filter(isTopLevelType) : [];
  // A far field is more often a namesake than what is meant.
  return extent === "imported" || !found.every(isStructField) ? found : [];
}

/** As `count` is in `count_u64`, from which the body makes it. */
function isInParameterName(query: Query): boolean {
  const parameters = around.subjectOf(query)?.parameters?.members ?? [];
  return parameters.some(({ name }) => name.split("_").includes(query.name));
}

function isTopLevelType(declaration: Declaration): boolean {
  if (declaration.kind !== "member") return true;
  const { member } = declaration;
  const isWritten = member.definedContainer !== undefined || returnsType(member);
  return isWritten && member.isPublic && member.container.owner === undefined;
}

function isStructField(declaration: Declaration): boolean {
  return (
    declaration.kind === "member" && declaration.member.kind === "field" && !isTag(declaration)
  );
}
