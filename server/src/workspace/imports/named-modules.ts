import { dirname, join } from "node:path";
import { Derived } from "../files/derived";
import type { SourceFile } from "../../syntax/source-file";
import { withImporters, type BuildGraph, type BuildModule, type BuildOption } from "./build/graph";
import { readManifest } from "./build/read-package";
import { isBelow } from "../files/folders";
import { pathKey } from "../files/path-key";
import type { ImportGraph } from "./import-graph";
import type { ModuleRoot } from "./module-root";
import { NamesLikeFiles } from "./names-like-files";
import type { Surroundings } from "../surroundings";
import type { Package, Packages } from "./packages";

/** The path of a root file, or the constants of a module of build options. */
export type ImportTarget = string | readonly BuildOption[];

/** What `build.zig` and `build.zig.zon` say of a package. */
export interface PackageSummary {
  readonly folder: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly minimumZig: string | undefined;
  /** The modules that other packages can ask for. */
  readonly exported: readonly ModuleRoot[];
  /** One that is not fetched has no folder. */
  readonly dependencies: readonly { name: string; url?: string; folder?: string }[];
}

/** Answers from the build scripts. Where they allow several files, there is no answer. */
export class NamedModules {
  private readonly namesLikeFiles: NamesLikeFiles;
  /** Each page of a package asks for it. */
  private readonly summaries: Derived<PackageSummary>;

  constructor(
    private readonly disk: Pick<Surroundings, "files">,
    private readonly packages: Packages,
    private readonly graph: ImportGraph,
  ) {
    this.namesLikeFiles = new NamesLikeFiles(disk.files);
    this.summaries = new Derived(disk.files, (folder) => this.summarize(folder));
  }

  targetOf(importer: SourceFile, name: string): ImportTarget | undefined {
    let isInnermost = true;
    for (const { folder, graph } of this.packages.around(dirname(importer.path))) {
      const all = graph.modules.filter(({ imports }) => imports.has(name));
      const own = all.filter((module) => !module.isForDependents);
      const isScript =
        graph.scripts.has(importer.path) ||
        (all.length === 0 && importer.text.includes("std.Build"));
      const dependency = isScript && this.packages.dependenciesOf(folder).get(name);
      if (dependency) return join(dependency, "build.zig");
      if (pathKey(importer.path) === pathKey(join(folder, "build.zig"))) return undefined;

      // If the name means one thing throughout, it does so in a new file that nothing imports yet.
      const agreedIn = (holders: BuildModule[]): ImportTarget | undefined =>
        isInnermost ? this.agreedTarget(name, holders, graph, importer.path) : undefined;
      const agreed = agreedIn(all);
      if (typeof agreed === "string") return agreed;
      const target = this.reachedTarget(name, [own, all], importer.path) ?? agreed ?? agreedIn(own);
      if (target !== undefined) return target || undefined;
      // An outer project may have given this one's module an import.
      isInnermost = false;
    }
    return undefined;
  }

  /** What a name that ends in `.zig` means: a module of the importer's wins over the file at `path`. */
  fileOrModule(importer: SourceFile, name: string, path: string): ImportTarget | undefined {
    if (!this.disk.files.exists(path)) return this.targetOf(importer, name) ?? path;
    if (!this.namesLikeFiles.has(dirname(importer.path), name)) return path;
    for (const { graph } of this.packages.around(dirname(importer.path))) {
      const holders = graph.modules.filter(({ imports }) => imports.has(name));
      const target = this.reachedTarget(name, [holders], importer.path);
      if (target !== undefined) return target || undefined;
    }
    return path;
  }

  /** The root file of the one executable or library that `importer` is compiled into. */
  rootOf(importer: SourceFile): string | undefined {
    const [home] = this.packages.around(dirname(importer.path));
    const roots = home ? this.compilationRoots(home, importer.path) : new Set<string>();
    const hasMain = importer.root.membersNamed("main").some(({ isPublic }) => isPublic);
    if (roots.has(importer.path) || (roots.size === 0 && hasMain)) return importer.path;
    return only(roots);
  }

  /** Exported modules, then those that are imported by name, then executables and libraries. */
  ownModules(start: string): ModuleRoot[] {
    const [home] = this.packages.around(start);
    if (home === undefined) return [];
    const { exported, modules, artifacts } = home.graph;
    const imported = modules.flatMap(({ imports, isForDependents }) =>
      isForDependents ? [] : [...imports],
    );
    const built = artifacts.flatMap(({ name, module }) =>
      name ? [[name, [module]] as const] : [],
    );
    return [
      ...this.ownRoots(home.folder, [...exported, ...imported]),
      ...this.ownRoots(home.folder, built).map((root) => ({ ...root, isArtifact: true })),
    ];
  }

