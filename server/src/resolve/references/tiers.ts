// The places where the first name of a path is looked for when it is not in scope, nearest first.
// The farther the place, the less common a word must be to count as a name.

import { isDeclaration, type Container, type DocBlock, type Member } from "../../syntax/outline";
import { namespaceOf } from "../../syntax/outline/navigation";
import { contains } from "../../syntax/span";
import { returnsType, returnTypeOf } from "../evaluate/calls";
import { declarationOf, type Declaration, type MemberDeclaration } from "../evaluate/declaration";
import { valueOf } from "../evaluate/declared-values";
import type { Environment } from "../evaluate/environment";
import { errorsNamed, errorsOf } from "../evaluate/errors";
import { either, type ContainerType, type Value } from "../evaluate/values";
import { declaredInFile, localsNamed } from "./file-index";
import { referableMember, referableMembers, typeBehind } from "./members";
import { moduleNamed, ownerCalled, stdMember, typeOfInstance } from "./implied-names";
import { isCompound, isTag, isTypeName } from "./name-shapes";
import type { Nearness } from "./nearness";
import { declaredInPackage } from "./package-index";
import type { ReferencePath } from "./path";
import {
  enclosingContainers,
  fieldTypes,
  homeOf,
  memberOf,
  optionTypes,
  signatureTypes,
  subjectOf,
} from "./surroundings";

export type Tier = readonly [Nearness, () => readonly Declaration[]];

export function tiersFor(block: DocBlock, path: ReferencePath, env: Environment): Tier[] {
  if (path.form === "name") return nameTiers(block, path, env);
  return path.form === "tag" ? tagTiers(block, path, env) : errorTiers(block, path, env);
}

/** What is offered after `.` or `error.`: the members of the nearest tiers. */
export function literalsInReach(
  block: DocBlock,
  form: "tag" | "error",
  env: Environment,
): MemberDeclaration[] {
  if (form === "tag")
    return [...signatureTypes(block, env), homeType(block, env)].flatMap(referableMembers);
  const holders = [memberOf(block)?.definedContainer, namespaceOf(homeOf(block))];
  return [ownErrors(block, env), ...holders.flatMap((holder) => setsIn(holder, env))].flatMap(
    (set) => errorsOf(set).errors,
  );
}

/** The tags of that name in the signature's enums and unions, those of the receiver aside. */
export function signatureTags(block: DocBlock, name: string, env: Environment): Declaration[] {
  const home = namespaceOf(homeOf(block));
  const types = signatureTypes(block, env).filter(({ container }) => container !== home);
  return membersIn(types, name).filter(({ member }) => isTag(member));
}

function nameTiers(block: DocBlock, { parts }: ReferencePath, env: Environment): Tier[] {
  const { file } = block;
  const { name, isCalled } = parts[0]!;
  const isPath = parts.length > 1;
  const isMarked = isPath || isCalled || isCompound(name);
  const fits = ({ member }: MemberDeclaration): boolean => !isCalled || !isPlainField(member);
  const among = (types: ContainerType[]): MemberDeclaration[] =>
    membersIn(types, name, isMarked).filter(fits);
  const isData = ({ member }: MemberDeclaration): boolean => isMarked || member.kind !== "function";
  const isLikely = (found: MemberDeclaration): boolean =>
    fits(found) && (isMarked || isTopLevelType(found.member) || isInView(found.member, block));
  const isLikelyAfar = (found: MemberDeclaration): boolean =>
    fits(found) && (isPath || isCompound(name) || isTopLevelType(found.member));
  const isOfType = memberOf(block)?.kind !== "function";

  const tiers: (Tier | false)[] = [
    !isPath && ["signature", () => signatureTags(block, name, env)],
    ["signature", () => among(signatureTypes(block, env)).filter(isData)],
    /^[A-Z]/.test(name) && ["signature", () => errorsNamed(ownErrors(block, env), name)],
    ["fields", () => among(enclosingTypes(block, env))],
    isPath && name === "self" && ["fields", () => ownerCalled(block, env)],
  ];
  // A single letter is mostly a variable of the prose.
  if (name.length > 1) {
    tiers.push(
      ["file", () => localsNamed(subjectOf(block), name, env)],
      ["signature", () => among(signatureTypes(block, env))],
      ["fields", () => among(optionTypes(block, env)).filter(isData)],
      (isMarked || isOfType) && ["fields", () => among(fieldTypes(block, env)).filter(isData)],
      (isPath || isTypeName(name)) && ["module", () => moduleNamed(file, name, env)],
      ["file", () => soleIf(declaredInFile(file, name, env), isLikely, isMarked)],
      isPath && ["file", () => typeOfInstance(block, name, env)],
      (isMarked || isTypeName(name)) && [
        "package",
        () => declaredInPackage(file, name, env, isLikelyAfar),
      ],
      (isPath || (isTypeName(name) && isCompound(name))) && [
        "package",
        () => stdMember(file, name, env),
      ],
    );
  }
  return tiers.filter((tier) => tier !== false);
}

