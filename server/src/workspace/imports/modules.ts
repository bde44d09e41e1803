import { dirname, isAbsolute, join } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { builtinModule, stdOfBuiltinModule } from "./builtin-module";
import { Derived } from "../files/derived";
import { NamedModules, type PackageSummary, type RootModule } from "./named-modules";
import {
  mismatchOf,
  releaseOfProject,
  releaseOfStd,
  type ProjectRelease,
  type ReleaseMismatch,
  type StdRelease,
} from "./releases";
import { StdFinder, type FoundStd, type StdStatus } from "./std-finder";
import { ZigEnv } from "./zig-env";
import type { Surroundings } from "../surroundings";
import type { Configs } from "../config";

export type { PackageSummary, RootModule, StdStatus };

/** Takes an import name that is no file name, such as `std`, to the module's root file. */
export class Modules {
  private readonly std: StdFinder;
  private readonly builtins: Derived<SourceFile>;
  private readonly named: NamedModules;
  private readonly projectReleases: Derived<ProjectRelease | undefined>;

  constructor(
    private readonly around: Surroundings,
    private readonly configs: Configs,
  ) {
    const { files } = around;
    this.std = new StdFinder(around);
    this.named = new NamedModules(around);
    this.projectReleases = new Derived(files, (folder) => releaseOfProject(around, folder));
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
    const { modules } = this.configs.for(importer.path);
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
      if (found instanceof ZigEnv) await found.ended;
      else return found.stdDir ? { stdDir: found.stdDir } : { problem: found.problem };
    }
  }

  /** The release that the std of the file at `path` belongs to. Call it in a question, or after `stdStatus`. */
  stdReleaseFor(path: string): StdRelease | undefined {
    const { stdDir, version } = this.stdFor(path);
    return stdDir ? releaseOfStd(this.around, stdDir, version) : undefined;
  }

  /** Set if the project of the file at `path` names another minor release than its std is of. */
  releaseMismatchFor(path: string): ReleaseMismatch | undefined {
    const named = isAbsolute(path) ? this.projectReleases.get(dirname(path)) : undefined;
    const inUse = named && !this.stdFor(path).isOwn ? this.stdReleaseFor(path) : undefined;
    return named && inUse && mismatchOf(inUse, named, this.around.libFolderOption);
  }

  /** The own modules of the project around `folder`, public ones first. To be called within a question. */
  rootModulesOf(folder: string): RootModule[] {
    const { modules } = this.configs.for(join(folder, "build.zig"));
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

  /** The innermost package that `folder` lies in. To be called within a question. */
  packageAround(folder: string): PackageSummary | undefined {
    return this.named.packageAround(folder);
  }

  private stdDirFor({ path }: SourceFile): string | undefined {
    return stdOfBuiltinModule(path) ?? this.stdFor(path).stdDir;
  }

  private stdFor(path: string): FoundStd {
    const found = this.std.find(path);
    if (!(found instanceof ZigEnv)) return found;
    if (found.awaited) this.around.retryAfter(found.awaited);
    return {};
  }
}
