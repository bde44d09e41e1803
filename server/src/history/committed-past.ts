import { lineEnd, lineStart } from "../syntax/lines";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { linesOfDocs } from "./code-names";
import type { Commits } from "./commits";
import type { Log } from "./git/log";
import type { Patch } from "./git/patches";
import type { Loss, Origin, Past, Version } from "./past";
import { sameMentionIn } from "./same-mention";
import type { PastSince } from "./two-states";

/** How long a branch may have lived before it was squashed, which leaves no date of its own. In seconds. */
const BRANCH_LIFE = 60 * 24 * 60 * 60;
/** How many versions are searched for a mention whose line stands in several comments. */
const MAX_VERSIONS = 6;

const losses = new WeakMap<Patch, Loss>();
const times = new WeakMap<Loss, number>();

export interface Paths {
  /** The path by which git knows the file at `path`, which may lead through a symlink. */
  inRepository(path: string): string;
  readonly innerPastOf: Past["innerPastOf"];
}

/** The past that git knows, and the changes that are not committed yet. */
export class CommittedPast implements Past {
  constructor(
    private readonly commits: Commits,
    private readonly log: Log,
    private readonly uncommitted: PastSince,
    private readonly paths: Paths,
  ) {}

  lossesOf(name: string): Loss[] {
    return [
      ...this.uncommitted.lossesOf(name),
      ...this.log.losing(name).map((patch) => this.lossOf(patch)),
    ];
  }

  async originOf(file: SourceFile, span: Span): Promise<Origin> {
    const { commits, log } = this;
    const { repository, heads } = commits;
    const today = this.paths.inRepository(file.path);
    const committed = await this.uncommitted.earlierVersionOf(file, today);
    const offset = committed && sameMentionIn(committed, file, span);
    // A line that the head lacks may come from the other side of a merge.
    const [{ text }, at] = offset === undefined ? [file, span.start] : [committed!, offset];
    const [line = ""] = linesOfDocs(text.slice(lineStart(text, at), lineEnd(text, at)).trim());
    const path = committed?.path ?? today;
    const patches = log
      .writing(file.text.slice(span.start, span.end), line, repository.nameOf(path))
      .reverse();
    const versions = patches.map(({ commit, newName }) => this.versionOf(commit.id, newName));
    const atHead = offset === undefined ? [] : [{ era: commits.eraOf(heads[0]), path }];
    const dates = patches.flatMap(({ commit }) => [commit.authored, commit.committed]);
    const written = Math.min(...dates, log.latestDate);
    return {
      versions: [
        ...versions.slice(0, MAX_VERSIONS - 1),
        ...versions.slice(MAX_VERSIONS - 1).slice(-1),
        ...atHead,
      ],
      paths: new Set(
        [path, ...versions.map((each) => each.path)].flatMap((each) => [
          each,
          ...this.otherPathsOf(each),
        ]),
      ),
      mayFollow: (loss) => (times.get(loss) ?? Infinity) >= written - BRANCH_LIFE,
    };
  }

  otherPathsOf(path: string): string[] {
    const { repository } = this.commits;
    const names = this.log.namesOf(repository.nameOf(this.paths.inRepository(path)));
    return names.map((name) => repository.pathOf(name)).filter((each) => each !== path);
  }

  get innerPastOf(): Past["innerPastOf"] {
    return this.paths.innerPastOf;
  }

  private lossOf(patch: Patch): Loss {
    if (!losses.has(patch)) {
      const { commit, oldName, newName, replaced } = patch;
      const loss = {
        before: this.versionOf(commit.parent!, oldName),
        after: this.versionOf(commit.id, newName),
        replaced,
      };
      losses.set(patch, loss);
      times.set(loss, commit.committed);
    }
    return losses.get(patch)!;
  }

  private versionOf(commit: string, name: string): Version {
    return { era: this.commits.eraOf(commit), path: this.commits.repository.pathOf(name) };
  }
}
