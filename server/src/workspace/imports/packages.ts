import { basename, dirname, join, resolve } from "node:path";
import type { BuildGraph, BuildModule } from "./build/graph";
import { BuildGraphs, type GraphSurroundings } from "./build-graphs";
import { readManifest } from "./build/read-package";
import { Derived } from "../files/derived";
import { foldersFrom, isBelow } from "../files/folders";
import type { Surroundings } from "../surroundings";

const MAX_PACKAGES = 200;
/** How many packages in a row may hand on another's module as their own. */
const MAX_FORWARDS = 8;

type PackageSurroundings = GraphSurroundings & Pick<Surroundings, "fileSystem" | "variables">;

export interface Package {
  readonly folder: string;
  readonly graph: BuildGraph;
}

/** What `build.zig` and `build.zig.zon` say, each read when it is first needed. */
export class Packages {
  private readonly graphs: BuildGraphs;
  private readonly dependencies: Derived<ReadonlyMap<string, string | undefined>>;
  /** The `zig-pkg` folders of the projects that depend on a package by path, which hold its dependencies too. */
  private readonly inheritedStores = new Map<string, readonly string[]>();

  constructor(private readonly disk: PackageSurroundings) {
    const { files } = disk;
    this.dependencies = new Derived(files, (folder) => this.locate(folder), MAX_PACKAGES);
    this.graphs = new BuildGraphs(disk, (folder) => this.dependenciesOf(folder));
  }

  /** The packages that `start` lies in, innermost first. */
  *around(start: string): Generator<Package> {
    for (const folder of foldersFrom(start)) {
      const graph = this.disk.files.exists(join(folder, "build.zig")) && this.graphs.get(folder);
      if (graph) yield { folder, graph };
    }
  }

  /** The folder of the innermost of them. It reads nothing. */
  folderAround(start: string): string | undefined {
    return foldersFrom(start).find((folder) => this.disk.files.exists(join(folder, "build.zig")));
  }

  isRead(start: string): boolean {
    const home = this.folderAround(start);
    return home === undefined || this.graphs.has(home);
  }

  /** The folder of each dependency; none for one that is not fetched. */
  dependenciesOf(folder: string): ReadonlyMap<string, string | undefined> {
    return this.dependencies.get(folder);
  }

  /** Whether `path` lies where Zig unpacks what it fetches. */
  isFetched(path: string): boolean {
    const { variables } = this.disk;
    const stores = [...localStores(dirname(path), variables), ...globalStores(variables)];
    // The editor may not have the variables that the compiler was run with.
    const isCache = (folder: string): boolean =>
      basename(folder) === "p" && /^\.?zig(-cache)?$/.test(basename(dirname(folder)));
    return stores.some((store) => isBelow(store, path)) || foldersFrom(path).some(isCache);
  }

  /** The files that may be the root of `module`. */
  rootsOf(module: BuildModule): string[] {
    let modules = [module];
    const roots = new Set<string>();
    for (let forwards = 0; forwards < MAX_FORWARDS && modules.length > 0; forwards++) {
      for (const each of modules) each.roots.forEach((root) => roots.add(root));
      const next = modules.flatMap(
        ({ origin }) => (origin && this.graphs.get(origin.folder)?.exported.get(origin.name)) ?? [],
      );
      modules = [...new Set(next)].slice(0, MAX_FORWARDS);
    }
    return [...roots];
  }

  private locate(folder: string): Map<string, string | undefined> {
    const { files, fileSystem, variables } = this.disk;
    const local = localStores(folder, variables);
    const inherited = this.inheritedStores.get(folder) ?? [];
    // A fetched package's own dependencies lie beside it.
    const siblings = basename(dirname(folder)) === "p" ? [dirname(folder)] : [];
    const stores = [...new Set([...local, ...inherited, ...siblings, ...globalStores(variables)])];
    const located = new Map<string, string | undefined>();
    for (const { name, path, hash = "" } of readManifest(files, folder).dependencies) {
      if (path !== undefined) {
        located.set(name, resolve(folder, path));
        this.inheritedStores.set(resolve(folder, path), [local[0]!, ...inherited].slice(0, 4));
        continue;
      }
      const candidates = /^\w[\w.+-]*$/.test(hash) ? stores.map((store) => join(store, hash)) : [];
      const fetched =
        candidates.find((each) => files.exists(join(each, "build.zig"))) ??
        candidates.find((each) => fileSystem.list(each).length > 0);
      located.set(name, fetched);
    }
    return located;
  }
}

/** Where the projects around `folder` keep their packages, innermost first. */
function localStores(folder: string, { ZIG_LOCAL_PKG_DIR }: NodeJS.ProcessEnv): string[] {
  return foldersFrom(folder).flatMap((each) => [
    ...(ZIG_LOCAL_PKG_DIR ? [resolve(each, ZIG_LOCAL_PKG_DIR)] : []),
    join(each, "zig-pkg"),
  ]);
}

/** Where Zig unpacked packages until 0.15. Since then it keeps only archives there. */
function globalStores(variables: NodeJS.ProcessEnv): string[] {
  const { ZIG_GLOBAL_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME, HOME } = variables;
  if (ZIG_GLOBAL_CACHE_DIR) return [resolve(ZIG_GLOBAL_CACHE_DIR, "p")];
  const caches =
    process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME || (HOME && join(HOME, ".cache"));
  return caches ? [resolve(caches, "zig", "p")] : [];
}
