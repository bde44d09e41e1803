import { join } from "node:path";
import { Derived } from "../files/derived";
import type { FileStore } from "../files/file-store";
import { foldersFrom } from "../files/folders";

const NAMING = /(?:\.add(?:Anonymous)?Import\(|\.addOptions\(|\.name\s*=)\s*"([^"\n]+\.zig)"/g;

/**
 * The names ending in `.zig` that a `build.zig` may give a module. It searches the text, since
 * every relative import asks, and none should wait for the script to be read.
 */
export class NamesLikeFiles {
  private readonly byFolder: Derived<ReadonlySet<string>>;

  constructor(files: FileStore) {
    const byScript = new Derived(files, (path) =>
      [...(files.get(path)?.text ?? "").matchAll(NAMING)].map((match) => match[1]!),
    );
    this.byFolder = new Derived(files, (start) => {
      const scripts = foldersFrom(start).map((folder) => join(folder, "build.zig"));
      return new Set(scripts.flatMap((path) => (files.exists(path) ? byScript.get(path) : [])));
    });
  }

  has(folder: string, name: string): boolean {
    return this.byFolder.get(folder).has(name);
  }
}
