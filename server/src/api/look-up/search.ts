// What Look Up and the command `search` look through, and what they show of a match.

import { join } from "node:path";
import { directivesIn } from "../../comments/directives";
import type { Declaration, Location } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import type { DeclarationKind } from "../../resolve/kinds";
import { portablePath } from "../../workspace/files/folders";
import type { ModuleRoot } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";
import { accountOf, type Account } from "../account";
import { moduleNameOf } from "../module-name";
import { liesBehindHiddenName } from "../public-path";
import { lookUpNameOf, Publication, type PublicationOptions } from "../publication";
import { entriesIn, type EntryOptions, type SearchEntry } from "../search/entries";
import { pathOf } from "../search/findable";
import { findByName, follow, namesIn } from "./find";

export interface SearchResult {
  readonly name: string;
  readonly kind: DeclarationKind;
  readonly summary: string;
  readonly location: Location;
}

/** What is nearer to the user comes first. */
const WEIGHTS = { module: 3, file: 1, dependency: 1.5 };

export function stdEntries(workspace: Workspace, stdDir: string): Generator<SearchEntry[]> {
  return entriesOfModule(workspace, { name: "std", path: join(stdDir, "std.zig") });
}

/** The names that a module's users can write. */
export function entriesOfModule(
  workspace: Workspace,
  root: ModuleRoot,
  options: EntryOptions & PublicationOptions = {},
): Generator<SearchEntry[]> {
  return entriesOf(workspace, [root], { onlyNameable: true, ...options });
}

/**
 * The modules of the projects in `folders`, then those of `paths` that no module offers, as
 * `src/tool.zig:run`, then the fetched dependencies. Each step must run within a question.
 */
export function* projectEntries(
  workspace: Workspace,
  folders: readonly string[],
  paths: Iterable<string>,
): Generator<SearchEntry[]> {
  const { modules } = workspace;
  const showPath = (path: string): string => (folders[0] ? portablePath(folders[0], path) : path);
  // What earlier walks have given, so that a later one does not give it again under a worse name.
  const [files, declarations] = [new Set<string>(), new Set<string>()];
  const keyOf = ({ target }: Account): string =>
    `${target.location.file.path} ${target.location.span.start}`;
  // Most projects hide nothing, and need no search for the way to each file.
  let hides = false;
  const onEntry: EntryOptions["onEntry"] = (_, account, { within, isNameable }) => {
    hides ||= directivesIn(account.target.location.file).some(({ verb }) => verb.text === "hide");
    declarations.add(keyOf(account));
    if (isNameable && within && !within.container.owner) files.add(within.container.file.path);
  };
  for (const folder of folders) {
    const roots = modules.rootModulesOf(folder).filter(({ isArtifact }) => !isArtifact);
    const nameOf: EntryOptions["nameOf"] = (published) => lookUpNameOf(published, showPath);
    // An inner module goes by the name under which an exported one offers it.
    const exported = new Set(modules.packageAround(folder)?.exported.map(({ path }) => path));
    for (const isExported of [true, false]) {
      const group = roots.filter(
        ({ path }) => exported.has(path) === isExported && (isExported || !files.has(path)),
      );
      yield* entriesOf(workspace, group, { weight: WEIGHTS.module, nameOf, onEntry });
    }
    for (const { path } of roots) files.add(path);
  }
  for (const path of paths) {
    yield [];
    if (files.has(path)) continue;
    const file = hides ? workspace.files.get(path) : undefined;
    if (file && liesBehindHiddenName(file, Environment.of(workspace))) continue;
    yield* entriesOfModule(
      workspace,
      { name: moduleNameOf(path), path },
      {
        weight: WEIGHTS.file,
        staysInRoots: true,
        skipsRoots: true,
        skipsUsage: true,
        keeps: (account) => !declarations.has(keyOf(account)),
        nameOf: ({ path: named, names }) =>
          showPath(path) + named.slice(names[0]!.length).replace(".", ":"),
      },
    );
  }
  for (const { folder } of folders.flatMap(
    (each) => modules.packageAround(each)?.dependencies ?? [],
  )) {
    const dependency = folder === undefined ? undefined : modules.packageAround(folder);
    const roots = dependency?.folder === folder ? (dependency?.exported ?? []) : [];
    const unlisted = roots.filter(({ path }) => !files.has(path));
    yield* entriesOf(workspace, unlisted, { weight: WEIGHTS.dependency, onlyNameable: true });
    for (const { path } of roots) files.add(path);
  }
}

/** None if the name has gone since it was indexed. `folder` is the first of `projectEntries`. To be called within a question. */
export function resultFor(
  workspace: Workspace,
  entry: SearchEntry,
  folder: string,
): SearchResult | undefined {
  const path = pathOf(entry);
  const file = entry.root === undefined ? undefined : workspace.files.get(entry.root);
  const names = namesIn(path).slice(1);
  const declaration = file
    ? follow({ kind: "file", file, env: Environment.of(workspace) }, names)[names.length]
    : findByName(workspace, path, folder).declaration;
  return declaration && resultOf(path, declaration);
}

/** What a query names outright in std, as `mem.eql` does. It needs no index. */
export function resultForPath(
  workspace: Workspace,
  query: string,
  folder: string,
): SearchResult | undefined {
  if (!/^\w+(\.\w+)*$/.test(query)) return undefined;
  const name = query.replace(/^(?!std\.)/, "std.");
  const { declaration } = findByName(workspace, name, folder);
  return declaration && accountOf(declaration).isPublic ? resultOf(name, declaration) : undefined;
}

function* entriesOf(
  workspace: Workspace,
  roots: readonly ModuleRoot[],
  options: EntryOptions & PublicationOptions,
): Generator<SearchEntry[]> {
  const modules = roots.flatMap(({ name, path }) => {
    const file = workspace.files.get(path);
    return file && !file.refusal ? { name, file } : [];
  });
  yield* entriesIn(
    workspace,
    new Publication(modules, Environment.of(workspace), options),
    options,
  );
}

function resultOf(name: string, declaration: Declaration): SearchResult {
  const { kind, summary, target } = accountOf(declaration);
  return { name, kind, summary, location: target.location };
}
