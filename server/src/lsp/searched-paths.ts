import { join, relative } from "node:path";
import { zigFilesAndPagesBelow } from "../workspace/files/find-files";
import type { Workspace } from "../workspace/workspace";

/** Where references are looked for, each file once: the given files, then all below the folders. */
export function* searchedPaths(
  workspace: Workspace,
  files: Iterable<string>,
  folders: readonly { readonly path: string }[],
): Generator<string> {
  const seen = new Set<string>();
  function* unseen(paths: Iterable<string>): Generator<string> {
    for (const path of paths) {
      const key = workspace.files.keyOf(path);
      if (!seen.has(key) && seen.add(key)) yield path;
    }
  }
  yield* unseen(files);
  // A symlink stands in only for a file that is not found under its own name.
  const links: string[] = [];
  for (const { path: folder } of folders) {
    const realFolder = workspace.files.realPathOf(folder);
    for (const path of zigFilesAndPagesBelow(workspace, folder)) {
      const isLink = workspace.files.realPathOf(path) !== join(realFolder, relative(folder, path));
      if (isLink) links.push(path);
      else yield* unseen([path]);
    }
  }
  yield* unseen(links);
}
