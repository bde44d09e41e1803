import { isBelow } from "../workspace/files/folders";
import type { Workspace } from "../workspace/workspace";
import { Commits } from "./commits";
import { CommittedPast } from "./committed-past";
import { Log } from "./git/log";
import { Repositories } from "./git/repositories";
import type { Repository } from "./git/repository";
import type { Past } from "./past";
import { PastWorkspace } from "./past-workspace";

interface Known {
  readonly commits: Commits;
  readonly log: Log;
  /** Settles once the log has been read up to the heads of `commits`. */
  reading?: Promise<unknown>;
  /** That for the heads before. */
  readonly earlier?: Promise<unknown>;
}

/** The past that git knows. A failure of git is a note, and leaves the past empty. */
export class GitHistory {
  private readonly repositories: Repositories;
  private readonly past: PastWorkspace;
  private readonly known = new WeakMap<Repository, Known>();

  constructor(
    private readonly workspace: Workspace,
    onNote: (note: string) => void,
    /** Called for each commit that is read. */
    private readonly onCommit: () => void = () => {},
  ) {
    this.repositories = new Repositories(workspace, onNote);
    this.past = new PastWorkspace(workspace);
  }

  /** The commits behind the file at `path`: the same object until another is checked out or made. */
  async commitsOf(path: string): Promise<Commits | undefined> {
    const { repositories } = this;
    const repository = await repositories.around(path);
    if (repository === undefined) return undefined;
    const [head, ...merged] =
      (await repositories.attempt(repository.root, () => repository.objects.heads())) ?? [];
    if (head === undefined) return undefined;
    const known = this.known.get(repository);
    if (known?.commits.heads.join() === [head, ...merged].join()) return known.commits;
    const commits = new Commits(this.workspace, this.past, repositories, repository, [
      head,
      ...merged,
    ]);
    this.known.set(repository, {
      commits,
      log: known?.log ?? new Log(repository),
      earlier: known?.reading ?? known?.earlier,
    });
    return commits;
  }

  /** It serves all files of the repository, and knows the work tree as it is now. The first call waits for the log. */
  async pastOf(commits: Commits): Promise<Past | undefined> {
    const { repositories } = this;
    const { repository } = commits;
    const { root } = repository;
    const known = this.known.get(repository)!;
    known.reading ??= Promise.resolve(known.earlier).then(() =>
      repositories.attempt(root, () => known.log.moveTo(known.commits.heads, this.onCommit)),
    );
    const [uncommitted] = await Promise.all([
      repositories.attempt(root, () => commits.sinceHead()),
      known.reading,
    ]);
    const inner = new Map<Commits, Promise<Past | undefined>>();
    const innerPastOf = async (path: string): Promise<Past | undefined> => {
      const other = isBelow(root, path) ? await this.commitsOf(path) : undefined;
      if (other === undefined || other.repository === repository) return undefined;
      if (!inner.has(other)) inner.set(other, this.pastOf(other));
      return inner.get(other);
    };
    if (uncommitted === undefined) return undefined;
    return new CommittedPast(commits, known.log, uncommitted, {
      inRepository: (path) => repositories.pathIn(root, path),
      innerPastOf: (await commits.hasSubmodules()) ? innerPastOf : undefined,
    });
  }
}
