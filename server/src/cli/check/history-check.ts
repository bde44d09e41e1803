import type { Commits } from "../../history/commits";
import { GitHistory } from "../../history/git-history";
import type { Past } from "../../history/past";
import type { Present } from "../../history/present";
import { staleMentionsIn } from "../../lints/rules/stale-reference";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { Progress } from "../progress";
import type { Stale } from "./checker";
import { presentIn } from "./present";

/** `check --history`: the history of each repository is read when its first file is checked. */
export class HistoryCheck {
  private readonly git: GitHistory;
  private readonly paths: ReadonlySet<string>;
  private readonly known = new Map<Commits, { past: Past | undefined; present: Present }>();
  /** Each note says that some of the history was not read. */
  private isWhole = true;

  constructor(
    private readonly workspace: Workspace,
    paths: readonly string[],
    onNote: (note: string) => void,
  ) {
    const progress = new Progress("Reading commit", Infinity);
    const noted = (note: string): void => {
      this.isWhole = false;
      onNote(note);
    };
    this.git = new GitHistory(workspace, noted, () => progress.advance());
    this.paths = new Set(paths);
  }

  async staleMentionsIn(file: SourceFile): Promise<Stale> {
    const commits = this.paths.has(file.path) ? await this.git.commitsOf(file.path) : undefined;
    if (commits === undefined) return { found: [] };
    if (!this.known.has(commits)) {
      const present = presentIn(this.workspace, commits.repository.root);
      this.known.set(commits, { past: await this.git.pastOf(commits), present });
    }
    const { past, present } = this.known.get(commits)!;
    if (past === undefined) return { found: [] };
    const { found, silenced, isUnsure } = await staleMentionsIn(present, file, [past]);
    return this.isWhole && !isUnsure ? { found, silenced } : { found };
  }
}
