// What git lists on each side of a change.

import { sep } from "node:path";
import { diskFileSystem } from "../../workspace/files/file-system";
import { GitError } from "../git/git";
import {
  filesOfCommit,
  idOf,
  readIndex,
  stagedPaths,
  type IndexChoice,
  type ListedFile,
} from "../git/listings";
import { mergeBaseOf } from "../git/merge-base";
import type { Repositories } from "../git/repositories";
import type { Repository } from "../git/repository";

export interface Comparison {
  /** That of `before`. None for a first commit. */
  readonly commit: string | undefined;
  readonly before: ListedFile[];
  /** None where it is the work tree. */
  readonly after: ListedFile[] | undefined;
  /** All that is in the index or untracked, and so is no part of a side that does not list it. */
  readonly present: string[];
  /** The repositories inside this one. */
  readonly nested: string[];
  /** Files with a conflict, which count as unchanged. */
  readonly unmerged: readonly string[];
  /** Set where the index is compared, and a commit of it would change nothing. */
  readonly isEmpty?: boolean;
}

export async function compareWorkTree(repository: Repository, since: string): Promise<Comparison> {
  const [commit, index] = await Promise.all([
    mergeBaseOf(repository, since),
    readIndex(repository),
  ]);
  const files = await filesOfBase(repository, commit);
  return {
    commit,
    before: files.filter(({ path }) => !isLeftOut(path, index.skipped)),
    after: undefined,
    present: [...index.files.map(({ path }) => path), ...index.unmerged, ...index.untracked],
    nested: nestedIn(index.files, index.untracked),
    unmerged: [],
  };
}

export async function compareIndex(
  repository: Repository,
  choice: IndexChoice,
): Promise<Comparison> {
  const [commit, index] = await Promise.all([
    repository.objects.head(),
    readIndex(repository, choice),
  ]);
  const [first] = index.files;
  const tree = commit ?? (first && idOf("tree", new Uint8Array(), first.id));
  const [files, staged] = await Promise.all([
    commit === undefined ? [] : filesOfBase(repository, commit),
    tree === undefined ? new Set<string>() : stagedPaths(repository, tree, choice),
  ]);
  for (const path of index.unmerged) staged.delete(path);
  const before = files.filter(({ path }) => staged.has(path) || !isLeftOut(path, index.skipped));
  return {
    commit,
    before,
    after: [
      ...before.filter(({ path }) => !staged.has(path)),
      ...index.files.filter(({ path }) => staged.has(path)),
    ],
    present: [...index.files.map(({ path }) => path), ...index.unmerged, ...index.untracked],
    nested: nestedIn(index.files, index.untracked),
    unmerged: [...index.unmerged],
    isEmpty: staged.size === 0,
  };
}

/** Adds the files of each submodule that the change sets to another commit. */
export async function withSubmodules(
  outer: Comparison,
  repositories: Repositories,
): Promise<Comparison> {
  let { before, after, present } = outer;
  for (const { kind, path, id } of outer.before) {
    if (kind !== "submodule" || !outer.nested.includes(path)) continue;
    const staged = outer.after?.find((each) => each.path === path)?.id;
    const inner = staged === id ? undefined : await repositories.at(path);
    const commit = inner && (staged ?? (await inner.objects.head()));
    if (inner === undefined || commit === undefined || commit === id) continue;
    const files = await filesOfBase(inner, commit);
    before = [...before, ...(await filesOfBase(inner, id))];
    after &&= [...after, ...files];
    present = [...present, ...files.map((file) => file.path)];
  }
  return { ...outer, before, after, present };
}

/** A partial clone lacks the folders of a commit, and a shallow submodule the commit itself. */
async function filesOfBase(repository: Repository, commit: string): Promise<ListedFile[]> {
  try {
    return await filesOfCommit(repository, commit);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const fetch = `git fetch origin ${commit}; git diff --stat ${commit}`;
    throw new GitError(
      `${repository.root} lacks the files of ${commit}. There, \`${fetch}\` gets them (git says: ${error.message})`,
    );
  }
}

/** A sparse checkout deletes nothing. */
function isLeftOut(path: string, skipped: ReadonlySet<string>): boolean {
  return skipped.has(path) && diskFileSystem.stamp(path) === undefined;
}

function nestedIn(files: readonly ListedFile[], untracked: readonly string[]): string[] {
  return [
    ...files.flatMap(({ kind, path }) => (kind === "submodule" ? path : [])),
    ...untracked.flatMap((path) => (path.endsWith(sep) ? path.slice(0, -1) : [])),
  ];
}
