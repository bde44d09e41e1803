import { dirname, resolve } from "node:path";
import type { SourceFile } from "../syntax/source-file";
import { Configs } from "../workspace/config";
import { Modules, type ModuleRoot } from "../workspace/imports/modules";
import type { Workspace } from "../workspace/workspace";

/**
 * Imports in the past. Reading build.zig anew at each commit would cost more than all the rest, so
 * a module is taken to have had today's root file, unless that file or the import is new.
 */
export class PastModules extends Modules {
  constructor(
    private readonly past: Workspace,
    private readonly present: Workspace,
    /** Whether a file that seems to be missing may just not be loaded yet. */
    private readonly isLoading: () => boolean,
  ) {
    super(past, new Configs(past));
  }

  override importOf(importer: SourceFile, name: string): SourceFile | undefined {
    const { past, present } = this;
    if (name === "std" || name === "builtin") return super.importOf(importer, name);
    const path = name.endsWith(".zig")
      ? resolve(dirname(importer.path), name)
      : present.modules.pathOf(importer, name);
    const file = path === undefined ? undefined : past.files.get(path);
    const imports = (text = ""): boolean => text.includes(`@import("${name}")`);
    if (file || this.isLoading() || !imports(importer.text)) return file;
    // What is imported today too, and leads nowhere, is a dependency that is not fetched.
    const isUnknown = path === undefined && imports(present.files.get(importer.path)?.text);
    return isUnknown ? undefined : super.importOf(importer, name);
  }

  override packageAround(folder: string): ReturnType<Modules["packageAround"]> {
    return this.present.modules.packageAround(folder);
  }

  override modulesOf(path: string): ReturnType<Modules["modulesOf"]> {
    return this.present.modules.modulesOf(path);
  }

  override rootModulesOf(folder: string): ModuleRoot[] {
    return this.present.modules.rootModulesOf(folder);
  }
}
