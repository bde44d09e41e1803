// Which files count as the project around a source file.

import { basename, dirname, join, resolve } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { isRepository, type FileSystem } from "../files/file-system";
import { foldersFrom } from "../files/folders";
import { IgnoreRules } from "../files/ignore-rules";
import { importsIn } from "../imports/import-graph";
import type { Surroundings } from "../surroundings";

const MARKERS = ["build.zig", "build.zig.zon", "zig-doc-lsp.json"];
/** What lies in these is another project, or a build's output. */
const FOREIGN_FOLDERS = new Set(["node_modules", "zig-pkg", "zig-cache", "zig-out"]);
const CODE =
  /\.(zig|zon|[chmsS]|cc|[ch]pp|mm|swift|rs|go|java|kt|cs|js|ts|py|lua|glsl|wgsl|metal)$/;
const MAX_DEPTH = 24;

export interface Entry {
  readonly path: string;
  /** Whether it is a file of source code, in Zig or another language. */
  readonly isCode: boolean;
}

export function isCode(path: string): boolean {
  return CODE.test(path);
}

/**
 * The repository or the outermost package in it, whichever is `preferred`; or else the other, or
 * else the folder that holds the file's imports.
 */
export function projectRootOf(
  fileSystem: FileSystem,
  file: SourceFile,
  preferred: "repository" | "package" = "repository",
): string {
  const has = (folder: string, name: string): boolean =>
    fileSystem.stamp(join(folder, name)) !== undefined;
  let root: string | undefined;
  for (const folder of foldersFrom(dirname(file.path))) {
    if (FOREIGN_FOLDERS.has(basename(folder)) || basename(folder) === ".cache") break;
    if (MARKERS.some((name) => has(folder, name))) root = folder;
    if (isRepository(fileSystem, folder)) return (preferred === "package" && root) || folder;
  }
  if (root !== undefined) return root;
  let climb = "";
  for (const name of importsIn(file.text)) {
    const [steps] = /^(?:\.\.\/){0,9}/.exec(name)!;
    if (steps.length > climb.length) climb = steps;
  }
  return resolve(dirname(file.path), climb);
}

/** The files and folders below `root`. It enters no folder that is hidden, or that git ignores. */
export function entriesBelow(around: Surroundings, root: string): Generator<Entry> {
  const { files, fileSystem } = around;
  function* walk(folder: string, outer: IgnoreRules, depth: number): Generator<Entry> {
    const rules = outer.inside(folder);
    for (const name of files.list(folder)) {
      if (name.startsWith(".") || FOREIGN_FOLDERS.has(name)) continue;
      const path = join(folder, name);
      const isFile = fileSystem.stamp(path) !== undefined;
      yield { path, isCode: isFile && isCode(name) };
      if (!isFile && depth < MAX_DEPTH && !rules.ignoresFolder(path))
        yield* walk(path, rules, depth + 1);
    }
  }
  return walk(root, IgnoreRules.around(around, root), 0);
}
