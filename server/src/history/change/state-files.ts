import { basename, dirname, join } from "node:path";
import { isPagePath } from "../../comments/page/page-file";
import {
  diskFileSystem as disk,
  entriesIn,
  type FileSystem,
  type FolderEntry,
} from "../../workspace/files/file-system";
import { isCode } from "../../workspace/words/project-files";
import type { ListedFile } from "../git/listings";
import { keyOf } from "./key";
import type { StoredFiles } from "./stored-files";

export function isSourceOrPage(path: string): boolean {
  return path.endsWith(".zig") || isPagePath(path);
}

/** The files that rules read as a matter of course. Those of other languages are read on demand. */
export function isJudged(path: string): boolean {
  return isSourceOrPage(path) || /\.zon$|[\\/](zig-doc-lsp\.json|\.gitignore)$/i.test(path);
}

/**
 * The files of a commit or of the index, laid over the disk. Unlike `atCommit`, it never waits, and
 * a file that the disk has unchanged keeps the disk's stamp: a workspace that is set from one state
 * to the other reads anew only what differs. What git ignores, and all outside it, is the disk's.
 */
export class StateFiles implements FileSystem {
  private readonly realPaths = new Map<string, string>();
  private folders: Map<string, Map<string, FolderEntry>> | undefined;

  constructor(
    /** By `keyOf`, as is the next. */
    private readonly files: ReadonlyMap<string, ListedFile>,
    /** The paths that are missing unless `files` has them. */
    private readonly governed: ReadonlySet<string>,
    private readonly stored: StoredFiles,
  ) {}

  stamp(path: string): string | undefined {
    const found = this.find(path);
    if (found === "missing") return undefined;
    if (found === "disk") return disk.stamp(path);
    // A walk asks for each file's stamp, and must not have to read every image for it.
    const isRead = isJudged(found.path) || isCode(found.path);
    return isRead && this.stored.isOnDisk(found) ? disk.stamp(path) : found.id;
  }

  read(path: string): Uint8Array {
    const found = this.find(path);
    if (found === "missing") throw new Error("git does not have it");
    return found === "disk" ? disk.read(path) : this.stored.read(found);
  }

  list(folder: string): string[] {
    try {
      return this.entries(folder).map(({ name }) => name);
    } catch {
      return [];
    }
  }

  entries(folder: string): FolderEntry[] {
    const real = this.realPath(folder);
    const listed = (this.folders ??= foldersOf(this.files.values())).get(keyOf(real));
    const isGone = listed !== undefined && disk.list(folder).length === 0;
    const others = (isGone ? [] : entriesIn(disk, folder)).filter(
      ({ name, kind }) =>
        !listed?.has(keyOf(name)) &&
        (kind === "folder" || !this.governed.has(keyOf(join(real, name)))),
    );
    return [...(listed?.values() ?? []), ...others].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  realPath(path: string): string {
    if (this.files.get(keyOf(path))?.kind === "file") return path;
    if (!this.realPaths.has(path)) this.realPaths.set(path, disk.realPath!(path));
    return this.realPaths.get(path)!;
  }

  private find(path: string): ListedFile | "missing" | "disk" {
    const at = (key: string): ListedFile | "missing" | undefined => {
      const file = this.files.get(key);
      if (file === undefined) return this.governed.has(key) ? "missing" : undefined;
      return file.kind === "file" ? file : undefined;
    };
    return at(keyOf(path)) ?? at(keyOf(this.realPath(path))) ?? "disk";
  }
}

function foldersOf(files: Iterable<ListedFile>): Map<string, Map<string, FolderEntry>> {
  const kinds = { file: "file", symlink: "other", folder: "folder", submodule: "folder" } as const;
  const folders = new Map<string, Map<string, FolderEntry>>();
  function add(path: string, kind: FolderEntry["kind"]): void {
    const [folder, name] = [dirname(path), basename(path)];
    if (folder === path) return;
    if (!folders.has(keyOf(folder))) {
      folders.set(keyOf(folder), new Map());
      add(folder, "folder");
    }
    folders.get(keyOf(folder))!.set(keyOf(name), { name, kind });
  }
  for (const { path, kind } of files) add(path, kinds[kind]);
  return folders;
}
