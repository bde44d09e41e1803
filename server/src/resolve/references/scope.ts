// Where the first name of a reference is looked for: around the declaration that the comment documents.

import { namespaceOf } from "../../syntax/outline/navigation";
import { Container, isDeclaration, type DocBlock, type Member } from "../../syntax/outline";
import { returnsType, returnTypeOf } from "../evaluate/calls";
import {
  declarationOf,
  withoutRepeats,
  type Declaration,
  type MemberDeclaration,
} from "../evaluate/declaration";
import { declaredTypeOf, valueOf } from "../evaluate/declared-values";
import { denotedValue, returnedContainer } from "../documentation";
import type { Environment } from "../evaluate/environment";
import { errorsNamed, errorsOf } from "../evaluate/errors";
import { referableMember, referableMembers, typeBehind } from "./members";
import type { Nearness } from "./nearness";
import type { ReferencePath } from "./path";
import { lookUpInContainer } from "../evaluate/scope";
import { either, peel, UNKNOWN, type Value } from "../evaluate/values";

/** What `name` may mean at the start of a path, nearest first. */
export function startsNamed(
  block: DocBlock,
  form: ReferencePath["form"],
  name: string,
  env: Environment,
): Declaration[] {
  if (form === "name") {
    const near = nearContainers(block).flatMap((container) =>
      referableMember({ kind: "container", container, env }, name),
    );
    const outer = lookUpInContainer(homeOf(block), name, env);
    // What a generic builds is as near as a struct that it returns; an alias's members come last.
    const looksInside =
      near.length === 0 && (outer.length === 0 || memberOf(block)?.kind === "function");
    const found = [
      ...near,
      ...(looksInside ? referableMember(builtType(block, env), name) : []),
      ...outer,
    ];
    const std =
      name === "std" && found.length === 0 ? env.workspace.importOf(block.file, "std") : undefined;
    return std ? [{ kind: "file", file: std, env }] : withoutRepeats(found);
  }
  const find = form === "tag" ? referableMember : errorsNamed;
  for (const types of form === "tag" ? tagTypes(block, env) : errorTypes(block, env)) {
    const found = withoutRepeats(types().flatMap((type) => find(type, name)));
    // Two types that both have it leave the reader guessing too.
    if (found.length > 0) return found.length === 1 ? found : [];
  }
  return [];
}

export function nearnessOf(
  block: DocBlock,
  start: Declaration,
  form: ReferencePath["form"],
): Nearness {
  if (start.kind !== "member") return "scope";
  const { container } = start.member;
  const home = homeOf(block);
  if (container === home || container === namespaceOf(home)) return "sibling";
  if (nearContainers(block).includes(container)) return "own";
  return form === "name" ? "scope" : "signature";
}

/** Everything that a path of that form can start with, nearest first. `std` is not among them unless imported. */
export function allStarts(
  block: DocBlock,
  form: ReferencePath["form"],
  env: Environment,
): MemberDeclaration[] {
  if (form === "tag")
    return tagTypes(block, env).flatMap((types) => types().flatMap(referableMembers));
  if (form === "error")
    return errorTypes(block, env).flatMap((types) =>
      types().flatMap((type) => errorsOf(type).errors),
    );
  const all = nearContainers(block).flatMap((container) =>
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

/** The container that the documented member is listed in, or that `//!` documents. */
function homeOf({ owner, file }: DocBlock): Container {
  return owner instanceof Container ? owner : (owner?.container ?? file.root);
}

function memberOf({ owner }: DocBlock): Member | undefined {
  return owner instanceof Container ? undefined : owner;
}

/** The containers whose fields and parameters, too, a comment names without a prefix. */
function nearContainers(block: DocBlock): Container[] {
  const member = memberOf(block);
  const home = homeOf(block);
  const inner = member
    ? [...member.regions.filter((region) => region.kind !== "block"), returnedContainer(member)]
    : [];
  return [...new Set([...inner, home, namespaceOf(home)])].filter(
    (container) => container !== undefined,
  );
}

/** The type that the documented member gets from elsewhere, as in `const Set = HashSet(u8);`. */
function builtType(block: DocBlock, env: Environment): Value {
  const member = memberOf(block);
  if (member === undefined || member.definedContainer || returnedContainer(member)) return UNKNOWN;
  const isTypeName = member.kind === "const" && !member.typeSpan && /^[A-Z]/.test(member.name);
  return isTypeName || returnsType(member) ? denotedValue(declarationOf(member, env)) : UNKNOWN;
}

/** In tiers, nearest first: the types in the member's signature, then the container that lists it. */
function tagTypes(block: DocBlock, env: Environment): (() => Value[])[] {
  const member = memberOf(block);
  const own = (): Value[] => {
    if (member === undefined) return [];
    const parameters = member.parameters?.members ?? [];
    return [
      typeBehind(declarationOf(member, env), true),
      ...parameters.map((each) => peel(declaredTypeOf(each, env))),
    ];
  };
  return [own, () => [{ kind: "container", container: namespaceOf(homeOf(block)), env }]];
}

/** In tiers: what the member is or returns, then the set that lists it, then the sets declared beside it. */
function errorTypes(block: DocBlock, env: Environment): (() => Value[])[] {
  const member = memberOf(block);
  const home = homeOf(block);
  const own = (): Value[] => {
    const subject = member?.kind === "parameter" ? home.owner : member;
    if (subject === undefined) return [];
    const value = valueOf(declarationOf(subject, env));
    return [either([returnTypeOf(value), value.kind === "instance" ? value.type : value])];
  };
  const setsIn = (container: Container | undefined): Value[] =>
    (container?.members ?? [])
      .flatMap((each) => each.regions)
      .flatMap((region) =>
        region.kind === "error-set" && region.owner?.kind === "const"
          ? [{ kind: "container", container: region, env }]
          : [],
      );
  return [own, () => setsIn(member?.definedContainer), () => setsIn(namespaceOf(home))];
}
