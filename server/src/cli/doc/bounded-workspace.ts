import { basename, dirname, isAbsolute, resolve } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { realPath } from "../../workspace/files/file-system";
import { isBelow } from "../../workspace/files/folders";
import { Workspace } from "../../workspace/workspace";
import { optionsFrom, type WorkspaceFlags } from "../workspace";
import { Boundary, isFolder, isPackage, isPartOf } from "./boundary";

/** The folders into which Zig unpacks what it fetches. */
const STORES = ["p", "zig-pkg"];

/** One in which an import leads only into the project, std or a dependency. Any other is unknown. */
export class BoundedWorkspace extends Workspace {
  readonly boundary: Boundary;
  private readonly starts: ReadonlySet<string>;
  private readonly inProject = new Map<string, boolean>();
  private readonly inDependency = new Set<string>();

  /** `named` are the paths on the command line. */
  constructor(flags: WorkspaceFlags, named: readonly string[]) {
    super(optionsFrom(flags));
    const paths = (named.length > 0 ? named : ["."]).map((path) => resolve(path));
    this.boundary = new Boundary(paths);
    this.starts = new Set(paths.map((path) => (isFolder(path) ? path : dirname(path))));
  }

  override importOf(importer: SourceFile, name: string): SourceFile | undefined {
    const file = super.importOf(importer, name);
    // A generated module is no file.
    const path = file && this.modules.pathOf(importer, name);
    if (!path || name === "std" || this.isInProject(path)) return file;
    // A file that the project imports by its path counts as its own, and would be copied whole.
    const isOwn = path === resolve(dirname(importer.path), name) && this.isInProject(importer.path);
    if (!isOwn && (this.isInStd(importer, path) || this.isInDependency(path))) return file;
    return this.boundary.admits(path) ? file : undefined;
  }

  private isInProject(path: string): boolean {
    if (!this.inProject.has(path))
      this.inProject.set(path, isAbsolute(path) && this.boundary.holds(path));
    return this.inProject.get(path)!;
  }

  /** Some systems install std as a tree of links, so those count, unless the project made them. */
  private isInStd(importer: SourceFile, path: string): boolean {
    const root = this.modules.pathOf(importer, "std");
    return root !== undefined && isBelow(dirname(root), path) && !this.isInProject(dirname(root));
  }

  private isInDependency(path: string): boolean {
    if (this.inDependency.has(path)) return true;
    const real = realPath(path);
    const packages = new Set(this.starts);
    for (const from of packages) {
      for (const { folder } of this.modules.packageAround(from)?.dependencies ?? []) {
        if (folder === undefined || packages.has(folder)) continue;
        const home = realPath(folder);
        // A manifest can call any folder a dependency, `/` too.
        if (!isPackage(home) && !STORES.includes(basename(dirname(home)))) continue;
        if (isPartOf(home, real)) return Boolean(this.inDependency.add(path));
        packages.add(folder);
      }
    }
    return false;
  }
}