function tagTiers(block: DocBlock, { parts }: ReferencePath, env: Environment): Tier[] {
  const { name, isCalled } = parts[0]!;
  const isWanted = ({ member }: MemberDeclaration): boolean => isTag(member);
  const literals = (types: ContainerType[]): MemberDeclaration[] =>
    membersIn(types, name, isCalled).filter((each) => followsDot(each, isCalled));
  return [
    ["signature", () => literals(signatureTypes(block, env)).filter(isWanted)],
    ["sibling", () => literals([homeType(block, env)]).filter(isWanted)],
    ["signature", () => literals(signatureTypes(block, env))],
    ["sibling", () => literals([homeType(block, env)])],
    ["fields", () => literals(optionTypes(block, env))],
    ["fields", () => literals(fieldTypes(block, env)).filter(isWanted)],
    ["fields", () => literals(enclosingTypes(block, env))],
    ["file", () => declaredInFile(block.file, name, env).filter(isWanted)],
    ["package", () => (isCompound(name) ? declaredInPackage(block.file, name, env, isWanted) : [])],
  ];
}

function errorTiers(block: DocBlock, { parts }: ReferencePath, env: Environment): Tier[] {
  const { name } = parts[0]!;
  const inSets = (holder: Container | undefined): Declaration[] =>
    setsIn(holder, env).flatMap((set) => errorsNamed(set, name));
  const isError = ({ member }: MemberDeclaration): boolean => member.kind === "error";
  return [
    ["signature", () => errorsNamed(ownErrors(block, env), name)],
    ["own", () => inSets(memberOf(block)?.definedContainer)],
    ["sibling", () => inSets(namespaceOf(homeOf(block)))],
    ["file", () => errorsNamed(ownErrors(block, env), name, true)],
    ["file", () => declaredInFile(block.file, name, env).filter(isError)],
    ["package", () => declaredInPackage(block.file, name, env, isError)],
  ];
}

/** An interface such as `Allocator` is passed around, and a plain word seldom means its member. */
function membersIn(types: ContainerType[], name: string, isMarked = false): MemberDeclaration[] {
  return types.flatMap((type) => {
    const isInterface = type.container.membersNamed("vtable").length > 0;
    return isInterface && !isMarked ? [] : referableMember(type, name);
  });
}

/** `.name` is a tag or a field, a constant of its own type such as `.empty`, or a method. */
function followsDot(declaration: MemberDeclaration, isCalled: boolean): boolean {
  const { member } = declaration;
  if (!isDeclaration(member)) return !isCalled || !isPlainField(member);
  if (isCalled) return true;
  if (member.kind === "function") return /^[a-z]+[A-Z]/.test(member.name);
  const type = typeBehind(declaration, false);
  return type.kind === "container" && type.container === member.container && !isType(member);
}

/** A field that cannot be called. Prose does write a tag's payload as a call. */
function isPlainField(member: Member): boolean {
  if (member.kind !== "field" || member.container.kind === "union") return false;
  const { typeSpan, file } = member;
  return !typeSpan || !/fn\b|Fn\b|allback/.test(file.text.slice(typeSpan.start, typeSpan.end));
}

function isType(member: Member): boolean {
  return isDeclaration(member) && isTypeName(member.name);
}

function isTopLevelType(member: Member): boolean {
  const isWritten = member.definedContainer !== undefined || returnsType(member);
  return isWritten && member.isPublic && member.container.owner === undefined;
}

/** Inside what the comment documents, which for `//!` is the whole file. */
function isInView(member: Member, { owner }: DocBlock): boolean {
  return owner !== undefined && contains(owner, member.start);
}

/** An unlikely namesake still makes a plain word ambiguous. */
function soleIf(
  found: MemberDeclaration[],
  isLikely: (each: MemberDeclaration) => boolean,
  isMarked: boolean,
): MemberDeclaration[] {
  if (isMarked) return found.filter(isLikely);
  return found.some(isLikely) ? found : [];
}

function homeType(block: DocBlock, env: Environment): ContainerType {
  return { kind: "container", container: namespaceOf(homeOf(block)), env };
}

function enclosingTypes(block: DocBlock, env: Environment): ContainerType[] {
  return enclosingContainers(block).map((container) => ({ kind: "container", container, env }));
}

/** What the documented member is or returns, where that is a set of errors. */
function ownErrors(block: DocBlock, env: Environment): Value {
  const subject = subjectOf(block);
  if (subject === undefined) return either([]);
  const value = valueOf(declarationOf(subject, env));
  return either([returnTypeOf(value), value.kind === "instance" ? value.type : value]);
}

function setsIn(holder: Container | undefined, env: Environment): ContainerType[] {
  return (holder?.members ?? [])
    .flatMap((each) => (each.kind === "const" ? each.regions : []))
    .flatMap((container) =>
      container.kind === "error-set" ? [{ kind: "container", container, env }] : [],
    );
}
