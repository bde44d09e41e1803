import { dirname, resolve } from "node:path";
import { lineStart } from "../../syntax/lines";
import { Derived } from "../files/derived";
import type { FileStore } from "../files/file-store";
import { isBelow } from "../files/folders";
import { pathKey } from "../files/path-key";
import { stringValue } from "../../syntax/string-literal";

const MAX_FILES = 10_000;
/** How far back on its line an import is checked for standing in a comment or a string. */
const MAX_LOOK_BACK = 200;

/** Tells which files belong to a module: those that its root leads to by relative imports. */
export class Reach {
  private readonly imports: Derived<string[]>;
  private readonly closures: Derived<Set<string>>;

  constructor(files: FileStore) {
    this.imports = new Derived(files, (path) => importsIn(path, files.get(path)?.text), MAX_FILES);
    this.closures = new Derived(files, (root) => this.closureOf(root), 200);
  }

  reaches(root: string, path: string): boolean {
    // Zig keeps a module's files below the folder of its root.
    if (!isBelow(dirname(root), path)) return false;
    return pathKey(root) === pathKey(path) || this.closures.get(root).has(pathKey(path));
  }

  private closureOf(root: string): Set<string> {
    const reached = new Set([root]);
    for (const path of reached) {
      if (reached.size > MAX_FILES) break;
      for (const imported of this.imports.get(path)) reached.add(imported);
    }
    return new Set([...reached].map(pathKey));
  }
}

/** A search of the text, since scanning every file of a large project would hold up a hover. */
export function importsIn(path: string, text = ""): string[] {
  return [...text.matchAll(/@import\(\s*"([^"\n]+\.zig)"/g)]
    .filter(({ index }) => {
      const before = text.slice(Math.max(0, index - MAX_LOOK_BACK), index);
      return !/\/\/|\\\\/.test(before.slice(lineStart(before, before.length)));
    })
    .map((match) => resolve(dirname(path), stringValue(match[1]!)));
}
