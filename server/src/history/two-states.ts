import { basename } from "node:path";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";
import { declaredIn, namesOnlyIn } from "./declared-names";
import { MIN_KEPT, shareKept } from "./moved-file";
import type { Era, Loss, Origin, Past } from "./past";
import { PastWorkspace, type Moment } from "./past-workspace";

/** How many deleted files a new one is compared with. */
const MAX_MOVED = 200;

export interface Difference {
  /** The commit whose files the earlier state has. */
  readonly commit?: string;
  /** The Zig files that have been changed, moved or deleted since, by their paths then. */
  readonly paths: readonly string[];
}

export function pastSince(
  present: Workspace,
  before: Moment,
  { commit, paths }: Difference,
): Promise<PastSince> {
  return PastSince.of(present, new PastWorkspace(present).eraOf(before, commit), paths);
}

/** The past that consists of one earlier state, and of all that differs between it and today. */
export class PastSince implements Past {
  private readonly losses = new Map<string, Loss[]>();
  private readonly deleted: SourceFile[] = [];
  private readonly earlier = new WeakMap<SourceFile, Promise<SourceFile | undefined>>();

  private constructor(private readonly era: Era) {}

  static async of(present: Workspace, era: Era, paths: readonly string[]): Promise<PastSince> {
    const past = new PastSince(era);
    for (const path of paths) {
      const old = await era.read(path);
      if (old === undefined) continue;
      const now = await present.answer(() => present.files.get(path));
      if (now === undefined && past.deleted.length < MAX_MOVED) past.deleted.push(old);
      const loss = { before: { era, path } };
      for (const name of namesOnlyIn(declaredIn(old), declaredIn(now)))
        if (!past.losses.get(name)?.push(loss)) past.losses.set(name, [loss]);
    }
    return past;
  }

  /** A file that holds none of these words has no mention that the difference made stale. */
  get namesLost(): ReadonlySet<string> {
    return new Set(this.losses.keys());
  }

  lossesOf(name: string): readonly Loss[] {
    return this.losses.get(name) ?? [];
  }

  async originOf(file: SourceFile): Promise<Origin> {
    const { path } = (await this.earlierVersionOf(file)) ?? file;
    return { versions: [{ era: this.era, path }], paths: new Set([path]), mayFollow: () => true };
  }

  /** The file as it was, under its old name if it has moved. `path` is another that leads to it. */
  earlierVersionOf(file: SourceFile, path = file.path): Promise<SourceFile | undefined> {
    if (!this.earlier.has(file))
      this.earlier.set(
        file,
        this.era.read(path).then((old) => old ?? this.movedTo(file)),
      );
    return this.earlier.get(file)!;
  }

  private movedTo({ path, text }: SourceFile): SourceFile | undefined {
    if (this.deleted.length === 0) return undefined;
    const keptIn = shareKept(text);
    const isNamesake = (file: SourceFile): number => Number(basename(file.path) === basename(path));
    return this.deleted
      .map((file) => ({ file, kept: keptIn(file.text) }))
      .filter(({ kept }) => kept >= MIN_KEPT)
      .sort((a, b) => isNamesake(b.file) - isNamesake(a.file) || b.kept - a.kept)[0]?.file;
  }
}
