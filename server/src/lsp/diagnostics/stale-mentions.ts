import type { Diagnostic } from "../../lints/diagnostic";
import { STALE_REFERENCE, staleMentionsIn, withStale } from "../../lints/rules/stale-reference";
import { formerNamesOf, RecentPast } from "../../history/recent-past";
import { ask } from "../../history/present";
import type { MentionEdit } from "../../features/rename";
import { followPastRename, type PastRename } from "../../features/rename/stale-mentions";
import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { PastWorkspace } from "../../history/past-workspace";
import type { Past } from "../../history/past";
import { Journal } from "../../history/journal";
import type { Document } from "../documents";
import type { Services } from "../services";
import { GitPasts } from "./git-pasts";
import type { LintResult } from "./lint-file";
import { SlicedPresent } from "./sliced-present";

/** `stale-reference` in the editor: from the changes that it has seen, and from git where that is on. */
export class StaleMentions {
  private readonly journal: Journal;
  private readonly recent: RecentPast;
  private readonly git: GitPasts;

  constructor(
    private readonly services: Services,
    onGitRead: (document: Document) => void,
  ) {
    this.journal = new Journal(services.workspace);
    this.recent = new RecentPast(this.journal, new PastWorkspace(services.workspace));
    this.git = new GitPasts(services, onGitRead);
  }

  /** To be called before a file's first edit, so that its text until then is known. */
  watch({ file }: { readonly file: SourceFile }): void {
    this.journal.watch(file);
  }

  /** Adds to a file's other lints. While code is broken, what was `shown` stays. */
  async addTo(
    lints: LintResult,
    file: SourceFile,
    shown: readonly Diagnostic[],
    isAbandoned: () => boolean,
  ): Promise<LintResult | undefined> {
    const { documents, workspace } = this.services;
    const present = new SlicedPresent(this.services, isAbandoned);
    return present.run(async () => {
      if (await ask(present, () => workspace.configFor(file.path).isExcluded)) return lints;
      await this.catchUp(isAbandoned);
      const document = documents.at(file.path);
      const git = document ? this.git.readyFor(document) : await this.git.pastOf(file.path);
      const pasts = git ? [this.recent, git] : [this.recent];
      const { found, isUnsure } = await staleMentionsIn(present, file, pasts);
      const isKept = ({ code, start }: Diagnostic): boolean =>
        isUnsure && code === STALE_REFERENCE && !found.some((each) => each.start === start);
      if (document) await present.gather(() => this.watchAll([...present.inputs.keys()]));
      return {
        found: withStale(lints.found, [...found, ...shown.filter(isKept)]),
        inputs: new Map([...present.inputs, ...lints.inputs]),
      };
    });
  }

  async editsAfter(
    rename: PastRename,
    isAbandoned: () => boolean,
  ): Promise<MentionEdit[] | undefined> {
    const present = new SlicedPresent(this.services, isAbandoned);
    const pastsOf = async (path: string): Promise<Past[]> => {
      const git = await this.git.pastOf(path);
      return git ? [this.recent, git] : [this.recent];
    };
    return present.run(() => followPastRename(present, rename, pastsOf));
  }

  /** What a declaration was called before the edits that the editor saw. */
  async formerNamesOf(member: Member, isAbandoned: () => boolean): Promise<string[]> {
    const present = new SlicedPresent(this.services, isAbandoned);
    const names = await present.run(async () => {
      await this.catchUp(isAbandoned);
      return present.gather(() => formerNamesOf(member, this.journal));
    });
    return [...new Set(names)];
  }

  /** With a present of its own: the files that the journal looks at are no inputs of any lint. */
  private async catchUp(isAbandoned: () => boolean): Promise<void> {
    await new SlicedPresent(this.services, isAbandoned).gather(() => this.journal.catchUp());
  }

  private *watchAll(paths: readonly string[]): Generator<[]> {
    for (const path of paths) {
      const file = path.endsWith(".zig") ? this.services.workspace.files.get(path) : undefined;
      if (file) this.journal.watch(file);
      yield [];
    }
  }
}
