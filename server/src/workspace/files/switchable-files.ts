import { diskFileSystem, entriesIn, type FileSystem, type FolderEntry } from "./file-system";

/** Stands for one set of files after another. To a workspace, a switch is a change on the disk. */
export class SwitchableFiles implements FileSystem {
  constructor(public current: FileSystem = diskFileSystem) {}

  stamp(path: string): string | undefined {
    return this.current.stamp(path);
  }

  read(path: string): Uint8Array {
    return this.current.read(path);
  }

  list(folder: string): string[] {
    return this.current.list(folder);
  }

  realPath(path: string): string {
    return this.current.realPath?.(path) ?? path;
  }

  entries(folder: string): FolderEntry[] {
    return entriesIn(this.current, folder);
  }
}
