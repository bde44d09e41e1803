import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";

/** The files that some roots reach by file name, unlike those of std and of dependencies. */
export class OwnFiles {
  private readonly seen = new Set<string>();
  private readonly unread: Iterator<string>;

  constructor(workspace: Workspace, roots: readonly SourceFile[]) {
    this.unread = workspace.modules.graph.from(roots.map(({ path }) => path));
  }

  /** It reads no further than it takes to find `file`. */
  has(file: SourceFile): boolean {
    while (!this.seen.has(file.path)) {
      const next = this.unread.next();
      if (next.done) return false;
      this.seen.add(next.value);
    }
    return true;
  }
}
