// Where a name is looked for past its scope. The farther the place, the less like a word of prose
// the name must be: it is compound, called, or the start of a path.

import type { DocBlock, Member } from "../../syntax/outline";
import { namespaceOf } from "../../syntax/outline/navigation";
import { contains } from "../../syntax/span";
import { returnsType } from "../../resolve/evaluate/calls";
import type { Declaration, MemberDeclaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { errorsNamed } from "../../resolve/evaluate/errors";
import type { ContainerType } from "../../resolve/evaluate/values";
import type { PathPart } from "../path";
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
import { canBeCalled, isTag, membersIn, type Tier } from "./tier";

export function nameTiers(block: DocBlock, parts: readonly PathPart[], env: Environment): Tier[] {
  const { file } = block;
  const { name, isCalled } = parts[0]!;
  const isPath = parts.length > 1;
  const isMarked = isPath || isCalled || isCompound(name);
  const subject = around.subjectOf(block);
  const fits = (found: Declaration): boolean =>
    !isCalled || found.kind !== "member" || canBeCalled(found.member);
  const among = (types: ContainerType[]): MemberDeclaration[] =>
    membersIn(types, name, isMarked).filter(fits);
  const dataAmong = (types: ContainerType[]): MemberDeclaration[] =>
    among(types).filter(({ member }) => isMarked || member.kind !== "function");

  const inFile = (): MemberDeclaration[] => declaredInFile(file, name, env).filter(fits);
  // For `//!` at the top, that is the whole file.
  const inOwner = (): Declaration[] =>
    inFile().filter(({ member }) => block.owner && contains(block.owner, member.start));
  const inPackage = (extent: "imported" | "all"): Declaration[] => {
    const found = declaredInPackage(file, parts, extent, env).filter(fits);
    if (isPath) return found;
    if (!isCompound(name)) return isTypeName(name) ? found.filter(isTopLevelType) : [];
    // A far field is more often a namesake than what is meant.
    return extent === "imported" || !found.every(isStructField) ? found : [];
  };

  const near: (Tier | false)[] = [
    !isPath && ["signature", () => signatureTags(block, name, env)],
    ["signature", () => dataAmong(around.signatureTypes(block, env))],
    /^[A-Z]/.test(name) && ["signature", () => errorsNamed(around.ownErrors(block, env), name)],
    ["fields", () => membersIn(around.enclosingTypes(block, env), name, true).filter(fits)],
    isPath && name === "self" && ["fields", () => typeOfSelf(block, env)],
  ];
  const isFit = isMarked || isTypeName(name);
  const far: (Tier | false)[] = [
    (isFit || isInParameterName(name, subject)) && ["file", () => localsNamed(subject, name, env)],
    ["signature", () => among(around.signatureTypes(block, env))],
    ["fields", () => dataAmong(around.optionTypes(block, env))],
    (isMarked || subject?.kind !== "function") && [
      "fields",
      () => dataAmong(around.fieldTypes(block, env)),
    ],
    (isPath || isTypeName(name)) && [
      "module",
      () => [...moduleNamed(file, name, env), ...fileNamed(file, name, isPath, env)],
    ],
    ["file", inOwner],
    ["file", () => among(companyOf(block, env))],
    isMarked && ["fields", () => dataAmong(around.outerFieldTypes(block, env))],
    isMarked && ["file", inFile],
    isTypeName(name) && ["file", () => (inFile().every(isTag) ? inFile() : [])],
    isPath && ["file", () => typeOfInstance(block, name, env)],
    isFit && ["package", () => inPackage("imported")],
    isFit && ["package", () => inPackage("all")],
    isTypeName(name) && ["package", () => fileBeside(file, name, env)],
    (isPath || (isTypeName(name) && isCompound(name))) && [
      "package",
      () => stdMember(file, name, env),
    ],
  ];
  // A single letter is mostly a variable of the prose.
  return [...near, ...(name.length > 1 ? far : [])].filter((tier) => tier !== false);
}

/** The tags of that name in the signature's enums and unions, those of the receiver aside. */
export function signatureTags(block: DocBlock, name: string, env: Environment): Declaration[] {
  const home = namespaceOf(around.homeOf(block));
  const types = around.signatureTypes(block, env).filter(({ container }) => container !== home);
  return membersIn(types, name).filter(isTag);
}

/** As `count` is in `count_u64`, from which the body makes it. */
function isInParameterName(word: string, subject: Member | undefined): boolean {
  return subject?.parameters?.members.some(({ name }) => name.split("_").includes(word)) ?? false;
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
