import { dirname, isAbsolute, join, resolve } from "node:path";
import { ExampleFile } from "../../syntax/example-file";
import type { SourceFile } from "../../syntax/source-file";
import { isBelow } from "../files/folders";
import { Releases } from "../releases";
import { GeneratedModules, stdOfGeneratedModule } from "./generated-modules";
import { Derived } from "../files/derived";
import { ImportGraph } from "./import-graph";
import { USUAL_ROOTS, type ModuleRoot } from "./module-root";
import { NamedModules, type PackageSummary, type ImportTarget } from "./named-modules";
import { Packages } from "./packages";
import { StdFinder, type FoundStd, type StdStatus } from "./std-finder";
import { ZigEnv } from "./zig-env";
import type { Surroundings } from "../surroundings";
import type { Configs } from "../config";

export type { PackageSummary, ModuleRoot, StdStatus };

/** Takes what is imported to its file: that of a module, such as `std`, or else a relative one. */
export class Modules {
  readonly graph: ImportGraph;
  readonly releases: Releases;
  private readonly std: StdFinder;
  private readonly builtins: Derived<SourceFile>;
  private readonly generated = new GeneratedModules();
  private readonly packages: Packages;
  private readonly named: NamedModules;
  private readonly ownModules: Derived<readonly ModuleRoot[]>;

  constructor(
    private readonly around: Surroundings,
    private readonly configs: Configs,
  ) {
    const { files } = around;
    this.std = new StdFinder(around);
    this.packages = new Packages(around);
    this.graph = new ImportGraph(files);
    this.named = new NamedModules(around, this.packages, this.graph);
    this.ownModules = new Derived(files, (key) => this.findOwnModules(key.split("\0")[0]!));
    this.releases = new Releases(around, (path) => this.stdFor(path));
    this.builtins = new Derived(files, (stdDir) =>
      this.generated.builtin(
        stdDir,
        stdDir && files.exists(join(stdDir, "lang.zig")) ? "lang" : "builtin",
      ),
    );
  }

  /** To be called within a question. */
  importOf(importer: SourceFile, name: string): SourceFile | undefined {
    if (name === "builtin") return this.builtins.get(this.stdDirFor(importer) ?? "");
    const target = this.targetOf(importer, name);
    if (typeof target === "string") return this.around.files.get(target);
    return target && this.generated.options(this.stdDirFor(importer) ?? "", name, target);
  }

  /** As `importOf`, without reading the file. A generated module has no path. */
  pathOf(importer: SourceFile, name: string): string | undefined {
    const target = name === "builtin" ? undefined : this.targetOf(importer, name);
    return typeof target === "string" ? target : undefined;
  }

  /** Where the file at `path` gets its std from, or why it has none. */
  async stdStatus(path: string): Promise<StdStatus> {
    for (;;) {
      const found = this.std.find(path);
      if (found instanceof ZigEnv) await found.ended;
      else return found.stdDir ? { stdDir: found.stdDir } : { problem: found.problem };
    }
  }

  /** The root of std, if the file at `path` is part of it. Call it in a question, or after `stdStatus`. */
  stdHolding(path: string): ModuleRoot | undefined {
    const { stdDir } = this.std.mayHold(path) ? this.stdFor(path) : {};
    return stdDir && isBelow(stdDir, path)
      ? { name: "std", path: join(stdDir, "std.zig") }
      : undefined;
  }

  /** Whether the file at `path` is of a dependency that Zig has fetched, and so is not the user's. */
  isFetched(path: string): boolean {
    return isAbsolute(path) && this.packages.isFetched(path);
  }

  /**
   * The modules that the file at `path` may be part of: std for one of its files, and else those of
   * the package around it, with the roots that only convention shows. To be called within a question.
   */
  modulesOf(path: string): readonly ModuleRoot[] {
    if (!isAbsolute(path)) return [];
    const std = this.stdHolding(path);
    if (std) return [std];
    // The setting is no file, so a change of it would go unnoticed unless it is part of the key.
    const setting = JSON.stringify(this.around.settingsFor(path).modules);
    return this.ownModules.get(`${dirname(path)}\0${setting}`);
  }

  /** The own modules of the project around `folder`, public ones first. To be called within a question. */
  rootModulesOf(folder: string): ModuleRoot[] {
    const { modules } = this.configs.for(join(folder, "build.zig"));
    const configured = Object.entries(modules).map(([name, path]) => ({ name, path }));
    const byName = new Map<string, ModuleRoot>();
    const paths = new Set<string>();
    for (const root of [...this.named.ownModules(folder), ...configured]) {
      const { name } = root;
      const path = Object.hasOwn(modules, name) ? modules[name]! : root.path;
      if (!byName.has(name) && !paths.has(path)) byName.set(name, { ...root, path });
      paths.add(path);
    }
    return [...byName.values()];
  }

  /** Whether asking about the package around `folder` would cost no reading of its script. */
  isBuildRead(folder: string): boolean {
    return this.packages.isRead(folder);
  }

  /** The innermost package that `folder` lies in. To be called within a question. */
  packageAround(folder: string): PackageSummary | undefined {
    return this.named.packageAround(folder);
  }

  private findOwnModules(folder: string): ModuleRoot[] {
    const named = this.rootModulesOf(folder);
    const home = this.packages.folderAround(folder) ?? folder;
    const usual = [join(home, "src"), home]
      .flatMap((each) => USUAL_ROOTS.map((name) => join(each, name)))
      .filter(
        (path) => this.around.files.exists(path) && !named.some((root) => root.path === path),
      );
    return [...named, ...usual.map((path) => ({ name: "", path, isArtifact: true }))];
  }

  private targetOf(importer: SourceFile, name: string): ImportTarget | undefined {
    if (name === "std") {
      const stdDir = this.stdDirFor(importer);
      return stdDir ? join(stdDir, "std.zig") : undefined;
    }
    if (importer instanceof ExampleFile && importer.modules.has(name))
      return importer.modules.get(name);
    const configured = this.configs.moduleFor(importer.path, name);
    if (configured !== undefined) return configured;
    if (!isAbsolute(importer.path) || name.endsWith(".zon")) return undefined;
    let target: ImportTarget | undefined;
    if (name === "root") target = this.named.rootOf(importer);
    else if (!name.endsWith(".zig")) target = this.named.targetOf(importer, name);
    else target = this.named.fileOrModule(importer, name, resolve(dirname(importer.path), name));
    // A module may also be data, for `@embedFile`.
    return typeof target === "string" && !target.endsWith(".zig") ? undefined : target;
  }

  private stdDirFor({ path }: SourceFile): string | undefined {
    return stdOfGeneratedModule(path) ?? this.stdFor(path).stdDir;
  }

  private stdFor(path: string): FoundStd {
    const found = this.std.find(path);
    if (!(found instanceof ZigEnv)) return found;
    if (found.awaited) this.around.retryAfter(found.awaited);
    return {};
  }
}
