import { join } from "node:path";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "./workspace";

/** Takes an import name that is no file name, such as `std`, to the module's root file. */
export class Modules {
  constructor(private readonly workspace: Workspace) {}

  pathOf(importer: SourceFile, name: string): string | undefined {
    const { zigLibPath, modules } = this.workspace.settingsFor(importer.path);
    if (name === "std") return zigLibPath && join(zigLibPath, "std", "std.zig");
    return modules?.[name];
  }
}
