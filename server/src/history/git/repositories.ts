import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { foldersFrom, isBelow } from "../../workspace/files/folders";
import { findProgram } from "../../workspace/imports/zig-program";
import type { Workspace } from "../../workspace/workspace";
import { Git, GitError } from "./git";
import { RecentlyUsed } from "../recently-used";
import { Repository } from "./repository";

const MAX_REPOSITORIES = 100;

/** What keeps history from being read, or from being read in full. */
type Cause = "no-git" | "no-repository" | "shallow" | "failed";

/** Finds the repository that a file lies in: a clone, a linked work tree or a submodule. */
export class Repositories {
  private readonly byRoot = new RecentlyUsed<Promise<Repository | undefined>>(MAX_REPOSITORIES);
  private readonly noted = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    /** Hears of each cause once. */
    private readonly onNote: (note: string, cause: Cause) => void,
  ) {}

  async around(path: string): Promise<Repository | undefined> {
    if (!isAbsolute(path)) return undefined;
    const root = this.rootOf(path);
    if (root) return this.at(root);
    this.note(
      "no-repository",
      `history was not checked: ${dirname(path)} is in no git repository.`,
    );
    return undefined;
  }

  /** None unless `root` is the top of a work tree. */
  async at(root: string): Promise<Repository | undefined> {
    if (!this.isRoot(root) && root !== this.namedRoot) return undefined;
    return this.byRoot.get(root) ?? this.byRoot.set(root, this.open(root));
  }

  /** The path below `root` of a file that may have been reached through a symlink. */
  pathIn(root: string, path: string): string {
    const { files } = this.workspace;
    const [realRoot, real] = [files.realPathOf(root), files.realPathOf(path)];
    return isBelow(realRoot, real) ? join(root, relative(realRoot, real)) : path;
  }

  /** Gives nothing where git fails, and says so. */
  async attempt<T>(root: string, work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      this.note("failed", `git could not read all of the history of ${root}: ${error.message}`);
      return undefined;
    }
  }

  /** That of the real file, spelt as `path` is if a folder above it leads there. */
  private rootOf(path: string): string | undefined {
    const { files } = this.workspace;
    const named = this.namedRoot;
    const folders = foldersFrom(dirname(files.realPathOf(path)));
    // A hook has a `GIT_DIR` too, and may have left the top of its work tree.
    const isNamed = (folder: string): boolean =>
      folder === named && this.workspace.variables.GIT_WORK_TREE !== undefined;
    const root =
      folders.find((folder) => this.isRoot(folder) || isNamed(folder)) ??
      folders.find((folder) => folder === named);
    if (root === undefined || root === named) return root;
    return foldersFrom(dirname(path)).find((folder) => files.realPathOf(folder) === root) ?? root;
  }

  /** The work tree of the repository that `GIT_DIR` names. */
  private get namedRoot(): string | undefined {
    const {
      files,
      variables: { GIT_DIR, GIT_WORK_TREE },
    } = this.workspace;
    return GIT_DIR ? files.realPathOf(resolve(GIT_WORK_TREE ?? ".")) : undefined;
  }

  private isRoot(folder: string): boolean {
    const { fileSystem } = this.workspace;
    return [".git/HEAD", ".git"].some((name) => fileSystem.stamp(join(folder, name)) !== undefined);
  }

  private async open(root: string): Promise<Repository | undefined> {
    const { files, variables } = this.workspace;
    const program = findProgram(files, "git", variables.PATH);
    if (program === undefined) {
      this.note("no-git", "history was not checked: no git was found on PATH.");
      return undefined;
    }
    const location =
      root === this.namedRoot ? { GIT_DIR: resolve(variables.GIT_DIR!), GIT_WORK_TREE: root } : {};
    const git = new Git(program, variables, location);
    return this.attempt(root, async () => {
      if ((await git.run(root, ["rev-parse", "--is-shallow-repository"])).startsWith("true")) {
        const remedy = "`git fetch --unshallow` gets the rest";
        this.note("shallow", `${root} is a shallow clone, so older renames are missed: ${remedy}.`);
      }
      return new Repository(git, root);
    });
  }

  private note(cause: Cause, message: string): void {
    if (!this.noted.has(cause)) this.onNote(message, cause);
    this.noted.add(cause);
  }
}
