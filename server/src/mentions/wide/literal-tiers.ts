// Where `.tag` and `error.Name` are looked for. They have no scope, only types that are near.

import { isDeclaration, type Container, type DocBlock, type Member } from "../../syntax/outline";
import type { Declaration, MemberDeclaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { errorsNamed, errorsOf } from "../../resolve/evaluate/errors";
import type { ContainerType } from "../../resolve/evaluate/values";
import { referableMembers, typeBehind } from "../members";
import type { PathPart } from "../path";
import * as around from "../surroundings";
import { companyOf } from "./company";
import { declaredInFile } from "./file-index";
import { isCompound, isTypeName } from "./name-shapes";
import { declaredInPackage } from "./package-index";
import { canBeCalled, isTag, membersIn, type Tier } from "./tier";

export function tagTiers(block: DocBlock, parts: readonly PathPart[], env: Environment): Tier[] {
  const { name, isCalled } = parts[0]!;
  if (mayBeOfSlice(name, around.subjectOf(block))) return [];
  const literals = (types: ContainerType[]): MemberDeclaration[] =>
    membersIn(types, name, isCalled).filter((each) => followsDot(each, isCalled));
  const enclosing = around.enclosingTypes(block, env);
  const home = enclosing.slice(0, 1);
  const isFunction = around.subjectOf(block)?.kind === "function";
  const inFields = (): Declaration[] => literals(around.fieldTypes(block, env)).filter(isTag);
  const inFile = (): Declaration[] => declaredInFile(block.file, name, env).filter(isTag);
  const inPackage = (extent: "imported" | "all"): Declaration[] =>
    isCompound(name) || extent === "imported"
      ? declaredInPackage(block.file, parts, extent, env).filter(isTag)
      : [];
  return [
    ["signature", () => literals(around.signatureTypes(block, env)).filter(isTag)],
    ["sibling", () => literals(home).filter(isTag)],
    ["signature", () => literals(around.signatureTypes(block, env))],
    ["sibling", () => literals(home)],
    ["fields", () => literals(around.optionTypes(block, env))],
    // A method speaks of any enum of its file as readily as of its struct's state.
    isFunction ? ["file", () => [...inFields(), ...inFile()]] : ["fields", inFields],
    ["fields", () => literals(enclosing)],
    [
      "fields",
      () => (isCompound(name) ? literals(around.outerFieldTypes(block, env)).filter(isTag) : []),
    ],
    ["file", () => literals(companyOf(block, env))],
    ["file", inFile],
    ["file", () => (isCalled ? declaredInFile(block.file, name, env).filter(isMethod) : [])],
    ["package", () => inPackage("imported")],
    ["package", () => inPackage("all")],
  ];
}

/** Beside a slice, `.len` and `.ptr` are as likely the slice's, which nothing declares. */
function mayBeOfSlice(name: string, subject: Member | undefined): boolean {
  if ((name !== "len" && name !== "ptr") || subject?.kind !== "function") return false;
  const head = subject.file.text.slice(subject.start, subject.body?.start ?? subject.end);
  return /\[(?::[^\]]+)?\]/.test(head);
}

export function errorTiers(block: DocBlock, parts: readonly PathPart[], env: Environment): Tier[] {
  const { name } = parts[0]!;
  const [own, home] = holdersOfSets(block);
  const inSets = (holder: Container | undefined): Declaration[] =>
    setsIn(holder, env).flatMap((set) => errorsNamed(set, name));
  // What another function writes into its own signature is no home for an error.
  const isError = (found: Declaration): boolean =>
    found.kind === "member" &&
    found.member.kind === "error" &&
    found.member.container.owner?.kind === "const";
  return [
    ["signature", () => errorsNamed(around.ownErrors(block, env), name)],
    ["own", () => inSets(own)],
    ["sibling", () => inSets(home)],
    ["file", () => errorsNamed(around.ownErrors(block, env), name, true)],
    ["file", () => declaredInFile(block.file, name, env).filter(isError)],
    ["package", () => declaredInPackage(block.file, parts, "all", env).filter(isError)],
  ];
}

/** What is offered after `.` or `error.`: the members of the nearest tiers. */
export function literalsInReach(
  block: DocBlock,
  form: "tag" | "error",
  env: Environment,
): MemberDeclaration[] {
  if (form === "tag") {
    const [home] = around.enclosingTypes(block, env);
    const farther = [...around.optionTypes(block, env), ...around.fieldTypes(block, env)];
    return [
      ...[...around.signatureTypes(block, env), home!].flatMap(referableMembers),
      ...farther.flatMap(referableMembers).filter(isTag),
    ];
  }
  const sets = holdersOfSets(block).flatMap((holder) => setsIn(holder, env));
  return [around.ownErrors(block, env), ...sets].flatMap((set) => errorsOf(set).errors);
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

function isMethod({ member }: MemberDeclaration): boolean {
  return member.kind === "function" && member.container.owner !== undefined;
}

/** The documented type, and the container that lists the member. */
function holdersOfSets(block: DocBlock): (Container | undefined)[] {
  return [around.memberOf(block)?.definedContainer, around.enclosingContainers(block)[0]];
}

function setsIn(holder: Container | undefined, env: Environment): ContainerType[] {
  return (holder?.members ?? [])
    .flatMap((each) => (each.kind === "const" ? each.regions : []))
    .flatMap((container) =>
      container.kind === "error-set" ? [{ kind: "container", container, env }] : [],
    );
}
