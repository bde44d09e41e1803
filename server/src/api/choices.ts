// Branches that come to the same thing, joined.

import { basename } from "node:path";
import { aliasChain } from "../resolve/aliases";
import { denotedValue } from "../resolve/documentation";
import {
  declarationOf,
  identityOf,
  locationOf,
  type Declaration,
} from "../resolve/evaluate/declaration";
import { UNKNOWN, type ContainerType } from "../resolve/evaluate/values";
import { joined } from "../resolve/joined";
import { qualifiedNameOf } from "../resolve/qualified-name";
import { branchesOf, type Branch } from "./branches";
import { textOf, type Condition } from "./conditions";
import { declarationOfType } from "./members";

export interface Choice extends Omit<Branch, "conditions"> {
  /** Any one of these leads to it. None where it does not depend on a condition. */
  readonly alternatives: readonly (readonly Condition[])[];
}

/** One without alternatives, for a declaration that is the same everywhere. */
export function choicesOf(declaration: Declaration): Choice[] {
  const branches = branchesOf(declaration);
  const groups = new Map<unknown, Branch[]>();
  for (const branch of branches) {
    const key = keyOf(branch, branches);
    const group = groups.get(key);
    if (group) group.push(branch);
    else groups.set(key, [branch]);
  }
  const isUniform =
    groups.size === 1 && (branches.length > 1 || branches[0]!.conditions.length === 0);
  return [...groups.values()].map((group) => {
    const first = group[0]!;
    const ways = group.map(({ conditions }) => conditions).filter((way) => way.length > 0);
    let { value } = first;
    if (value.kind === "container") {
      // The evaluator's own, where it agrees, so that a member has one account however it is reached.
      const known = isUniform && branches.length === 1 ? denotedValue(declaration) : UNKNOWN;
      const isSame = known.kind === "container" && known.container === value.container;
      value = isSame ? known : joined(group.map((each) => each.value as ContainerType));
    }
    const isOne =
      group.length === 1 || group.every(({ named }) => identity(named) === identity(first.named));
    const named = isOne || value.kind !== "container" ? first.named : undefined;
    // Where branches are joined, the arguments of one do not speak for all.
    const unbound = (site: Branch["chosen"]): Branch["chosen"] =>
      site && group.length > 1 ? { node: site.node, env: site.env.top } : site;
    return {
      ...first,
      chosen: unbound(first.chosen),
      call: unbound(first.call),
      value,
      named,
      alternatives: isUniform ? [] : ways,
    };
  });
}

/** What a choice is to a reader: a declaration or a file, an expression, or both. */
export function sourceOf(choice: Choice): { named?: Declaration; site?: Branch["chosen"] } {
  const { value, call, chosen } = choice;
  let behind: Declaration | undefined;
  if (value.kind === "function") behind = declarationOf(value.member, value.env);
  else if (value.kind === "container") behind = declarationOfType(value);
  // Inside a generic, one name stands for every variant.
  const isShared = choice.named && choice.named.env !== choice.named.env.top;
  const named = isShared && (behind ?? call) ? behind : (choice.named ?? behind);
  return { named, site: chosen ?? (named ? undefined : call) };
}

/** An expression for a declaration that starts at the name of its file. */
export function importOf(declaration: Declaration): string {
  const file = `@import(${JSON.stringify(basename(locationOf(declaration).file.path))})`;
  return declaration.kind === "member" ? `${file}.${qualifiedNameOf(declaration.member)}` : file;
}

function keyOf({ value, named, chosen, instance }: Branch, all: readonly Branch[]): unknown {
  if (value.kind === "container") {
    // `if (wide) List(u64) else List(u32)` has two types, though one text declares both.
    const isChosenCall =
      chosen?.node.kind === "call" &&
      chosen.env === chosen.env.top &&
      all.every(
        (other) =>
          other.instance === instance &&
          (other.chosen?.node.kind === "call" ||
            other.value.kind !== "container" ||
            other.value.container !== value.container),
      );
    if (isChosenCall) return textOf(chosen.node);
    const isNamedInstance = named && instance && named.env === named.env.top;
    return isNamedInstance ? instance : value.container;
  }
  if (value.kind === "function") return value.member;
  if (named) return identity(named);
  return chosen ? textOf(chosen.node) : value.kind === "primitive" ? value.name : value;
}

function identity(declaration: Declaration | undefined): object | undefined {
  return declaration && identityOf(aliasChain(declaration).at(-1)!);
}
