// A change as two states of a repository's files: the merge base and the work tree, or `HEAD` and the
// index. Git only lists files and hands out blobs; the work tree is read and compared here.

import { dirname, join, relative, sep } from "node:path";
import { diskFileSystem, type FileSystem } from "../../workspace/files/file-system";
import { SKIPPED_FOLDERS } from "../../workspace/files/find-files";
import { isBelow } from "../../workspace/files/folders";
import type { Workspace } from "../../workspace/workspace";
import { GitError } from "../git/git";
import type { IndexChoice, ListedFile } from "../git/listings";
import { Repositories } from "../git/repositories";
import type { Repository } from "../git/repository";
import { compareIndex, compareWorkTree, withSubmodules, type Comparison } from "./comparison";
import { keyOf } from "./key";
import { isJudged, StateFiles } from "./state-files";
import { StoredFiles } from "./stored-files";

/** With no revision, the change is what is staged. `folder` is a real path. Rejects with a `GitError`. */
export async function changeIn(
  workspace: Workspace,
  folder: string,
  since: string | undefined,
): Promise<Change> {
  let cause = `${folder} is in no git repository`;
  const repositories = new Repositories(workspace, (note, kind) => {
    if (kind === "no-git") cause = "no git was found on PATH";
    if (kind === "failed") cause = note;
  });
  const anyFile = join(folder, "build.zig");
  const repository = await repositories.around(anyFile);
  if (repository === undefined) throw new GitError(cause);
  const outer = await (since === undefined
    ? compareIndex(repository, await hookIndexOf(repository, repositories, workspace))
    : compareWorkTree(repository, since));
  const mayHoldStd = outer.present.some((path) => path.endsWith(`${sep}std.zig`));
  const stdDir = mayHoldStd ? (await workspace.modules.stdStatus(anyFile)).stdDir : undefined;
  const change = new Change(repository.root, await withSubmodules(outer, repositories), stdDir);
  await change.load();
  return change;
}

/** `git commit -a` and `git commit PATH` name an index for the repository that the hook runs in. */
async function hookIndexOf(
  repository: Repository,
  repositories: Repositories,
  { variables: { GIT_INDEX_FILE } }: Workspace,
): Promise<IndexChoice> {
  if (!GIT_INDEX_FILE) return undefined;
  const own = await repositories.around(join(process.cwd(), "build.zig"));
  return own === undefined || own === repository ? { GIT_INDEX_FILE } : undefined;
}

export class Change {
  readonly before: FileSystem;
  readonly after: FileSystem;
  /** The files that rules read, and that were added, altered or deleted. */
  readonly paths: readonly string[];
  private readonly keys: ReadonlySet<string>;
  private readonly stored: StoredFiles;
  private readonly governed: ReadonlySet<string>;
  private readonly needed: readonly ListedFile[];

  constructor(
    readonly root: string,
    readonly comparison: Comparison,
    stdDir: string | undefined,
  ) {
    const { commit, before, after, present } = comparison;
    const stored = (this.stored = new StoredFiles(({ path, repository }) => {
      const fetch = repository.root === root && commit ? `git diff --stat ${commit}` : "git fetch";
      const where = `In ${repository.root}, \`${fetch}\` gets what a partial clone lacks`;
      return `a version of ${relative(root, path)} is missing. ${where}`;
    }));
    const [old, now] = [byKey(before), after && byKey(after)];
    const isLent = lentFiles(
      root,
      stdDir && !old.has(keyOf(join(stdDir, "std.zig"))) ? stdDir : undefined,
    );
    const added = present.filter((path) => !old.has(keyOf(path)) && !isLent(path));
    this.governed = new Set([...old.keys(), ...added.map(keyOf)]);
    this.before = new StateFiles(old, this.governed, stored);
    this.after = now ? new StateFiles(now, this.governed, stored) : diskFileSystem;
    const isRead = ({ kind, path }: ListedFile): boolean => kind === "file" && isJudged(path);
    const altered = before
      .filter(isRead)
      .filter((file) => (now ? now.get(keyOf(file.path))?.id !== file.id : !stored.isOnDisk(file)));
    this.paths = [
      ...altered.map(({ path }) => path),
      ...added.filter((path) => isJudged(path) && this.after.stamp(path) !== undefined),
    ];
    this.keys = new Set(this.paths.map(keyOf));
    this.needed = [...altered, ...(after ?? []).filter(isRead)];
  }

  load(): Promise<void> {
    return this.stored.load(this.needed.filter((file) => !this.stored.isOnDisk(file)));
  }

  touches(path: string): boolean {
    return this.keys.has(keyOf(path));
  }

  /** Whether the findings of the file at this real path are the change's to answer for. */
  owns(path: string): boolean {
    const isNested = this.comparison.nested.some((folder) => isBelow(folder, path));
    return this.governed.has(keyOf(path)) && !isNested && this.after.stamp(path) !== undefined;
  }

  /** Throws if some question had to do without a file of either state. */
  assertWhole(): void {
    if (this.stored.failure) throw this.stored.failure;
  }
}

/** Fetched dependencies, and a Zig that is unpacked in the checkout, serve both states though untracked. */
function lentFiles(root: string, stdDir: string | undefined): (path: string) => boolean {
  const libDir = stdDir && isBelow(root, dirname(stdDir)) ? dirname(stdDir) : undefined;
  return (path) =>
    (libDir !== undefined && isBelow(libDir, path)) ||
    relative(root, path)
      .split(sep)
      .some((name) => SKIPPED_FOLDERS.has(name));
}

function byKey(files: readonly ListedFile[]): Map<string, ListedFile> {
  return new Map(files.map((file) => [keyOf(file.path), file]));
}
