// What Look Up and the command `search` look through, and what they show of a match.

import { join } from "node:path";
import { accountOf } from "../account";
import {
  entriesOfFile,
  entriesOfModule,
  Listed,
  namesOf,
  type SearchEntry,
} from "../search/entries";
import type { Declaration, Location } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import type { DeclarationKind } from "../../resolve/kinds";
import type { ModuleRoot } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";
import { moduleNameOf } from "../module-name";
import { findByName, follow } from "./find";

export interface SearchResult {
  readonly name: string;
  readonly kind: DeclarationKind;
  readonly summary: string;
  readonly location: Location;
}

export function stdEntries(workspace: Workspace, stdDir: string): Generator<SearchEntry[]> {
  return entriesOfModule(workspace, { name: "std", path: join(stdDir, "std.zig") });
}

/**
 * The modules of the projects in `folders`, then those of `paths` that no module offers, under their
 * file names, then the fetched dependencies. Each step must run within a question.
 */
export function* projectEntries(
  workspace: Workspace,
  folders: readonly string[],
  paths: Iterable<string>,
): Generator<SearchEntry[]> {
  const { modules } = workspace;
  const listed = new Listed();
  function* ofModules(roots: readonly ModuleRoot[]): Generator<SearchEntry[]> {
    for (const root of roots)
      if (!listed.files.has(root.path)) yield* entriesOfModule(workspace, root, listed);
  }
  for (const folder of folders)
    yield* ofModules(modules.rootModulesOf(folder).filter(({ isArtifact }) => !isArtifact));
  for (const path of paths) {
    yield [];
    if (!listed.files.has(path))
      yield* entriesOfFile(workspace, { name: moduleNameOf(path), path }, listed);
  }
  for (const { folder } of folders.flatMap(
    (each) => modules.packageAround(each)?.dependencies ?? [],
  )) {
    const dependency = folder === undefined ? undefined : modules.packageAround(folder);
    if (dependency && dependency.folder === folder) yield* ofModules(dependency.exported);
  }
}

/** None if the name has gone since it was indexed. To be called within a question. */
export function resultFor(workspace: Workspace, entry: SearchEntry): SearchResult | undefined {
  const names = namesOf(entry);
  const file = workspace.files.get(entry.root.path);
  const declaration =
    file && follow({ kind: "file", file, env: Environment.of(workspace) }, names)[names.length];
  return declaration && resultOf(entry.path, declaration);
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

function resultOf(name: string, declaration: Declaration): SearchResult {
  const { kind, summary, target } = accountOf(declaration);
  return { name, kind, summary, location: target.location };
}
