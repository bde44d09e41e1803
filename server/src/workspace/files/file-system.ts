import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Stats,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { MAX_FILE_SIZE } from "../../syntax/limits";

/** All that the core asks of the disk. */
export interface FileSystem {
  /** Changes whenever the file does. Undefined for anything but a regular file. */
  stamp(path: string): string | undefined;
  /** Throws an error whose message names the cause. */
  read(path: string): Uint8Array;
  /** The names in a folder; none if it cannot be read. */
  list(folder: string): string[];
  /** An absolute path with its symlinks followed, as far as it exists. Absent where there are none. */
  realPath?(path: string): string;
  /** As `list`, with the real folders marked, and it throws the cause. Absent where there are no symlinks. */
  entries?(folder: string): FolderEntry[];
}

export interface FolderEntry {
  readonly name: string;
  /** A symlink is `other`, wherever it leads. */
  readonly kind: "file" | "folder" | "other";
}

export const diskFileSystem: FileSystem = {
  stamp(path) {
    const stats = statOrUndefined(path);
    return stats?.isFile()
      ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}`
      : undefined;
  },

  read(path) {
    // Opening a pipe would otherwise wait for a writer.
    const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    try {
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) throw new Error("it is not a regular file");
      if (stats.size > MAX_FILE_SIZE)
        throw new Error(`it is larger than ${MAX_FILE_SIZE >> 20} MiB`);
      return readFileSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  },

  list(folder) {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  },

  realPath,

  entries: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other",
    })),
};

/** With the part that does not exist as it is written. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

function statOrUndefined(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** For a file that one can do without: empty if it is missing or cannot be read. */
export function readIfThere(fileSystem: FileSystem, path: string): string {
  try {
    return fileSystem.stamp(path) ? new TextDecoder().decode(fileSystem.read(path)) : "";
  } catch {
    return "";
  }
}

export function entriesIn(fileSystem: FileSystem, folder: string): FolderEntry[] {
  const kindOf = (name: string): FolderEntry["kind"] =>
    fileSystem.stamp(join(folder, name)) === undefined ? "folder" : "file";
  return (
    fileSystem.entries?.(folder) ??
    fileSystem.list(folder).map((name) => ({ name, kind: kindOf(name) }))
  );
}

/** In a work tree that is not the first, and in a submodule, `.git` is a file. */
export function isRepository(fileSystem: FileSystem, folder: string): boolean {
  const git = join(folder, ".git");
  return fileSystem.stamp(git) !== undefined || fileSystem.list(git).length > 0;
}
