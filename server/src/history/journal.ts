import { SourceFile } from "../syntax/source-file";
import { syntaxErrorIn } from "../syntax/tree/syntax-error";
import type { Workspace } from "../workspace/workspace";
import { Arrivals } from "./arrivals";
import { declaredIn, namesOnlyIn, type Declared } from "./declared-names";
import type { Moment } from "./past-workspace";
import { RecentlyUsed } from "./recently-used";

/** In characters, for the files that are watched and again for their earlier texts. */
const MAX_TEXT = 16 * 1024 * 1024;
/** Bounds the number of entries too. */
const ENTRY_WEIGHT = 8 * 1024;

/** A change after which a file no longer declared some names. */
export interface Entry {
  readonly path: string;
  readonly names: ReadonlySet<string>;
  /** Those of `names` that the file had gained while it was watched, and whether its docs had each by then. */
  readonly latecomers: ReadonlyMap<string, boolean>;
  /** Of that file, just before it. */
  readonly text: string;
  /** All files, likewise. */
  readonly before: Moment;
  /** Changes that were noticed together share one. */
  readonly turn: number;
}

interface Watched {
  /** The last text that was not broken. */
  readonly text: string;
  /** Worked out when first needed. */
  counts?: Declared;
  readonly arrivals: Arrivals;
  /** What the file store said when the file was last looked at. */
  version: string | undefined;
}

/** The editor's own history: the text of a file before each change that took a declaration from it. */
export class Journal {
  private readonly watched = new RecentlyUsed<Watched>(MAX_TEXT);
  /** Oldest first. */
  private readonly entries: Entry[] = [];
  private turn = 0;

  constructor(private readonly workspace: Workspace) {}

  /** Notes the file's changes from now on. It reads nothing but the text. */
  watch({ path, text }: SourceFile): void {
    if (this.watched.get(path) === undefined)
      this.keep(path, { text, arrivals: new Arrivals(), version: "" });
  }

  /** Latest first. */
  entriesOf(names: readonly string[]): Entry[] {
    return this.entries.filter((entry) => names.some((name) => entry.names.has(name))).reverse();
  }

  /** Latest first. */
  entriesIn(path: string): Entry[] {
    return this.entries.filter((entry) => this.isOf(entry, path)).reverse();
  }

  /** Whether the declaration that lost `name` may be older than a mention of it in the file at `path`. */
  predates(entry: Entry, name: string, path: string): boolean {
    const wasMentioned = entry.latecomers.get(name);
    return (
      entry.names.has(name) &&
      (wasMentioned === undefined || (!wasMentioned && this.isOf(entry, path)))
    );
  }

  /** Looks for changes, a file in each step. The steps must run within questions. */
  *catchUp(): Generator<[]> {
    const { files } = this.workspace;
    const turn = ++this.turn;
    for (const [path, watched] of this.watched.all()) {
      const version = files.versionOf(path);
      if (version !== watched.version) this.compare(path, watched, files.get(path), turn);
      watched.version = version;
      yield [];
    }
  }

  private compare(path: string, old: Watched, file: SourceFile | undefined, turn: number): void {
    if (file?.text === old.text) {
      // The outline of an open file is at hand now, and would cost a scan after the next key.
      if (file.isOpen) old.counts ??= declaredIn(file);
      return;
    }
    if (file?.refusal || file?.segments.some(({ brokenAt }) => brokenAt !== undefined)) return;
    const counts = declaredIn(file);
    const earlier = (old.counts ??= declaredIn(new SourceFile(path, old.text)));
    const names = namesOnlyIn(earlier, counts);
    if (names.size > 0 && file && syntaxErrorIn(file)) return;
    const latecomers = old.arrivals.follow(earlier, counts, old.text);
    if (names.size > 0)
      this.add({ turn, path, text: old.text, names, latecomers, before: this.momentBefore(turn) });
    this.keep(path, {
      text: file?.text ?? "",
      counts,
      arrivals: old.arrivals,
      version: this.workspace.files.versionOf(path),
    });
  }

  private isOf(entry: Entry, path: string): boolean {
    const { files } = this.workspace;
    return files.keyOf(entry.path) === files.keyOf(path);
  }

  private keep(path: string, watched: Watched): void {
    this.watched.set(path, watched, watched.text.length + ENTRY_WEIGHT);
  }

  private add(entry: Entry): void {
    this.entries.push(entry);
    let weight = 0;
    const lastDropped = this.entries.findLastIndex(
      ({ text }) => (weight += text.length + ENTRY_WEIGHT) > MAX_TEXT,
    );
    this.entries.splice(0, lastDropped + 1);
  }

  /** A file that has lost nothing since then stands for itself as it is now. */
  private momentBefore(turn: number): Moment {
    const { files, fileSystem } = this.workspace;
    const entryOf = (path: string): Entry | undefined =>
      this.entries.find((entry) => entry.turn >= turn && this.isOf(entry, path));
    return () => ({
      stamp: (path) => (entryOf(path) ? `turn ${entryOf(path)!.turn}` : files.versionOf(path)),
      read(path) {
        const text =
          entryOf(path)?.text ?? (path.endsWith(".zig") ? files.get(path)?.text : undefined);
        return text === undefined ? fileSystem.read(path) : Buffer.from(text);
      },
      list: (folder) => fileSystem.list(folder),
    });
  }
}
