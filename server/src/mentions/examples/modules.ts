// The modules that an example can name: it is written as a user of the nearest package would write it.

import { dirname, isAbsolute, join } from "node:path";
import type { PackageSummary } from "../../workspace/imports/modules";
import type { Scope } from "../context";

const BUILD_CODE =
  /\bstd\.[Bb]uild\b|\bb\.(?:add[A-Z]|install[A-Z]|standard[A-Z]|(?:lazyD|d)ependency\b|createModule\b)|\.root_module\b|\.(?:module|artifact)\("|\(\s*b,\s*(?:\.\{|exe\b|target\b)|^\s*\/\/ *(?:[Ii]n )?(?:your )?`?build\.zig`?:?\s*$/m;
const ADDED_IMPORT = /\.add(?:Import|Module)\(\s*"([^"]+)",\s*[^;]{0,200}?\.module\("([^"]+)"\)/g;

export interface ExampleModules {
  /** What `@import(name)` means. No path says that the reader supplies the file. */
  readonly imports: ReadonlyMap<string, string | undefined>;
  /** The modules that the package is for, best first. */
  readonly main: readonly string[];
}

export function isBuildSnippet(code: string, info = ""): boolean {
  return BUILD_CODE.test(code) || /\bbuild\.zig\b/.test(info);
}

export function packageOf({ file, env }: Scope): PackageSummary | undefined {
  return isAbsolute(file.path)
    ? env.workspace.modules.packageAround(dirname(file.path))
    : undefined;
}

export function programModules(scope: Scope, isOnPage: boolean): ExampleModules {
  const { file, env, modules: given = [] } = scope;
  const home = isOnPage ? packageOf(scope) : undefined;
  const exported = home?.exported ?? [];
  const around = env.workspace.modules.modulesOf(file.path);
  // Where there is a module, a library of that name is for C, and no import.
  const skipsArtifacts = isOnPage || around.some(({ name, isArtifact }) => name && !isArtifact);
  const own = around.filter(
    ({ name, isArtifact }) => name !== "" && !(skipsArtifacts && isArtifact),
  );
  const roots = [...own, ...exported, ...given.map(({ name, file: { path } }) => ({ name, path }))];
  const imports = new Map<string, string | undefined>(roots.map(({ name, path }) => [name, path]));
  const named = roots.filter(({ name }) => folded(name) === folded(home?.name ?? ""));
  const [first] = given.length > 0 ? given : named.length > 0 ? named : exported;
  const main = first ? [first.name] : [];
  if (!isOnPage) return { imports, main };
  // The page's own build snippet may give a module another name.
  for (const [, alias, name] of file.text.matchAll(ADDED_IMPORT))
    if (imports.has(name!) && !imports.has(alias!)) imports.set(alias!, imports.get(name!));
  if (home?.name && exported.length === 1 && !imports.has(home.name))
    imports.set(home.name, exported[0]!.path);
  return { imports: imports.set("root", undefined), main };
}

/** A build script imports a package's `build.zig`, under any name that the package goes by. */
export function buildModules(scope: Scope, program: ExampleModules): ExampleModules {
  const home = packageOf(scope);
  const scriptIn = (folder: string | undefined): string | undefined =>
    folder && join(folder, "build.zig");
  const imports = new Map<string, string | undefined>();
  for (const name of [...program.imports.keys(), home?.name ?? "root"])
    imports.set(name, name === "root" ? undefined : scriptIn(home?.folder));
  for (const { name, folder } of home?.dependencies ?? []) imports.set(name, scriptIn(folder));
  return { imports, main: [] };
}

function folded(name: string): string {
  return name.toLowerCase().replace(/^(?:lib|zig)[-_.]?|[-_.]?zig$|[-_.]/g, "");
}
