// The public path of one declaration, found by the module's walk with most of the module left out.

import { basename, dirname, join, resolve, sep } from "node:path";
import { returnsType } from "../resolve/evaluate/calls";
import type { Environment } from "../resolve/evaluate/environment";
import { isDeclaration, type Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { spellingOfName } from "../syntax/tokens";
import { accountOf, type Account } from "./account";
import { PathWalk } from "./paths";
import type { ModuleRoot } from "./publication";

export interface PublicPath {
  /** The module's name, and then each step, without `@""`. */
  readonly names: readonly string[];
  /** As users write it: `std.ArrayList.append`. */
  readonly path: string;
}

export interface PathOptions {
  /** The modules to look in. The default is std, or those of the build.zig above the file. */
  readonly modules?: readonly ModuleRoot[];
  /** Answers only for std, and so never waits for a build script to be read. */
  readonly onlyStd?: boolean;
}

/** How many files and types off the way are searched for a name, where those on it have none. */
const MAX_STRAY_FILES = 60;
const MAX_STRAY_TYPES = 150;
/** A function with a longer body declares a type, rather than handing on another's. */
const MAX_FORWARDING_LENGTH = 1500;
const FOLDER_ROOTS = new Set(["root", "main", "lib", "mod", "index"]);

/** The shortest path by which users name what `account` stands for, deprecated paths last. */
export function publicPathOf(account: Account, options: PathOptions = {}): PublicPath | undefined {
  const { target } = account;
  const { declaration, member, parent } = target;
  if (declaration.kind === "local" || member?.kind === "parameter") return undefined;
  if (member && !isDeclaration(member))
    return fieldPath(target, parent && publicPathOf(parent, options));
  const { file } = target.location;
  const modules = options.modules ?? modulesAround(file, declaration.env, options.onlyStd);
  const found =
    search(target, modules, 0) ??
    (member?.isPublic === false ? undefined : search(target, modules, MAX_STRAY_FILES));
  // An alias of another module's declaration still has its own name.
  return found ?? (account === target ? undefined : aliasPath(account, options));
}

/** std for one of its files, and else the modules of the package around it that may hold it. */
export function modulesAround(file: SourceFile, env: Environment, onlyStd = false): ModuleRoot[] {
  const { files, modules } = env.workspace;
  const folders = dirname(file.path).split(sep);
  const top = folders.lastIndexOf("std");
  const std = top < 0 ? undefined : files.get(join(folders.slice(0, top + 1).join(sep), "std.zig"));
  if (std) return [{ name: "std", file: std }];
  if (onlyStd) return [];
  return modules.rootModulesOf(dirname(file.path)).flatMap(({ name, path, isArtifact }) => {
    const root =
      !isArtifact && file.path.startsWith(dirname(path) + sep) ? files.get(path) : undefined;
    return root ? { name, file: root } : [];
  });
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
  modules: readonly ModuleRoot[],
  strayFiles: number,
): PublicPath | undefined {
  const { env } = target.declaration;
  const folders = modules.map(({ file }) => dirname(file.path) + sep);
  const walk = new PathWalk({
    owns: ({ path }) => folders.some((folder) => path.startsWith(folder)),
    admits: leadsTowards(target, strayFiles),
  });
  for (const { name, file } of modules)
    walk.add(accountOf({ kind: "file", file, env: env.top }), name);
  const names = walk.names();
  while (!walk.isSettled(target) && !names.next().done);
  const home = walk.homeOf(target);
  return home && { names: home.names, path: home.path };
}

/** A test of text alone: whether a member is, holds or mentions something on the way to `target`. */
function leadsTowards(target: Account, strayFiles: number): (member: Member) => boolean {
  const { file } = target.location;
  const words = new Set<string>();
  const owners = new Set<Member>();
  for (let owner = target.member; owner; owner = owner.container.owner) {
    owners.add(owner);
    if (owner.name !== "") words.add(owner.name);
  }
  const steps = file.path.replace(/\.zig$/, "").split(sep);
  words.add(steps.at(-1)!);
  const strays = new Set<string>();
  let strayTypes = MAX_STRAY_TYPES;
  const isOnTheWay = (path: string): boolean => {
    const stem = basename(path, ".zig");
    const isAbove = file.path.startsWith(dirname(path) + sep);
    if (isAbove && (steps.includes(stem) || FOLDER_ROOTS.has(stem))) return true;
    if (path !== file.path && strays.size < strayFiles) strays.add(path);
    return path === file.path || strays.has(path);
  };
  const admits = (member: Member): boolean => {
    if (owners.has(member)) return true;
    const span = member.kind === "const" ? member.valueSpan : returnsType(member) && member.body;
    if (!span) return false;
    const inner = member.definedContainer;
    if (inner) return inner.members.some((each) => each.isPublic && admits(each));
    if (strayFiles > 0 && member.kind === "const" && /^[A-Z]/.test(member.name) && --strayTypes > 0)
      return true;
    const text = member.file.text.slice(span.start, span.end);
    if (member.kind === "function" && text.length > MAX_FORWARDING_LENGTH) return false;
    for (const [word, imported] of text.matchAll(/@import\("([^"]+\.zig)"\)(?!\.)|\w+(?![\w.])/g)) {
      const leads = imported
        ? isOnTheWay(resolve(dirname(member.file.path), imported))
        : words.has(word);
      if (leads) return true;
    }
    return false;
  };
  const scanned = new Set<SourceFile>();
  return (member) => {
    // A file's own names for what is sought lead there too.
    if (!scanned.has(member.file) && scanned.add(member.file))
      for (const each of member.file.root.members)
        if (!each.isPublic && admits(each)) words.add(each.name);
    return admits(member);
  };
}
