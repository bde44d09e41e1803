// The public path of one declaration, found by the module's walk with most of the module left out.

import { dirname, sep } from "node:path";
import type { Environment } from "../resolve/evaluate/environment";
import { isDeclaration } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { spellingOfName } from "../syntax/tokens";
import type { LoadedModule } from "../workspace/imports/module-root";
import { accountOf, type Account } from "./account";
import { leadsTowards, type Breadth } from "./leads";
import { PathWalk, type Published } from "./paths";

export interface PublicPath {
  /** The module's name, and then each step, without `@""`. */
  readonly names: readonly string[];
  /** As users write it: `std.ArrayList.append`. */
  readonly path: string;
}

interface PathOptions {
  /** The modules to look in. The default is std, or those of the build.zig above the file. */
  readonly modules?: readonly LoadedModule[];
  /** Answers only for std, and so never waits for a build script to be read. */
  readonly onlyStd?: boolean;
}

/** The shortest path by which users name what `account` stands for, deprecated paths last. */
export function publicPathOf(account: Account, options: PathOptions = {}): PublicPath | undefined {
  const { target } = account;
  const { declaration, member, parent } = target;
  if (declaration.kind === "local" || member?.kind === "parameter") return undefined;
  if (member && !isDeclaration(member))
    return fieldPath(target, parent && publicPathOf(parent, options));
  const { file } = target.location;
  const modules = options.modules ?? modulesAround(file, declaration.env, options.onlyStd);
  let home =
    search(target, modules, {}) ??
    (member?.isPublic === false ? undefined : search(target, modules, { strays: true }));
  if (home?.isDeprecated)
    home = search(target, modules, { hints: replacementsAlong(home) }) ?? home;
  if (home) return { names: home.names, path: home.path };
  // An alias of another module's declaration still has its own name.
  return account === target ? undefined : aliasPath(account, options);
}

/** std for one of its files, and else the modules of the package around it that may hold it. */
export function modulesAround(file: SourceFile, env: Environment, onlyStd = false): LoadedModule[] {
  const { files, modules } = env.workspace;
  if (onlyStd && !modules.stdHolding(file.path)) return [];
  return modules.modulesOf(file.path).flatMap(({ name, path, isArtifact }) => {
    const root =
      !isArtifact && file.path.startsWith(dirname(path) + sep) ? files.get(path) : undefined;
    return root ? { name, file: root } : [];
  });
}

/** Whether its package's modules offer a file only through a name that its author hides. */
export function liesBehindHiddenName(file: SourceFile, env: Environment): boolean {
  if (env.workspace.modules.stdHolding(file.path)) return false;
  const account = accountOf({ kind: "file", file, env });
  const modules = modulesAround(file, env);
  let step = search(account, modules, { seesHidden: true });
  while (step && !step.account.isHidden) step = step.parent;
  return step !== undefined && publicPathOf(account, { modules }) === undefined;
}

function fieldPath({ name }: Account, outer: PublicPath | undefined): PublicPath | undefined {
  if (outer === undefined || name === "") return undefined;
  return { names: [...outer.names, name], path: `${outer.path}.${spellingOfName(name)}` };
}

function aliasPath(alias: Account, options: PathOptions): PublicPath | undefined {
  const { isPublic, parent } = alias;
  return isPublic && parent ? fieldPath(alias, publicPathOf(parent, options)) : undefined;
}

function search(
  target: Account,
  modules: readonly LoadedModule[],
  breadth: Breadth & { readonly seesHidden?: boolean },
): Published | undefined {
  const { env } = target.declaration;
  const folders = modules.map(({ file }) => dirname(file.path) + sep);
  const walk = new PathWalk({
    owns: ({ path }) => folders.some((folder) => path.startsWith(folder)),
    admits: leadsTowards(target, breadth),
    seesHidden: breadth.seesHidden,
  });
  for (const { name, file } of modules)
    walk.add(accountOf({ kind: "file", file, env: env.top }), name);
  const names = walk.names();
  while (!walk.isSettled(target) && !names.next().done);
  return walk.homeOf(target);
}

/** The names in the paths that the deprecations on the way recommend. */
function replacementsAlong({ account, parent }: Published): string[] {
  const own = account.deprecation?.replacement?.path.split(".") ?? [];
  return parent ? [...replacementsAlong(parent), ...own] : own;
}