  packageAround(start: string): PackageSummary | undefined {
    const [home] = this.packages.around(start);
    return home && this.summaries.get(home.folder);
  }

  private summarize(folder: string): PackageSummary {
    const [home] = this.packages.around(folder);
    const { graph } = home!;
    const { name, version, minimumZig, dependencies } = readManifest(this.disk.files, folder);
    const folders = this.packages.dependenciesOf(folder);
    return {
      folder,
      name,
      version,
      minimumZig,
      exported: this.ownRoots(folder, [...graph.exported]),
      dependencies: dependencies.map(({ name, url }) => ({ name, url, folder: folders.get(name) })),
    };
  }

  private ownRoots(
    folder: string,
    named: readonly (readonly [string, readonly BuildModule[]])[],
  ): ModuleRoot[] {
    const isOwn = (path: string): boolean =>
      path.endsWith(".zig") &&
      isBelow(folder, path) &&
      !isBelow(join(folder, "zig-pkg"), path) &&
      this.disk.files.exists(path);
    return named.flatMap(([name, each]) =>
      each.flatMap(({ roots, usualRoot }) => {
        const path = roots.length === 1 ? roots[0] : usualRoot;
        return path && isOwn(path) ? { name, path } : [];
      }),
    );
  }

  private agreedTarget(
    name: string,
    holders: readonly BuildModule[],
    graph: BuildGraph,
    path: string,
  ): ImportTarget | undefined {
    const isKnown = holders.every(({ imports }) => imports.get(name)!.length > 0);
    const target = isKnown ? this.targetIn(name, holders) : undefined;
    return target && !this.mayHaveMissedImport(graph, path) ? target : undefined;
  }

  /** By the first group that has modules which the file belongs to. False if those do not agree. */
  private reachedTarget(
    name: string,
    groups: readonly BuildModule[][],
    path: string,
  ): ImportTarget | false | undefined {
    for (const holders of groups) {
      const imported = this.importsOf(name, holders);
      // Finding a module's files is costly, and in vain if the name can lead nowhere.
      if (!imported.some((each) => each.options || this.packages.rootsOf(each).length > 0))
        continue;
      const reaching = holders.filter((module) => this.holds(module, path));
      if (reaching.length > 0) return this.targetIn(name, reaching) ?? false;
    }
    return undefined;
  }

  /** The one file that `name` stands for in `holders`, or the options if all of it is options. */
  private targetIn(name: string, holders: readonly BuildModule[]): ImportTarget | undefined {
    const imported = this.importsOf(name, holders);
    if (imported.length > 0 && imported.every(({ options }) => options))
      return [...new Set(imported.map(({ options }) => options!))].flat();
    return only(new Set(imported.flatMap((module) => this.rootsOrUnknown(module))));
  }

  private importsOf(name: string, holders: readonly BuildModule[]): BuildModule[] {
    return [...new Set(holders.flatMap(({ imports }) => imports.get(name)!))];
  }

  /** Whether the file's own module may have been given a name in a way that we could not follow. */
  private mayHaveMissedImport(graph: BuildGraph, path: string): boolean {
    const isUnplaced = (module: BuildModule): boolean =>
      module.roots.length === 0 && !module.origin;
    return (
      graph.isCutShort ||
      graph.modules.some(
        (module) => module.hasUnreadImports && (isUnplaced(module) || this.holds(module, path)),
      )
    );
  }

  private compilationRoots({ graph }: Package, path: string): Set<string | undefined> {
    const holders = graph.modules.filter((each) => !each.origin && this.holds(each, path));
    const users = withImporters(graph, holders);
    // Whoever depends on the package brings a root of their own.
    const isShared = [...graph.exported.values()].flat().some((module) => users.has(module));
    const isPart = (module: BuildModule): boolean =>
      isShared ? module.roots.includes(path) : users.has(module);
    const compiled = new Set(graph.artifacts.map(({ module }) => module));
    return new Set([...compiled].filter(isPart).flatMap((module) => this.rootsOrUnknown(module)));
  }

  private holds(module: BuildModule, path: string): boolean {
    return this.packages.rootsOf(module).some((root) => this.graph.reaches(root, path));
  }

  private rootsOrUnknown(module: BuildModule): (string | undefined)[] {
    const roots = this.packages.rootsOf(module);
    return roots.length > 0 ? roots : [undefined];
  }
}

function only<T>(items: ReadonlySet<T>): T | undefined {
  return items.size === 1 ? [...items][0] : undefined;
}
