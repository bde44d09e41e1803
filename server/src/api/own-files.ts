import { dirname, resolve } from "node:path";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";

const RELATIVE_IMPORT = /@import\(\s*"([^"\n]+\.zig)"/g;

/** The files that some roots reach by file name, unlike those of std and of dependencies. */
export class OwnFiles {
  private readonly seen: Set<string>;
  private readonly unread: SetIterator<string>;

  constructor(
    private readonly workspace: Workspace,
    roots: readonly SourceFile[],
  ) {
    this.seen = new Set(roots.map(({ path }) => path));
    this.unread = this.seen.values();
  }

  /** It reads no further than it takes to find `file`. */
  has(file: SourceFile): boolean {
    while (!this.seen.has(file.path)) {
      const { value: path } = this.unread.next();
      if (path === undefined) return false;
      for (const [, name] of this.workspace.files.get(path)?.text.matchAll(RELATIVE_IMPORT) ?? [])
        this.seen.add(resolve(dirname(path), name!));
    }
    return true;
  }
}
