// Branches that come to the same thing, joined.

import { aliasChain } from "../resolve/aliases";
import { denotedValue } from "../resolve/documentation";
import { identityOf, type Declaration } from "../resolve/evaluate/declaration";
import { UNKNOWN, type ContainerType } from "../resolve/evaluate/values";
import { joined } from "../resolve/joined";
import { branchesOf, type Branch } from "./branches";
import { textOf, type Condition } from "./conditions";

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
    groups.set(key, [...(groups.get(key) ?? []), branch]);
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
    const isOne = group.every(({ named }) => identity(named) === identity(first.named));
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
