import { zigFilesBelow } from "../workspace/files/find-files";
import type { Workspace } from "../workspace/workspace";

/** Where references are looked for, each path once: the given files, then all below the folders. */
export function* searchedPaths(
  workspace: Workspace,
  files: Iterable<string>,
  folders: readonly { readonly path: string }[],
): Generator<string> {
  const seen = new Set(files);
  yield* [...seen];
  for (const folder of folders) {
    for (const path of zigFilesBelow(workspace, folder.path)) {
      if (!seen.has(path) && seen.add(path)) yield path;
    }
  }
}
