import { setImmediate } from "node:timers/promises";
import { SourceFile } from "../syntax/source-file";
import { decodeSource } from "../workspace/files/encoding";
import type { Workspace } from "../workspace/workspace";
import { atCommit } from "./git/commit-files";
import { filesOfCommit, isTextOf, type ListedFile } from "./git/listings";
import type { Repositories } from "./git/repositories";
import type { Repository } from "./git/repository";
import type { Era } from "./past";
import type { PastWorkspace } from "./past-workspace";
import { RecentlyUsed } from "./recently-used";
import { PastSince } from "./two-states";

const MAX_ERAS = 2000;
/** In characters. */
const MAX_OLD_TEXT = 4 * 1024 * 1024;
/** How many files are compared before other work gets a turn. */
const BATCH = 20;

/** The commits of one repository, up to one head. */
export class Commits {
  private readonly eras = new RecentlyUsed<Era>(MAX_ERAS);
  private readonly files = new RecentlyUsed<SourceFile>(MAX_OLD_TEXT);
  private listed: Promise<ListedFile[]> | undefined;
  /** For each committed file, its version today and whether that differs. */
  private readonly compared = new Map<string, { version?: string; isChanged: boolean }>();
  private uncommitted: Promise<PastSince> | undefined;

  constructor(
    private readonly present: Workspace,
    private readonly past: PastWorkspace,
    private readonly repositories: Repositories,
    readonly repository: Repository,
    /** The commit that is checked out, and the one that is being merged into it, if any. */
    readonly heads: readonly [string, ...string[]],
  ) {}

  eraOf(commit: string): Era {
    const { repositories, repository } = this;
    const known = this.eras.get(commit);
    if (known) return known;
    const moment = atCommit(repositories, repository, commit, this.present.fileSystem);
    const attempt = <T>(work: () => Promise<T>): Promise<T | undefined> =>
      repositories.attempt(repository.root, work);
    // Two versions of a file are often read side by side, and the past workspace holds only one.
    const read = async (path: string): Promise<SourceFile | undefined> => {
      const loads: Promise<unknown>[] = [];
      const files = moment((loading) => loads.push(loading));
      files.stamp(path);
      await Promise.all(loads);
      const stamp = files.stamp(path);
      if (stamp === undefined) return undefined;
      const key = `${stamp} ${path}`;
      try {
        const file = this.files.get(key) ?? new SourceFile(path, decodeSource(files.read(path)));
        return this.files.set(key, file, file.text.length);
      } catch {
        return undefined;
      }
    };
    return this.eras.set(commit, {
      commit,
      ask: (path, question) => attempt(() => this.past.ask(moment, path, question)),
      read: (path) => attempt(() => read(path)),
    });
  }

  /** What has changed since the head, as of now. Git is not asked: it would run the repository's filters. */
  async sinceHead(): Promise<PastSince> {
    const { present, compared } = this;
    const [head] = this.heads;
    const listed = (await this.list()).filter(
      ({ kind, path }) => kind === "file" && path.endsWith(".zig"),
    );
    for (let start = 0; start < listed.length; start += BATCH) {
      await setImmediate();
      await present.answer(() => {
        for (const { path, id } of listed.slice(start, start + BATCH)) {
          const version = present.files.versionOf(path);
          if (compared.has(path) && compared.get(path)!.version === version) continue;
          const text = present.files.get(path)?.text;
          compared.set(path, {
            version,
            isChanged: text === undefined || !isTextOf(id, Buffer.from(text)),
          });
          this.uncommitted = undefined;
        }
      });
    }
    const paths = [...compared].flatMap(([path, { isChanged }]) => (isChanged ? path : []));
    return (this.uncommitted ??= PastSince.of(present, this.eraOf(head), paths));
  }

  async hasSubmodules(): Promise<boolean> {
    return (await this.list()).some(({ kind }) => kind === "submodule");
  }

  private list(): Promise<ListedFile[]> {
    return (this.listed ??= filesOfCommit(this.repository, this.heads[0]));
  }
}
