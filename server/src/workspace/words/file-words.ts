import type { Surroundings } from "../surroundings";
import { WordSet, type Reading } from "./word-set";

const MAX_CACHED_FILES = 30_000;

interface Entry {
  readonly version: string;
  readonly size: number;
  readonly words: WordSet;
}

/** The words of files and open buffers, each kept for as long as its text is unchanged. */
export class FileWords {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly disk: Pick<Surroundings, "files" | "fileSystem">) {}

  *of(path: string, ofZig: Reading): Generator<[], Entry | undefined> {
    const { entries } = this;
    const reading = /\.(zig|zon)$/.test(path) ? ofZig : "text";
    const key = `${reading} ${path}`;
    const version = this.disk.files.versionOf(path);
    if (version === undefined) return undefined;
    if (entries.get(key)?.version === version) return entries.get(key);
    const bytes = this.read(path, version);
    const found = { version, size: bytes.length, words: yield* WordSet.of(bytes, reading) };
    if (entries.size >= MAX_CACHED_FILES) entries.clear();
    entries.set(key, found);
    return found;
  }

  /** A file on disk is read past the file cache, which a project would fill. */
  private read(path: string, version: string): Uint8Array {
    const { files, fileSystem } = this.disk;
    if (version !== fileSystem.stamp(path)) return Buffer.from(files.get(path)?.text ?? "");
    try {
      return fileSystem.read(path);
    } catch {
      return new Uint8Array();
    }
  }
}
