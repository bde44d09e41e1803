import { basename } from "node:path";
import type { Member } from "../syntax/outline";
import { SourceFile } from "../syntax/source-file";
import { decodeSource } from "../workspace/files/encoding";
import { isBelow } from "../workspace/files/folders";
import type { PastWorkspace } from "./past-workspace";
import { atCommit } from "./git/commit-files";
import { RecentlyUsed } from "./recently-used";
import type { Repositories } from "./git/repositories";
import type { Repository, Revision } from "./git/repository";
import type { Workspace } from "../workspace/workspace";
import { counterpartOf } from "./counterpart";
import { MIN_KEPT, shareKept } from "./moved-file";
import type { Era, Trail } from "./past";

const MAX_TRAILS = 200;
const MAX_RENAMES = 4;
/** How many deleted files a new one is compared with. */
const MAX_MOVED = 200;

/** The commits of one repository, up to one head. */
export class Commits {
  private readonly trails = new RecentlyUsed<Promise<Trail | undefined>>(MAX_TRAILS);
  private zigFiles: Promise<string[]> | undefined;

  constructor(
    private readonly present: Workspace,
    private readonly past: PastWorkspace,
    private readonly repositories: Repositories,
    readonly repository: Repository,
    readonly head: string,
  ) {}

  eraOf({ commit, path }: Revision): Era {
    const moment = atCommit(this.repositories, this.repository, commit, this.present.fileSystem);
    const attempt = <T>(work: () => Promise<T>): Promise<T | undefined> =>
      this.repositories.attempt(this.repository.root, work);
    return {
      path,
      commit,
      ask: (question) => attempt(() => this.past.ask(moment, path, question)),
      follow: (member, today) => {
        const key = `${commit} ${member.file.path} ${member.start} ${today}`;
        const trail = this.trails.get(key) ?? attempt(() => this.follow(member, today, commit));
        return this.trails.set(key, trail);
      },
    };
  }

  /** The file as the head has it, under its old name if a move is not yet committed. */
  async committedVersionOf(path: string): Promise<SourceFile | undefined> {
    return (await this.fileAt({ commit: this.head, path })) ?? this.movedTo(path);
  }

  async filesDeclaring(name: string, commit: string): Promise<string[]> {
    const { repositories, repository } = this;
    const search = (): Promise<string[]> => repository.filesDeclaring(name, commit);
    return (await repositories.attempt(repository.root, search)) ?? [];
  }

  /** Two neighbouring versions differ little, so a successor is far clearer there than across years. */
  private async follow(member: Member, path: string, since: string): Promise<Trail | undefined> {
    const committed = await this.committedVersionOf(path);
    const revision = { commit: this.head, path: committed?.path ?? path };
    let trail: Trail | undefined;
    for (let latest = member, renames = 0; renames < MAX_RENAMES; renames++) {
      const atHead = committed && counterpartOf(latest, committed);
      if (atHead?.name === latest.name) return { latest: atHead, commit: trail?.commit };
      const step = await this.lossOfName(latest, revision, since);
      if (step === undefined) break;
      trail = {
        latest: step.next ?? step.last,
        commit: trail?.commit ?? step.commit,
        isRemoved: !step.next,
      };
      if (step.next === undefined) break;
      [latest, since] = [step.next, step.commit];
    }
    return trail;
  }

  /** The latest commit that took the member's name from the file, with the member on both sides of it. */
  private async lossOfName(
    member: Member,
    file: Revision,
    since: string,
  ): Promise<{ commit: string; last: Member; next: Member | undefined } | undefined> {
    if (!isBelow(this.repository.root, file.path)) return undefined;
    for (const change of await this.repository.changesTo(file, member.name, since)) {
      const before = await this.fileAt(change.before);
      const last = before && counterpartOf(member, before);
      if (last?.name !== member.name) continue;
      const after = await this.fileAt(change.after);
      const next = after && counterpartOf(last, after);
      if (next?.name !== member.name) return { commit: change.after.commit, last, next };
    }
    return undefined;
  }

  private async fileAt({ commit, path }: Revision): Promise<SourceFile | undefined> {
    const moment = atCommit(this.repositories, this.repository, commit, this.present.fileSystem);
    const loads: Promise<unknown>[] = [];
    const files = moment((loading) => loads.push(loading));
    files.stamp(path);
    await Promise.all(loads);
    try {
      return new SourceFile(path, decodeSource(files.read(path)));
    } catch {
      return undefined;
    }
  }

  private async movedTo(path: string): Promise<SourceFile | undefined> {
    const { files } = this.present;
    this.zigFiles ??= this.repository.zigFilesAt(this.head);
    const deleted = (await this.zigFiles).filter((each) => !files.exists(each));
    const namesakes = deleted.filter((each) => basename(each) === basename(path));
    if (deleted.length === 0) return undefined;
    const keptIn = shareKept(files.get(path)?.text);
    let best: { file: SourceFile; kept: number } | undefined;
    for (const each of [...new Set([...namesakes, ...deleted])].slice(0, MAX_MOVED)) {
      const file = await this.fileAt({ commit: this.head, path: each });
      const kept = keptIn(file?.text);
      if (file && kept >= MIN_KEPT && kept > (best?.kept ?? 0)) best = { file, kept };
      if (best && namesakes.includes(each) && namesakes.length === 1) break;
    }
    return best?.file;
  }
}
