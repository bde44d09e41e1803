import { isAbsolute, join } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { builtinModule, stdOfBuiltinModule } from "./builtin-module";
import { Derived } from "../files/derived";
import { NamedModules, type RootModule } from "./named-modules";
import { StdFinder, type StdStatus } from "./std-finder";
import type { Workspace } from "../workspace";

export type { RootModule, StdStatus };

/** Takes an import name that is no file name, such as `std`, to the module's root file. */
export class Modules {
  private readonly std: StdFinder;
  private readonly builtins: Derived<SourceFile>;
  private readonly named: NamedModules;

  constructor(private readonly workspace: Workspace) {
    const { files } = workspace;
    this.std = new StdFinder(workspace);
    this.named = new NamedModules(workspace);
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
    if (Object.hasOwn(modules, name)) return modules[name];
    if (!isAbsolute(importer.path)) return undefined;
    const path = name === "root" ? this.named.rootOf(importer) : this.named.pathOf(importer, name);
    // A module may also be data, for `@embedFile`.
    return path?.endsWith(".zig") ? path : undefined;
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
    const configured = Object.entries(modules).map(([name, path]) => ({ name, path }));
    const byName = new Map<string, RootModule>();
    const paths = new Set<string>();
    for (const { name, path: built } of [...this.named.ownModules(folder), ...configured]) {
      const path = Object.hasOwn(modules, name) ? modules[name]! : built;
      if (!byName.has(name) && !paths.has(path)) byName.set(name, { name, path });
      paths.add(path);
    }
    return [...byName.values()];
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
