// What a file imports. It searches the text, since scanning every file of a large project would
// hold up a hover.

import { dirname, resolve } from "node:path";
import { lineStart } from "../../syntax/lines";
import { stringValue } from "../../syntax/string-literal";
import { Derived } from "../files/derived";
import type { FileStore } from "../files/file-store";
import { isBelow } from "../files/folders";
import { pathKey } from "../files/path-key";

const MAX_FILES = 20_000;
const MAX_CLOSURES = 200;
/** How far back on its line an import is checked for standing in a comment or a string. */
const MAX_LOOK_BACK = 200;
const IMPORT = /@import\(\s*"([^"\n]+)"/g;
const STRING = /"(?:[^"\\]|\\.)*"/g;

/** The graph of relative imports. A module's files are those that its root leads to in it. */
export class ImportGraph {
  private readonly edges: Derived<string[]>;
  private readonly closures: Derived<Set<string>>;

  constructor(files: FileStore) {
    const importedFiles = (path: string): string[] =>
      importsIn(files.get(path)?.text ?? "")
        .filter((name) => name.endsWith(".zig"))
        .map((name) => resolve(dirname(path), name));
    const closureOf = (root: string): Set<string> =>
      new Set(Array.from(this.from([root]), pathKey));
    this.edges = new Derived(files, importedFiles, MAX_FILES);
    this.closures = new Derived(files, closureOf, MAX_CLOSURES);
  }

  filesImportedBy(path: string): readonly string[] {
    return this.edges.get(path);
  }

  /** `roots` and all that they lead to, nearest first. It reads no further than it is asked. */
  *from(roots: readonly string[]): Generator<string> {
    const reached = new Set(roots);
    yield* [...reached];
    for (const path of reached) {
      for (const imported of this.edges.get(path)) {
        if (reached.has(imported) || reached.size >= MAX_FILES) continue;
        reached.add(imported);
        yield imported;
      }
    }
  }

  reaches(root: string, path: string): boolean {
    // Zig keeps a module's files below the folder of its root.
    if (!isBelow(dirname(root), path)) return false;
    return pathKey(root) === pathKey(path) || this.closures.get(root).has(pathKey(path));
  }
}

/** The names that the code imports, each once: files and modules alike. */
export function importsIn(text: string): string[] {
  const names = new Set<string>();
  for (const { index, 1: literal } of text.matchAll(IMPORT)) {
    const before = text.slice(Math.max(0, index - MAX_LOOK_BACK), index);
    const line = before.slice(lineStart(before, before.length));
    if (!/\/\/|\\\\/.test(line.replace(STRING, ""))) names.add(stringValue(literal!));
  }
  return [...names];
}
