import { isAbsolute } from "node:path";
import { sourceFileOf } from "../../comments/page/page-file";
import type { SourceFile } from "../../syntax/source-file";
import { releaseSyntax } from "../../syntax/tree/syntax-tree";
import { Buffers, versionOfBuffer, type OpenFile } from "./buffers";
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
  private readonly buffers = new Buffers();
  /** Least recently used first. */
  private readonly onDisk = new Map<string, DiskEntry>();
  /** Of the paths that values are derived from, whether or not they hold Zig. */
  private readonly stamps = new Map<string, Stamp>();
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
    this.forget(pathKey(file.path));
    this.buffers.add(file, pathKey(this.readRealPath(file.path)));
  }

  close(path: string): void {
    const file = this.buffers.at(path)?.file;
    if (file) releaseSyntax(file);
    this.buffers.remove(path);
  }

  /** The same for all paths that lead to one file, through symlinks too. */
  keyOf(path: string): string {
    return this.buffers.at(path)?.key ?? pathKey(this.realPathOf(path));
  }

  realPathOf(path: string): string {
    return (this.stampOf(path).realPath ??= this.readRealPath(path));
  }

  /** The buffer that is open under this path, or else under another that leads to the same file. */
  bufferAt(path: string): SourceFile | undefined {
    return (this.buffers.at(path) ?? this.bufferBehind(path, this.stampOf(path)))?.file;
  }

  /** The open buffer, or else the file on disk as it was when this round first asked for it. */
  get(path: string): SourceFile | undefined {
    if (this.recording) this.versionOf(path);
    const key = pathKey(path);
    const open = this.buffers.at(path);
    if (open) return open.file;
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
    const own = this.buffers.at(path);
    const known = own ? undefined : this.stampOf(path);
    const buffer = own ?? this.bufferBehind(path, known!);
    const version = buffer ? versionOfBuffer(buffer) : known!.stamp;
    this.recording?.set(pathKey(path), version);
    if (buffer && !own) this.recording?.set(pathKey(buffer.file.path), version);
    return version;
  }

  /** The names in a folder. What is worked out from them is outdated when one comes or goes. */
  list(folder: string): string[] {
    const names = this.versionOf(folder + LISTING);
    return names ? names.split("/") : [];
  }

  /** The version that a recorded input has now, whatever this round has seen. */
  latestVersionOf(input: string): string | undefined {
    const buffer = this.buffers.at(input) ?? this.bufferBehind(input, this.stampOf(input));
    return buffer ? versionOfBuffer(buffer) : this.readStamp(input);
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
    return `${this.round} ${this.buffers.state}`;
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

  /** The buffer that is open under another path to the same file. */
  private bufferBehind(path: string, known: Stamp): OpenFile | undefined {
    if (known.stamp === undefined || this.buffers.isEmpty || path.endsWith(LISTING))
      return undefined;
    return this.buffers.withKey(pathKey((known.realPath ??= this.readRealPath(path))));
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
