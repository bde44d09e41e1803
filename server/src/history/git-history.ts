import { PastWorkspace } from "./past-workspace";
import { Repositories } from "./git/repositories";
import type { Repository } from "./git/repository";
import type { Workspace } from "../workspace/workspace";
import { Commits } from "./commits";
import { CommittedFile, linesWithCode } from "./committed-file";
import type { Past } from "./past";

/** The past that git knows. A failure of git is a note, and leaves the past empty. */
export class GitHistory {
  private readonly repositories: Repositories;
  private readonly past: PastWorkspace;
  private readonly latest = new WeakMap<Repository, Commits>();

  constructor(
    private readonly workspace: Workspace,
    onNote: (note: string) => void,
  ) {
    this.repositories = new Repositories(workspace, onNote);
    this.past = new PastWorkspace(workspace);
  }

  /** The commits behind the file at `path`: the same object until another is checked out or made. */
  async commitsOf(path: string): Promise<Commits | undefined> {
    const { repositories } = this;
    const repository = await repositories.around(path);
    if (repository === undefined) return undefined;
    const head = await repositories.attempt(repository.root, () => repository.objects.head());
    if (head === undefined) return undefined;
    if (this.latest.get(repository)?.head !== head) {
      const commits = new Commits(this.workspace, this.past, repositories, repository, head);
      this.latest.set(repository, commits);
    }
    return this.latest.get(repository);
  }

  /** Waits for `git blame`. None for a file that was never committed. */
  pastOf(path: string, commits: Commits): Promise<Past | undefined> {
    const { repository, head } = commits;
    return this.repositories.attempt(repository.root, async () => {
      const committed = await commits.committedVersionOf(path);
      if (committed === undefined) return undefined;
      const lines = linesWithCode(committed.text);
      const origins = await repository.blame({ commit: head, path: committed.path }, lines);
      return new CommittedFile(commits, committed, origins);
    });
  }
}
