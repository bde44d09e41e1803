import { join } from "node:path";
import type { SourceFile } from "../syntax/source-file";
import { builtinModule, stdOfBuiltinModule } from "./builtin-module";
import { Derived } from "./derived";
import { StdFinder, type StdStatus } from "./std-finder";
import type { Workspace } from "./workspace";

export interface RootModule {
  readonly name: string;
  readonly path: string;
}

/** Takes an import name that is no file name, such as `std`, to the module's root file. */
export class Modules {
  private readonly std: StdFinder;
  private readonly builtins: Derived<SourceFile>;

  constructor(private readonly workspace: Workspace) {
    const { files } = workspace;
    this.std = new StdFinder(workspace);
    this.builtins = new Derived(files, (stdDir) =>
      builtinModule(stdDir, stdDir && files.exists(join(stdDir, "lang.zig")) ? "lang" : "builtin"),
    );
  }

  /** To be called within a question. `builtin` has no path: see `builtinFor`. */
  pathOf(importer: SourceFile, name: string): string | undefined {
    if (name === "std") {
      const stdDir = this.stdDirFor(importer);
      return stdDir ? join(stdDir, "std.zig") : undefined;
    }
    const { modules } = this.workspace.configFor(importer.path);
    return Object.hasOwn(modules, name) ? modules[name] : undefined;
  }

  builtinFor(importer: SourceFile): SourceFile {
    return this.builtins.get(this.stdDirFor(importer) ?? "");
  }

  /** Where the file at `path` gets its std from, or why it has none. */
  async stdStatus(path: string): Promise<StdStatus> {
    for (;;) {
      const found = this.std.find(path);
      if (!(found instanceof Promise)) return found;
      await found;
    }
  }

  /** The own modules of the project around `folder`, public ones first. To be called within a question. */
  rootModulesOf(folder: string): RootModule[] {
    const { modules } = this.workspace.configFor(join(folder, "build.zig"));
    return Object.entries(modules).map(([name, path]) => ({ name, path }));
  }

  private stdDirFor({ path }: SourceFile): string | undefined {
    const ofBuiltin = stdOfBuiltinModule(path);
    if (ofBuiltin !== undefined) return ofBuiltin;
    const found = this.std.find(path);
    if (!(found instanceof Promise)) return found.stdDir;
    this.workspace.retryAfter(found);
    return undefined;
  }
}
