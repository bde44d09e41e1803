import { join, relative, sep } from "node:path";
import { mayHoldZig } from "../../comments/page/fences";
import { isPagePath } from "../../comments/page/page-file";
import { entriesIn, type FolderEntry } from "./file-system";
import { IgnoreRules } from "./ignore-rules";
import type { Workspace } from "../workspace";

export const SKIPPED_FOLDERS = new Set([".git", ".zig-cache", "zig-cache", "zig-out", "zig-pkg"]);

type OnUnreadable = (folder: string, error: unknown) => void;

/**
 * The Zig files below an absolute folder, in a fixed order, without build output, what git ignores
 * and what the config excludes. Like git, it enters no symlinked folder, and so cannot loop.
 */
export function zigFilesBelow(
  workspace: Workspace,
  root: string,
  onUnreadable?: OnUnreadable,
): Generator<string> {
  return filesBelow(workspace, root, (name) => name.endsWith(".zig"), onUnreadable);
}

/** The same with the Markdown pages that may hold Zig, or that cannot be read. */
export function* zigFilesAndPagesBelow(
  workspace: Workspace,
  root: string,
  onUnreadable?: OnUnreadable,
): Generator<string> {
  const isWanted = (name: string): boolean => name.endsWith(".zig") || isPagePath(name);
  for (const path of filesBelow(workspace, root, isWanted, onUnreadable)) {
    if (path.endsWith(".zig")) yield path;
    else if (!relative(root, path).split(sep).includes("node_modules")) {
      const page = workspace.files.get(path);
      if (page === undefined || mayHoldZig(page.text)) yield path;
    }
  }
}

function* filesBelow(
  workspace: Workspace,
  root: string,
  isWanted: (name: string) => boolean,
  onUnreadable: OnUnreadable = () => {},
): Generator<string> {
  // Whoever names an excluded folder wants to see what is in it.
  const heedsConfig = !workspace.configFor(root, true).isExcluded;
  const isExcluded = (path: string, isFolder: boolean): boolean =>
    heedsConfig && workspace.configFor(path, isFolder).isExcluded;
  // A symlink that leads nowhere, such as Emacs's lock `.#main.zig`, is no file.
  const isWantedFile = ({ name, kind }: FolderEntry, path: string): boolean =>
    isWanted(name) && (kind === "file" || workspace.fileSystem.stamp(path) !== undefined);

  function* walk(folder: string, outer: IgnoreRules): Generator<string> {
    let entries: FolderEntry[];
    try {
      entries = entriesIn(workspace.fileSystem, folder);
    } catch (error) {
      return onUnreadable(folder, error);
    }
    const rules = outer.inside(folder);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.kind === "folder") {
        if (SKIPPED_FOLDERS.has(entry.name) || rules.ignoresFolder(path)) continue;
        if (!isExcluded(path, true)) yield* walk(path, rules);
      } else if (
        isWantedFile(entry, path) &&
        !rules.ignoresFile(path) &&
        !isExcluded(path, false)
      ) {
        yield path;
      }
    }
  }
  yield* walk(root, IgnoreRules.around(workspace, root));
}
