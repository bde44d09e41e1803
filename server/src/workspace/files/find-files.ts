// Walks the disk itself, unlike the rest of the core: it has to tell folders from symlinks.

import { readdirSync, statSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { IgnoreRules } from "./ignore-rules";
import type { Workspace } from "../workspace";

const SKIPPED_FOLDERS = new Set([".git", ".zig-cache", "zig-cache", "zig-out", "zig-pkg"]);

/**
 * The Zig files below an absolute folder, in a fixed order, without build output, what git ignores
 * and what the config excludes. Like git, it enters no symlinked folder, and so cannot loop.
 */
export function* zigFilesBelow(
  workspace: Workspace,
  root: string,
  onUnreadable: (folder: string, error: unknown) => void = () => {},
): Generator<string> {
  // Whoever names an excluded folder wants to see what is in it.
  const heedsConfig = !workspace.configFor(root, true).isExcluded;
  const isExcluded = (path: string, isFolder: boolean): boolean =>
    heedsConfig && workspace.configFor(path, isFolder).isExcluded;

  function* walk(folder: string, outer: IgnoreRules): Generator<string> {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return onUnreadable(folder, error);
    }
    const rules = outer.inside(folder);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        if (SKIPPED_FOLDERS.has(entry.name) || rules.ignoresFolder(path)) continue;
        if (!isExcluded(path, true)) yield* walk(path, rules);
      } else if (isZigFile(entry, path) && !rules.ignoresFile(path) && !isExcluded(path, false)) {
        yield path;
      }
    }
  }
  yield* walk(root, IgnoreRules.around(workspace, root));
}

/** A symlink that leads nowhere, such as Emacs's lock `.#main.zig`, is no file. */
function isZigFile(entry: Dirent, path: string): boolean {
  if (!entry.name.endsWith(".zig")) return false;
  try {
    return entry.isFile() || statSync(path).isFile();
  } catch {
    return false;
  }
}
