import { isAbsolute } from "node:path";
import { sourceFileOf } from "../../comments/page/page-file";
import type { SourceFile } from "../../syntax/source-file";
import { releaseSyntax } from "../../syntax/tree/syntax-tree";
import { decodeFile } from "./encoding";
import type { FileSystem } from "./file-system";
import { pathKey } from "./path-key";

/** How much text of files that are not open stays cached between questions. */
const MAX_CACHED_TEXT = 24 * 1024 * 1024;
const MAX_CACHED_FILES = 4000;
const MAX_STAMPS = 20_000;
/** Follows a folder's path, for the names in it. No path holds a NUL. */
const LISTING = "\0list";

/** An input that stands for too many files to be named. Its version never changes. */
export const MANY_FILES = "\0many";

/** For the `pathKey` of each path, what `versionOf` said. */
export type Versions = ReadonlyMap<string, string | undefined>;

interface DiskEntry {
  readonly stamp: string | undefined;
  /** None for a path that is missing or cannot be read as Zig. */
  readonly file: SourceFile | undefined;
  checkedIn: number;
}

interface Stamp {
  readonly stamp: string | undefined;
  checkedIn: number;
  /** Worked out when it is first asked for. */
  realPath?: string;
}

/**
 * Open buffers, and a bounded cache of the files on disk. Within a round, a path is one object.
 * Each path to a file has its own, since Zig finds imports from the path as it is written; but all
 * have the buffer's text, and `keyOf` tells that they are one file.
 */
export class FileStore {
  private readonly opened = new Map<string, SourceFile>();
  /** The same, by `keyOf`. An editor may hold one file under two paths. */
  private readonly buffers = new Map<string, SourceFile[]>();
  private readonly bufferKeys = new WeakMap<SourceFile, string>();
  /** Least recently used first. */
  private readonly onDisk = new Map<string, DiskEntry>();
  /** Of the paths that values are derived from, whether or not they hold Zig. */
  private readonly stamps = new Map<string, Stamp>();
  private readonly serials = new WeakMap<SourceFile, number>();
  private lastSerial = 0;
  private recording: Map<string, string | undefined> | undefined;
  private cachedText = 0;
  private round = 0;

  constructor(private readonly fileSystem: FileSystem) {}

  open(path: string, text: string): SourceFile {
    this.close(path);
    const file = sourceFileOf(path, text);
    file.isOpen = true;
    this.pin(file);
    return file;
  }

  /** Makes a file that was read already the one at its path, whatever the disk says from now on. */
  pin(file: SourceFile): void {
    this.unpin(file.path);
    this.forget(pathKey(file.path));
    const key = pathKey(this.readRealPath(file.path));
    this.opened.set(pathKey(file.path), file);
    this.buffers.set(key, [...(this.buffers.get(key) ?? []), file]);
    this.bufferKeys.set(file, key);
    this.serials.set(file, ++this.lastSerial);
  }

  close(path: string): void {
    const file = this.opened.get(pathKey(path));
    if (file) releaseSyntax(file);
    this.unpin(path);
  }

  /** The same for all paths that lead to one file, through symlinks too. */
  keyOf(path: string): string {
    const open = this.opened.get(pathKey(path));
    return open ? this.bufferKeys.get(open)! : pathKey(this.realPathOf(path));
  }

  realPathOf(path: string): string {
    return (this.stampOf(path).realPath ??= this.readRealPath(path));
  }

  /** The buffer that is open under this path, or else under another that leads to the same file. */
  bufferAt(path: string): SourceFile | undefined {
    const open = this.opened.get(pathKey(path));
    if (open || this.opened.size === 0 || path.endsWith(LISTING)) return open;
    if (this.stampOf(path).stamp === undefined) return undefined;
    return this.buffers.get(this.keyOf(path))?.[0];
  }

  /** The open buffer, or else the file on disk as it was when this round first asked for it. */
  get(path: string): SourceFile | undefined {
    if (this.recording) this.versionOf(path);
    const key = pathKey(path);
    const open = this.opened.get(key);
    if (open) return open;
    let entry = this.onDisk.get(key);
    if (entry?.checkedIn === this.round) return entry.file;
    const stamp = this.versionOf(path);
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
    const buffer = this.bufferAt(path);
    const version = buffer ? this.versionOfBuffer(buffer) : this.stampOf(path).stamp;
    this.recording?.set(pathKey(path), version);
    if (buffer) this.recording?.set(pathKey(buffer.path), version);
    return version;
  }

  /** The names in a folder. What is worked out from them is outdated when one comes or goes. */
  list(folder: string): string[] {
    const names = this.versionOf(folder + LISTING);
    return names ? names.split("/") : [];
  }

  /** The version that a recorded input has now, whatever this round has seen. */
  latestVersionOf(input: string): string | undefined {
    const buffer = this.bufferAt(input);
    return buffer ? this.versionOfBuffer(buffer) : this.readStamp(input);
  }

  /** Makes what is being recorded out of date at once, since what `path` says is not known yet. */
  noteUnsettled(path: string): void {
    this.recording?.set(`${pathKey(path)}\0`, "unsettled");
  }

  noteManyFiles(): void {
    this.recording?.set(MANY_FILES, undefined);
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

  private unpin(path: string): void {
    const file = this.opened.get(pathKey(path));
    if (file === undefined) return;
    this.opened.delete(pathKey(path));
    const key = this.bufferKeys.get(file)!;
    const others = this.buffers.get(key)!.filter((each) => each !== file);
    if (others.length > 0) this.buffers.set(key, others);
    else this.buffers.delete(key);
  }

  private versionOfBuffer(file: SourceFile): string {
    return `open ${this.serials.get(file)} ${file.version}`;
  }

  private readRealPath(path: string): string {
    return (isAbsolute(path) && this.fileSystem.realPath?.(path)) || path;
  }

  private stampOf(path: string): Stamp {
    let known = this.stamps.get(pathKey(path));
    if (known?.checkedIn === this.round) return known;
    const stamp = this.readStamp(path);
    if (stamp === undefined || known?.stamp !== stamp) {
      known = { stamp, checkedIn: 0 };
      this.stamps.set(pathKey(path), known);
    }
    known.checkedIn = this.round;
    return known;
  }

  private readStamp(path: string): string | undefined {
    if (!path.endsWith(LISTING)) return this.fileSystem.stamp(path);
    return this.fileSystem.list(path.slice(0, -LISTING.length)).join("/");
  }

  private read(path: string): SourceFile | undefined {
    try {
      const text = this.bufferAt(path)?.text ?? decodeFile(path, this.fileSystem.read(path));
      return sourceFileOf(path, text);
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
