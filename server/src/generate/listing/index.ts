// From source files to what their pages hold. It only arranges the accounts of api/, and must run
// within one question.

import { accountOf, type Account } from "../../api/account";
import { OwnFiles } from "../../api/own-files";
import { typesUsedBy } from "../../api/used-types";
import { Environment } from "../../resolve/evaluate/environment";
import { isPublicApi } from "../../resolve/public-api";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import { isDeclaration, isFieldLike } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { insidesOf, withDescendants, type Listed, type Module } from "./listed";
import { Lister } from "./lister";
import { Naming, type NamingOptions } from "../../api/naming";
import { References } from "./references";

export interface ListingOptions extends NamingOptions {
  readonly includePrivate?: boolean;
  /** Whether the files are all that their root publishes, so that any other type cannot be named. */
  readonly isWhole?: boolean;
  /** One in which much is worked out already, for files that have not changed since. */
  readonly env?: Environment;
  /** Hears of each module as its turn comes. */
  readonly onModule?: () => void;
}

export interface Listing {
  readonly modules: readonly Module[];
  readonly naming: Naming;
  readonly own: OwnFiles;
  readonly references: References;
  readonly env: Environment;
}

const LEAVES = new Set(["function", "constant", "variable", "field", "tag", "error"]);

export function listModules(
  workspace: Workspace,
  files: readonly SourceFile[],
  options: ListingOptions,
): Listing {
  const env = options.env ?? Environment.of(workspace);
  const own = new OwnFiles(workspace, files);
  const naming = new Naming(files, env, options);
  const lister = new Lister({
    pages: new Set(files),
    own,
    includePrivate: options.includePrivate,
    bestNameOf: (generic) => naming.bestNameOf(generic),
  });
  const modules = files.map((file): Module => {
    options.onModule?.();
    const account = accountOf({ kind: "file", file, env });
    return { file, account, inside: lister.insideOf(account.body!), unnameable: [] };
  });
  const listing = { modules, naming, own, env, references: new References(env) };
  addUnnameable(listing, lister, options.isWhole === true);
  return listing;
}

/** `roots`, and each file of theirs that a chain of public names leads to, under any condition. */
export function reachableFiles(
  env: Environment,
  roots: readonly SourceFile[],
  isExcluded: (path: string) => boolean = () => false,
): SourceFile[] {
  const lister = new Lister({
    pages: new Set(),
    own: new OwnFiles(env.workspace, roots),
    admits: mayLeadOn,
  });
  for (const root of roots) lister.exportedFiles.add(root);
  const reached: SourceFile[] = [];
  for (const file of lister.exportedFiles) {
    if (reached.length >= roots.length && isExcluded(file.path)) continue;
    reached.push(file);
    lister.insideOf(accountOf({ kind: "file", file, env }).body!);
  }
  return reached;
}

/** Spares the many fields, functions and numbers, inside which nothing is declared. */
function mayLeadOn(account: Account): boolean {
  const { member } = account;
  if (isFieldLike(member!) && member!.regions.length === 0) return false;
  if (!LEAVES.has(account.kind)) return true;
  const hasContainer = member!.regions.some(
    (region) => region.kind !== "block" && region !== member!.parameters,
  );
  return (
    hasContainer || member!.parameters?.members.some(({ regions }) => regions.length > 0) === true
  );
}

/** Each goes to its own file's page, or else to that of its first user. */
function addUnnameable({ modules, naming, own }: Listing, lister: Lister, isWhole: boolean): void {
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const documented = new Set<object>(byFile.keys());
  const users: [Module, Listed][] = [];
  const note = (module: Module, entries: readonly Listed[]): void => {
    for (const entry of withDescendants(entries)) {
      documented.add(entry.shown.member ?? entry.shown.location.file);
      for (const { variant, inside } of entry.variants)
        if (inside && variant.target?.member) documented.add(variant.target.target.member!);
      for (const { body } of insidesOf(entry))
        for (const generic of body.generics) documented.add(generic.member!);
      users.push([module, entry]);
    }
  };
  for (const module of modules) note(module, [...module.inside.fields, ...module.inside.members]);

  const isUnnameable = (type: Account): boolean => {
    const { member, location } = type;
    if (documented.has(member ?? location.file) || (member && !isDeclaration(member))) return false;
    const isPrivate = member !== undefined && !isPublicApi(member);
    return (isWhole || isPrivate) && own.has(location.file) && naming.pathOf(type) === undefined;
  };
  for (const [module, entry] of users) {
    if (entry.isMereName || !own.has(entry.shown.location.file)) continue;
    const bodies = insidesOf(entry).map(({ body }) => body);
    for (const type of typesUsedBy(entry.account, bodies)) {
      if (!isUnnameable(type)) continue;
      documented.add(type.member ?? type.location.file);
      const home = byFile.get(type.location.file) ?? module;
      const listed = lister.entryOf(type);
      home.unnameable.push(listed);
      note(home, [listed]);
    }
  }
  const keyOf = ({ account }: Listed): string =>
    account.member ? qualifiedNameOf(account.member) : account.name;
  for (const { unnameable } of modules)
    unnameable.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))));
}
