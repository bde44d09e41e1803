// From a selection to what its pages hold. It only arranges what api/ publishes, and must run within
// one question.

import { accountOf, type Account } from "../../api/account";
import type { Naming } from "../../api/naming";
import { nameInFile } from "../../api/paths";
import type { Publication, Published } from "../../api/publication";
import type { Selection } from "../../api/selection";
import { usesOf } from "../../api/used-types";
import { identityOf } from "../../resolve/evaluate/declaration";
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
  const unnameable = [...publication.names()].filter(({ reach }) => reach);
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
  addUnnameable(modules, unnameable, lister);
  return { modules, naming, publication, env, references: new References(env) };
}

/** Each goes to its own file's page, or else to the first that uses it, unless it is spelled out already. */
function addUnnameable(
  modules: readonly Module[],
  types: readonly Published[],
  lister: Lister,
): void {
  const identity = ({ declaration }: Account): object => identityOf(declaration);
  const unplaced = new Map(types.map((each) => [identity(each.account), each]));
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const users: [Module, Listed][] = [];
  const note = (module: Module, entries: readonly Listed[]): void => {
    for (const entry of unplaced.size > 0 ? withDescendants(entries) : []) {
      const chosen = entry.variants.flatMap(
        ({ variant, inside }) => (inside && variant.target?.target) ?? [],
      );
      const generics = insidesOf(entry).flatMap(({ body }) => body.generics);
      for (const each of [entry.shown, ...chosen, ...generics]) unplaced.delete(identity(each));
      if (!entry.isMereName) users.push([module, entry]);
    }
  };
  const place = ({ account, reach }: Published, user: Module): void => {
    const home = byFile.get(account.location.file) ?? user;
    const entry = { ...lister.entryOf(account), reach };
    home.unnameable.push(entry);
    note(home, [entry]);
  };
  for (const module of modules) {
    unplaced.delete(module.file);
    note(module, [...module.inside.fields, ...module.inside.members]);
  }
  for (const [module, entry] of users) {
    if (unplaced.size === 0) break;
    const bodies = insidesOf(entry).map(({ body }) => body);
    for (const { type } of usesOf(entry.account, bodies).types) {
      const published = unplaced.get(identity(type));
      if (published) place(published, module);
    }
  }
  for (const published of unplaced.values()) place(published, modules[0]!);
  const keyOf = ({ account }: Listed): string => nameInFile(account);
  for (const { unnameable } of modules)
    unnameable.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))));
}
