import { SourceFile } from "../../syntax/source-file";
import { releaseSyntax } from "../../syntax/tree/syntax-tree";
import { decodeSource } from "./encoding";
import type { FileSystem } from "./file-system";
import { pathKey } from "./path-key";

/** How much text of files that are not open stays cached between questions. */
const MAX_CACHED_TEXT = 24 * 1024 * 1024;
const MAX_CACHED_FILES = 4000;
const MAX_STAMPS = 20_000;

/** For the `pathKey` of each path, what `versionOf` said. */
export type Versions = ReadonlyMap<string, string | undefined>;

interface DiskEntry {
  readonly stamp: string | undefined;
  /** None for a path that is missing or cannot be read as Zig. */
  readonly file: SourceFile | undefined;
  checkedIn: number;
}

/** Open buffers, and a bounded cache of the files on disk. Within a round, a path is one object. */
export class FileStore {
  private readonly opened = new Map<string, SourceFile>();
  /** Least recently used first. */
  private readonly onDisk = new Map<string, DiskEntry>();
  /** Of the paths that values are derived from, whether or not they hold Zig. */
  private readonly stamps = new Map<string, { stamp: string | undefined; checkedIn: number }>();
  private readonly serials = new WeakMap<SourceFile, number>();
  private lastSerial = 0;
  private recording: Map<string, string | undefined> | undefined;
  private cachedText = 0;
  private round = 0;

  constructor(private readonly fileSystem: FileSystem) {}

  open(path: string, text: string): SourceFile {
    this.close(path);
    const file = new SourceFile(path, text);
    file.isOpen = true;
    this.pin(file);
    return file;
  }

  /** Makes a file that was read already the one at its path, whatever the disk says from now on. */
  pin(file: SourceFile): void {
    this.forget(pathKey(file.path));
    this.opened.set(pathKey(file.path), file);
    this.serials.set(file, ++this.lastSerial);
  }

  close(path: string): void {
    const file = this.opened.get(pathKey(path));
    if (file) releaseSyntax(file);
    this.opened.delete(pathKey(path));
  }

  /** The open buffer, or else the file on disk as it was when this round first asked for it. */
  get(path: string): SourceFile | undefined {
    if (this.recording) this.versionOf(path);
    const key = pathKey(path);
    const open = this.opened.get(key);
    if (open) return open;
    let entry = this.onDisk.get(key);
    if (entry?.checkedIn === this.round) return entry.file;
    const stamp = this.stampOf(path);
    if (entry === undefined || entry.stamp !== stamp) {
      entry = { stamp, file: stamp === undefined ? undefined : this.read(path), checkedIn: 0 };
    }
    entry.checkedIn = this.round;
    this.forget(key);
    this.onDisk.set(key, entry);
    this.cachedText += entry.file?.text.length ?? 0;
    return entry.file;
  }

  /** Whether there is an open buffer or a regular file. It reads nothing. */
  exists(path: string): boolean {
    return this.versionOf(path) !== undefined;
  }

  /** Changes whenever the buffer or file does. The disk is asked once a round. */
  versionOf(path: string): string | undefined {
    const open = this.opened.get(pathKey(path));
    const version = open ? `open ${this.serials.get(open)} ${open.version}` : this.stampOf(path);
    this.recording?.set(pathKey(path), version);
    return version;
  }

  /** Makes what is being recorded out of date at once, since what `path` says is not known yet. */
  noteUnsettled(path: string): void {
    this.recording?.set(`${pathKey(path)}\0`, "unsettled");
  }

  /** Changes with each round, opening and closing. None while versions must be asked for, to be noted. */
  get moment(): string | undefined {
    if (this.recording) return undefined;
    return `${this.round} ${this.lastSerial} ${this.opened.size}`;
  }

  /** Runs `compute`, and notes the files that it asks about. Recordings nest. */
  record<T>(compute: () => T): { value: T; inputs: Versions } {
    const outer = this.recording;
    const inputs = (this.recording = new Map());
    try {
      return { value: compute(), inputs };
    } finally {
      this.recording = outer;
      if (outer) for (const [path, version] of inputs) outer.set(path, version);
    }
  }

  /** Makes `get` look at the disk again, and trims the cache. */
  startRound(): void {
    for (const [key, entry] of this.onDisk) {
      const isOver = this.cachedText > MAX_CACHED_TEXT || this.onDisk.size > MAX_CACHED_FILES;
      // What the last question needed stays, or each hover on a huge import would read it anew.
      if (!isOver || entry.checkedIn === this.round) break;
      this.forget(key);
    }
    if (this.stamps.size > MAX_STAMPS) this.stamps.clear();
    this.round++;
  }

  private stampOf(path: string): string | undefined {
    let known = this.stamps.get(pathKey(path));
    if (known?.checkedIn !== this.round) {
      known = { stamp: this.fileSystem.stamp(path), checkedIn: this.round };
      this.stamps.set(pathKey(path), known);
    }
    return known.stamp;
  }

  private read(path: string): SourceFile | undefined {
    try {
      return new SourceFile(path, decodeSource(this.fileSystem.read(path)));
    } catch {
      // An import that cannot be read is the compiler's to report; to us it is unknown.
      return undefined;
    }
  }

  private forget(key: string): void {
    this.cachedText -= this.onDisk.get(key)?.file?.text.length ?? 0;
    this.onDisk.delete(key);
  }
}
