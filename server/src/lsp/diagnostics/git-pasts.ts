import { staleMentionsIn } from "../../lints/rules/stale-reference";
import type { Commits } from "../../history/commits";
import { GitHistory } from "../../history/git-history";
import type { Past } from "../../history/past";
import { SourceFile } from "../../syntax/source-file";
import { logFault } from "../connection";
import type { Document } from "../documents";
import type { Services } from "../services";
import { SlicedPresent } from "./sliced-present";

/** How soon after a change it is asked again whether another commit is checked out. */
const RECHECK_MS = 2000;

interface Prepared {
  commits?: Commits;
  past?: Past;
  isDue: boolean;
}

/** Git's past for the setting `history`. A document's lints never wait for it to be read. */
export class GitPasts {
  private history: GitHistory | undefined;
  private readonly prepared = new WeakMap<Document, Prepared>();
  private shared: { commits: Commits; past: Past | undefined; expires: number } | undefined;

  constructor(
    private readonly services: Services,
    private readonly onPrepared: (document: Document) => void,
  ) {}

  /** The past as far as it has been read. Reading starts, or is brought up to date, in the background. */
  readyFor(document: Document): Past | undefined {
    if (!this.isOnFor(document.file.path)) return undefined;
    const known = this.prepared.get(document);
    const state = known ?? { isDue: false };
    this.prepared.set(document, state);
    if (!state.isDue) {
      state.isDue = true;
      setTimeout(() => void this.prepare(document, state), known ? RECHECK_MS : 0).unref();
    }
    return state.past;
  }

  /** Waits for git. */
  async pastOf(path: string): Promise<Past | undefined> {
    const commits = this.isOnFor(path) ? await this.git.commitsOf(path) : undefined;
    if (commits === undefined) return undefined;
    // A run over many files goes by one look at what is not committed.
    if (this.shared?.commits !== commits || performance.now() > this.shared.expires) {
      const past = await this.git.pastOf(commits);
      this.shared = { commits, past, expires: performance.now() + RECHECK_MS };
    }
    return this.shared.past;
  }

  private get git(): GitHistory {
    const { connection, workspace } = this.services;
    // The setting is on by default in VS Code, where a folder without git is no cause for a popup.
    return (this.history ??= new GitHistory(workspace, (note) => connection.console.info(note)));
  }

  private isOnFor(path: string): boolean {
    return this.services.settings.for(path).history === true;
  }

  private async prepare(document: Document, state: Prepared): Promise<void> {
    const { connection, documents } = this.services;
    const { path } = document.file;
    const isUnwanted = (): boolean => documents.at(path) !== document || !this.isOnFor(path);
    try {
      const commits = isUnwanted() ? state.commits : await this.git.commitsOf(path);
      if (commits === state.commits) return;
      const past = commits && (await this.git.pastOf(commits));
      if (past) {
        // A first run fills the past's caches. It works on a copy, so that no key ends it.
        const copy = new SourceFile(path, document.file.text);
        const present = new SlicedPresent(this.services, isUnwanted);
        await present.run(() => staleMentionsIn(present, copy, [past]));
      }
      Object.assign(state, { commits, past });
      this.onPrepared(document);
    } catch (error) {
      logFault(connection, `Reading the history of ${path}`, error);
    } finally {
      state.isDue = false;
    }
  }
}
