import { dirname } from "node:path";
import type { SourceFile } from "../syntax/source-file";
import { isBelow } from "../workspace/files/folders";
import type { Workspace } from "../workspace/workspace";

/** The files of some roots and of their package's other modules, unlike those of std and of dependencies. */
export class OwnFiles {
  private readonly seen = new Set<string>();
  private readonly unread: Iterator<string>;
  private readonly roots: string[];

  constructor(
    private readonly workspace: Workspace,
    roots: readonly SourceFile[],
  ) {
    this.roots = roots.map(({ path }) => path);
    this.unread = this.paths();
  }

  /** It reads no further than it takes to find `file`. */
  has({ path }: SourceFile): boolean {
    if (this.seen.has(path)) return true;
    const { modules } = this.workspace;
    if (modules.stdHolding(path) && !this.roots.some((root) => modules.stdHolding(root)))
      return false;
    while (!this.seen.has(path)) {
      const next = this.unread.next();
      if (next.done) return false;
      this.seen.add(next.value);
    }
    return true;
  }

  private *paths(): Generator<string> {
    const { modules } = this.workspace;
    yield* modules.graph.from(this.roots);
    const [first] = this.roots;
    const home = first && !modules.stdHolding(first) && modules.packageAround(dirname(first));
    if (!home) return;
    const isOfDependency = (path: string): boolean =>
      home.dependencies.some(
        ({ folder }) => folder && isBelow(home.folder, folder) && isBelow(folder, path),
      );
    const inner = modules
      .rootModulesOf(home.folder)
      .filter(({ path, isArtifact }) => !isArtifact && isBelow(home.folder, path))
      .map(({ path }) => path);
    yield* modules.graph.from(inner.filter((path) => !isOfDependency(path)));
  }
}
