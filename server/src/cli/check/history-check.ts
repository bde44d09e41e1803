import type { Diagnostic } from "../../lints/diagnostic";
import { staleMentionsIn } from "../../lints/rules/stale-reference";
import { GitHistory } from "../../history/git-history";
import type { Past } from "../../history/past";
import type { Present } from "../../history/present";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { presentIn } from "./present";

/** How many files ahead git is asked, so that it works while we do. */
const LOOK_AHEAD = 16;

/** `check --history`: finds the stale mentions of files that are checked in a known order. */
export class HistoryCheck {
  private readonly git: GitHistory;
  private readonly places: Map<string, number>;
  private readonly asked = new Map<string, Promise<{ past?: Past; root: string } | undefined>>();
  private readonly presents = new Map<string, Present>();

  constructor(
    private readonly workspace: Workspace,
    private readonly paths: readonly string[],
    onNote: (note: string) => void,
  ) {
    this.git = new GitHistory(workspace, onNote);
    this.places = new Map(paths.map((path, index) => [path, index]));
  }

  async staleMentionsIn(file: SourceFile): Promise<Diagnostic[]> {
    const place = this.places.get(file.path);
    if (place === undefined) return [];
    for (const path of this.paths.slice(place, place + LOOK_AHEAD)) {
      if (this.asked.has(path)) continue;
      const asked = this.ask(path);
      // A failure is met when the file's turn comes.
      asked.catch(() => {});
      this.asked.set(path, asked);
    }
    const asked = this.asked.get(file.path);
    this.asked.delete(file.path);
    const { past, root } = (await asked) ?? {};
    if (past === undefined || root === undefined) return [];
    if (!this.presents.has(root)) this.presents.set(root, presentIn(this.workspace, root));
    return (await staleMentionsIn(this.presents.get(root)!, file, [past])).found;
  }

  private async ask(path: string): Promise<{ past?: Past; root: string } | undefined> {
    const commits = await this.git.commitsOf(path);
    return commits && { past: await this.git.pastOf(path, commits), root: commits.repository.root };
  }
}
