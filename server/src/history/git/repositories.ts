import { dirname, isAbsolute, join } from "node:path";
import { foldersFrom } from "../../workspace/files/folders";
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
  private git: Git | undefined;

  constructor(
    private readonly workspace: Workspace,
    /** Hears of each cause once. */
    private readonly onNote: (note: string, cause: Cause) => void,
  ) {}

  async around(path: string): Promise<Repository | undefined> {
    if (!isAbsolute(path)) return undefined;
    const root = foldersFrom(dirname(path)).find((folder) => this.isRoot(folder));
    if (root) return this.at(root);
    this.note(
      "no-repository",
      `history was not checked: ${dirname(path)} is in no git repository.`,
    );
    return undefined;
  }

  /** None unless `root` is the top of a work tree. */
  async at(root: string): Promise<Repository | undefined> {
    if (!this.isRoot(root)) return undefined;
    return this.byRoot.get(root) ?? this.byRoot.set(root, this.open(root));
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
    const git = (this.git ??= new Git(program, variables));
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
