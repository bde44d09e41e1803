// The modules of the package that a file belongs to.

import { basename, dirname, isAbsolute, join } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { Derived } from "../../workspace/files/derived";
import { foldersFrom } from "../../workspace/files/folders";
import type { RootModule } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";

const USUAL_ROOTS = ["src/root.zig", "src/main.zig", "src/lib.zig"];

const known = new WeakMap<Workspace, Derived<RootModule[]>>();

/** For a file of std, that is std. A root that only convention shows has no name. */
export function ownModules({ path }: SourceFile, workspace: Workspace): readonly RootModule[] {
  if (!isAbsolute(path)) return [];
  let byFolder = known.get(workspace);
  if (byFolder === undefined) {
    byFolder = new Derived(workspace.files, (key) => modulesAround(key.split("\0")[0]!, workspace));
    known.set(workspace, byFolder);
  }
  // The setting is no file, so a change of it would go unnoticed unless it is part of the key.
  return byFolder.get(`${dirname(path)}\0${JSON.stringify(workspace.configFor(path).modules)}`);
}

function modulesAround(start: string, { files, modules }: Workspace): RootModule[] {
  for (const folder of foldersFrom(start)) {
    if (basename(folder) === "std" && files.exists(join(folder, "std.zig")))
      return [{ name: "std", path: join(folder, "std.zig") }];
    if (!files.exists(join(folder, "build.zig"))) continue;
    const usual = USUAL_ROOTS.map((root) => ({ name: "", path: join(folder, root) }));
    return [...modules.rootModulesOf(start), ...usual.filter(({ path }) => files.exists(path))];
  }
  return modules.rootModulesOf(start);
}
