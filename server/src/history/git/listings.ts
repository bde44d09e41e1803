// Which files a commit or the index holds. None of these commands reads a file of the work tree, so
// none runs a filter or refreshes the index.

import { createHash } from "node:crypto";
import { sep } from "node:path";
import { kindOfMode, type TreeEntry } from "./objects";
import type { Repository } from "./repository";

export interface ListedFile extends TreeEntry {
  /** Absolute. */
  readonly path: string;
  /** The one that stores it. */
  readonly repository: Repository;
}

export interface Index {
  readonly files: ListedFile[];
  /** With a conflict that is not resolved. They are not among `files`. */
  readonly unmerged: Set<string>;
  /** Those of `files` that a sparse checkout leaves out of the work tree. */
  readonly skipped: Set<string>;
  /** What git does not ignore. A repository inside this one ends with a separator. */
  readonly untracked: string[];
}

/** The environment that names another index, or none. */
export type IndexChoice = { GIT_INDEX_FILE: string } | undefined;

export async function filesOfCommit(repository: Repository, commit: string): Promise<ListedFile[]> {
  const output = await repository.git.run(repository.root, ["ls-tree", "-r", "-z", commit]);
  return Array.from(output.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g), ([, mode, id, name]) =>
    listed(repository, mode!, id!, name!),
  );
}

export async function readIndex(repository: Repository, choice?: IndexChoice): Promise<Index> {
  const flags = ["-z", "-t", "--stage", "--cached", "--others", "--exclude-standard"];
  const output = await repository.git.run(repository.root, ["ls-files", ...flags], choice);
  const index: Index = { files: [], unmerged: new Set(), skipped: new Set(), untracked: [] };
  const entry = /(?:\? |(\w) (\d+) (\w+) (\d)\t)([^\0]+)\0/g;
  for (const [, tag, mode, id, stage, name] of output.matchAll(entry)) {
    const path = pathOf(repository, name!);
    if (tag === undefined) index.untracked.push(path);
    else if (stage !== "0") index.unmerged.add(path);
    else index.files.push(listed(repository, mode!, id!, name!));
    if (tag === "S") index.skipped.add(path);
  }
  return index;
}

/** The paths at which a commit of the index would differ from `tree`. `git add -N` stages nothing. */
export async function stagedPaths(
  repository: Repository,
  tree: string,
  choice: IndexChoice,
): Promise<Set<string>> {
  const flags = ["--cached", "--name-only", "-z", "--no-renames", "--ita-invisible-in-index"];
  const args = ["diff-index", ...flags, "--ignore-submodules=dirty", tree, "--"];
  const names = (await repository.git.run(repository.root, args, choice)).split("\0");
  return new Set(names.filter(Boolean).map((name) => pathOf(repository, name)));
}

/** The id that git gives such an object, in a repository that has the id `like`. */
export function idOf(type: "blob" | "tree", bytes: Uint8Array, like: string): string {
  const hash = createHash(like.length === 64 ? "sha256" : "sha1");
  return hash.update(`${type} ${bytes.length}\0`).update(bytes).digest("hex");
}

/** Whether `bytes` are that blob, line ends aside, which git may have converted. */
export function isTextOf(id: string, bytes: Buffer): boolean {
  if (idOf("blob", bytes, id) === id) return true;
  if (!bytes.includes("\r\n")) return false;
  const converted = Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return idOf("blob", converted, id) === id;
}

function listed(repository: Repository, mode: string, id: string, name: string): ListedFile {
  return { kind: kindOfMode(mode), id, path: pathOf(repository, name), repository };
}

function pathOf({ root }: Repository, name: string): string {
  return (root.endsWith(sep) ? root : root + sep) + name.replaceAll("/", sep);
}
