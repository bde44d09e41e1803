// A declaration that a condition chooses, and a name that leads to several declarations.

import { accountOf, type Account, type Variant } from "../../api/account";
import { conditionsOf } from "../../api/conditions";
import { textOfDocs } from "../../comments/doc-text";
import { declarationOf, type Declaration } from "../../resolve/evaluate/declaration";
import { valueOf } from "../../resolve/evaluate/declared-values";
import { optionsOf } from "../../resolve/evaluate/values";
import { rootOf } from "../../syntax/tree/nodes";
import { nodeInMember } from "../../syntax/tree/syntax-tree";
import { signatureText } from "./heading";
import { hostFirst, type Ways } from "./host";
import type { Page } from "./page";

/** One of the declarations that a name can mean, with all others that say the same. */
export interface Candidate {
  readonly account: Account;
  /** Any one of these leads to it. Empty where that is not known. */
  readonly ways: Ways;
}

/** The host's first. */
export function candidatesOf(declarations: readonly Declaration[], page: Page): Candidate[] {
  if (declarations.length === 1) return [{ account: accountOf(declarations[0]!), ways: [] }];
  const all = declarations.map((each) => ({ account: accountOf(each), ways: waysTo(each) }));
  const byContent = new Map<string, Candidate>();
  for (const { account, ways } of ordered(all, (each) => each.ways, page)) {
    const key = [signatureText(account), ...account.docs.map(textOfDocs)].join("\n");
    const like = byContent.get(key);
    byContent.set(key, like ? { ...like, ways: [...like.ways, ...ways] } : { account, ways });
  }
  const distinct = [...byContent.values()];
  return distinct.length > 1 ? distinct : [{ ...distinct[0]!, ways: [] }];
}

/** The host's first. None where they would only repeat the signature, or are run-time values. */
export function variantsOf(account: Account, page: Page): Variant[] {
  const isValue = (): boolean =>
    optionsOf(valueOf(account.declaration)).some(({ kind }) => kind === "instance");
  if (account.target.declaration.kind === "local" && isValue()) return [];
  const { variants } = account;
  const signature = signatureText(account);
  const addsSomething = ({ code, target, body }: Variant): boolean =>
    body !== undefined || target !== undefined || !signature.includes(code.text);
  if (!variants.some(addsSomething)) return [];
  const byContent = new Map<unknown, Variant>();
  for (const variant of ordered(variants, (each) => each.alternatives, page)) {
    const { body, code, target, alternatives } = variant;
    const key = body ? variant : [code.text, ...(target?.docs ?? []).map(textOfDocs)].join("\n");
    const like = byContent.get(key);
    const ways = [...(like?.alternatives ?? []), ...alternatives];
    byContent.set(key, like ? { ...like, alternatives: ways } : variant);
  }
  return [...byContent.values()];
}

function ordered<T>(items: readonly T[], waysOf: (item: T) => Ways, { host, env }: Page): T[] {
  return hostFirst(items, waysOf, host, env.workspace);
}

/** By the constant that chose its container, or else by the branch that the container is written in. */
function waysTo(declaration: Declaration): Ways {
  if (declaration.kind !== "member") return [];
  const { member, env, chosenBy } = declaration;
  const { container } = member;
  const chooser = chosenBy && accountOf(declarationOf(chosenBy.member, chosenBy.env));
  const ways = (chooser?.variants ?? [])
    .filter(({ body }) => body?.container === container)
    .flatMap(({ alternatives }) => alternatives);
  const { owner } = container;
  if (ways.length > 0 || owner === undefined || owner.definedContainer) return ways;
  const node = nodeInMember(owner, container.start);
  const conditions = node ? conditionsOf(node, rootOf(node), env, new Map()) : [];
  return conditions.length > 0 ? [conditions] : [];
}
