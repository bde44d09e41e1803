// From a selection to what its pages hold. It only arranges what api/ publishes, and must run within
// one question.

import { accountOf } from "../../api/account";
import type { Naming } from "../../api/naming";
import { nameInFile } from "../../api/paths";
import type { Publication, Published } from "../../api/publication";
import type { Selection } from "../../api/selection";
import type { Environment } from "../../resolve/evaluate/environment";
import { insidesOf, withDescendants, type Listed, type Module } from "./listed";
import { Lister } from "./lister";
import { References } from "./references";

export interface ListingOptions {
  readonly includePrivate?: boolean;
  /** Hears of each module as its turn comes. */
  readonly onModule?: () => void;
}

export interface Listing {
  readonly modules: readonly Module[];
  readonly naming: Naming;
  readonly publication: Publication;
  readonly references: References;
  readonly env: Environment;
}

export function listModules(
  { files, env, naming, publication }: Selection,
  { includePrivate, onModule }: ListingOptions = {},
): Listing {
  const lister = new Lister({
    pages: new Set(files),
    publication,
    includePrivate,
    bestNameOf: (generic) => naming.bestNameOf(generic),
  });
  const modules = files.map((file): Module => {
    onModule?.();
    const account = accountOf({ kind: "file", file, env });
    return { file, account, inside: lister.insideOf(account.body!), unnameable: [] };
  });
  addUnnameable(modules, publication, lister);
  return { modules, naming, publication, env, references: new References(env) };
}

/** Each goes to its own file's page, or else to that of its user, unless it is spelled out already. */
function addUnnameable(modules: readonly Module[], publication: Publication, lister: Lister): void {
  const types = [...publication.names()].filter(({ reach }) => reach);
  if (types.length === 0) return;
  const pages = new Map<object, Module>(modules.map((module) => [module.file, module]));
  const note = (module: Module, entries: readonly Listed[]): void => {
    const add = (key: object | undefined): unknown =>
      key && !pages.has(key) && pages.set(key, module);
    for (const entry of withDescendants(entries)) {
      add(entry.shown.member ?? entry.shown.location.file);
      for (const { variant, inside } of entry.variants)
        if (inside) add(variant.target?.target.member);
      for (const { body } of insidesOf(entry)) for (const { member } of body.generics) add(member);
    }
  };
  for (const module of modules) note(module, [...module.inside.fields, ...module.inside.members]);

  const pageOf = ({ account: { member, location }, parent }: Published): Module =>
    pages.get(member ?? location.file) ?? (parent ? pageOf(parent) : modules[0]!);
  for (const { account, reach } of types) {
    const { member, location } = account;
    if (pages.has(member ?? location.file)) continue;
    const home = pages.get(location.file) ?? pageOf(reach!.user);
    const entry = { ...lister.entryOf(account), reach };
    home.unnameable.push(entry);
    note(home, [entry]);
  }
  const keyOf = ({ account }: Listed): string => nameInFile(account);
  for (const { unnameable } of modules)
    unnameable.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))));
}
