import { dirname, join } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { withImporters, type BuildModule } from "./build/graph";
import { readManifest } from "./build/read-package";
import { isBelow } from "../files/folders";
import { Packages, type Package } from "./packages";
import { Reach } from "./reach";
import type { Surroundings } from "../surroundings";

export interface RootModule {
  readonly name: string;
  readonly path: string;
}

/** What `build.zig` and `build.zig.zon` say of a package. */
export interface PackageSummary {
  readonly folder: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** The modules that other packages can ask for. */
  readonly exported: readonly RootModule[];
  /** One that is not fetched has no folder. */
  readonly dependencies: readonly { name: string; url?: string; folder?: string }[];
}

/** Answers from the build scripts. Where they allow several files, there is no answer. */
export class NamedModules {
  private readonly packages: Packages;
  private readonly reach: Reach;

  constructor(private readonly disk: Pick<Surroundings, "files" | "fileSystem" | "variables">) {
    this.packages = new Packages(disk);
    this.reach = new Reach(disk.files);
  }

  pathOf(importer: SourceFile, name: string): string | undefined {
    let isInnermost = true;
    for (const { folder, graph } of this.packages.around(dirname(importer.path))) {
      const holders = graph.modules.filter(({ imports }) => imports.has(name));
      const isScript =
        graph.scripts.has(importer.path) ||
        (holders.length === 0 && importer.text.includes("std.Build"));
      const dependency = isScript && this.packages.dependenciesOf(folder).get(name);
      if (dependency) return join(dependency, "build.zig");
      if (importer.path === join(folder, "build.zig")) return undefined;

      const meanings = this.meaningsOf(name, holders);
      // If the name means one thing throughout, it does so in a new file that nothing imports yet.
      const isAgreed =
        isInnermost &&
        meanings.size === 1 &&
        holders.every((each) => each.imports.get(name)!.length > 0);
      if (isAgreed) return only(meanings);
      isInnermost = false;
      // An outer project may have given this one's module an import.
      if (![...meanings].some(Boolean)) continue;
      const reaching = holders.filter((module) => this.holds(module, importer.path));
      if (reaching.length > 0) return only(this.meaningsOf(name, reaching));
    }
    return undefined;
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
  ownModules(start: string): RootModule[] {
    const [home] = this.packages.around(start);
    if (home === undefined) return [];
    const { exported, modules, artifacts } = home.graph;
    return this.ownRoots(home.folder, [
      ...exported,
      ...modules.flatMap(({ imports }) => [...imports]),
      ...artifacts.flatMap(({ name, module }) => (name ? [[name, [module]] as const] : [])),
    ]);
  }

  packageAround(start: string): PackageSummary | undefined {
    const [home] = this.packages.around(start);
    if (home === undefined) return undefined;
    const { folder, graph } = home;
    const { name, version, dependencies } = readManifest(this.disk.files, folder);
    const folders = this.packages.dependenciesOf(folder);
    return {
      folder,
      name,
      version,
      exported: this.ownRoots(folder, [...graph.exported]),
      dependencies: dependencies.map(({ name, url }) => ({ name, url, folder: folders.get(name) })),
    };
  }

  private ownRoots(
    folder: string,
    named: readonly (readonly [string, readonly BuildModule[]])[],
  ): RootModule[] {
    const isOwn = (path: string): boolean =>
      path.endsWith(".zig") &&
      isBelow(folder, path) &&
      !isBelow(join(folder, "zig-pkg"), path) &&
      this.disk.files.exists(path);
    return named.flatMap(([name, each]) =>
      each
        .filter(({ roots }) => roots.length === 1 && isOwn(roots[0]!))
        .map(({ roots }) => ({ name, path: roots[0]! })),
    );
  }

  /** The files that `name` stands for in `holders`, and undefined for one that we cannot have. */
  private meaningsOf(name: string, holders: readonly BuildModule[]): Set<string | undefined> {
    const imported = new Set(holders.flatMap(({ imports }) => imports.get(name)!));
    return new Set([...imported].flatMap((module) => this.rootsOrUnknown(module)));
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
    return this.packages.rootsOf(module).some((root) => this.reach.reaches(root, path));
  }

  private rootsOrUnknown(module: BuildModule): (string | undefined)[] {
    const roots = this.packages.rootsOf(module);
    return roots.length > 0 ? roots : [undefined];
  }
}

function only<T>(items: ReadonlySet<T>): T | undefined {
  return items.size === 1 ? [...items][0] : undefined;
}
