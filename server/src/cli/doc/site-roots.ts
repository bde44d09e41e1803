// Which modules a site is made of.

import { statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { moduleNameOf } from "../../api/module-name";
import type { ModuleRoot } from "../../workspace/imports/modules";
import { ExitCode, exitWith } from "../exit-codes";
import { complain } from "../terminal";
import type { BoundedWorkspace } from "./bounded-workspace";
import { exportedModulesOf, type ExportedModules } from "./library-modules";

/** A file is a module's root. A folder stands for the modules that its package exports. */
export async function rootsOf(
  workspace: BoundedWorkspace,
  args: readonly string[],
): Promise<{ roots: ModuleRoot[]; programs: ModuleRoot[] }> {
  const roots = new Map<string, ModuleRoot>();
  const others: ModuleRoot[] = [];
  for (const arg of args) {
    const path = resolve(arg);
    if (arg === "-") refuse("a site cannot be made from standard input");
    else if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      const { library, programs } = await exportedFrom(workspace, path);
      for (const root of library) {
        const first = library.find(({ name }) => name === root.name)!;
        if (first.path !== root.path)
          complain(
            `${relative(".", root.path)} is left out: ${relative(".", first.path)} is the module ${root.name} too`,
          );
        else if (!roots.has(root.path)) roots.set(root.path, root);
      }
      others.push(...programs);
    } else {
      const known = await workspace.answer(() => workspace.modules.rootModulesOf(dirname(path)));
      roots.set(
        path,
        known.find((root) => root.path === path) ?? { name: moduleNameOf(path), path },
      );
    }
  }
  const all = [...roots.values(), ...others];
  const isFirst = (root: ModuleRoot): boolean =>
    all.find(({ name, path }) => name === root.name || path === root.path) === root;
  return { roots: [...roots.values()], programs: others.filter(isFirst) };
}

async function exportedFrom(workspace: BoundedWorkspace, folder: string): Promise<ExportedModules> {
  const around = await workspace.answer(() => workspace.modules.packageAround(folder));
  const exported = around?.exported.filter(({ path }) => workspace.boundary.admits(path)) ?? [];
  if (around && exported.length > 0)
    return workspace.answer(() => exportedModulesOf(workspace, around, exported));
  const cause = around
    ? `${relative(".", join(around.folder, "build.zig"))} exports no module`
    : `found no build.zig in ${folder} or above`;
  refuse(`${cause}. Name the root file, such as src/root.zig`);
  return { library: [], programs: [] };
}

export function refuse(message: string): undefined {
  complain(message);
  exitWith(ExitCode.badArguments);
  return undefined;
}
