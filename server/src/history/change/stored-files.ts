import { diskFileSystem } from "../../workspace/files/file-system";
import { GitError } from "../git/git";
import { isTextOf, type ListedFile } from "../git/listings";

/** Gets at what git stores: on the disk where that has the same, since most files do. */
export class StoredFiles {
  /** Set once a file that was asked for could not be had. An answer that read on without it is void. */
  failure: GitError | undefined;
  private readonly verdicts = new Map<string, boolean>();
  private readonly blobs = new Map<string, Buffer>();

  constructor(private readonly explain: (missing: ListedFile) => string) {}

  /** Whether the work tree has this very text, line ends aside, which git may have converted. */
  isOnDisk({ path, id }: ListedFile): boolean {
    const key = `${id} ${path}`;
    if (!this.verdicts.has(key)) this.verdicts.set(key, holds(path, id));
    return this.verdicts.get(key)!;
  }

  /** Has one git read them all, which spares `read` a process for each. */
  async load(files: readonly ListedFile[]): Promise<void> {
    await Promise.all(
      files.map(async (file) => {
        try {
          const bytes = await file.repository.objects.blob(file.id);
          if (bytes) return void this.blobs.set(file.id, bytes);
        } catch (error) {
          if (!(error instanceof GitError)) throw error;
        }
        // One missing object can end that git, and fail the requests behind it too.
        this.read(file);
      }),
    );
  }

  read(file: ListedFile): Uint8Array {
    const { id, path, repository } = file;
    if (this.isOnDisk(file)) return diskFileSystem.read(path);
    if (this.failure) throw this.failure;
    try {
      if (!this.blobs.has(id))
        this.blobs.set(id, repository.git.runNow(repository.root, ["cat-file", "blob", id]));
      return this.blobs.get(id)!;
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      throw (this.failure = new GitError(`${this.explain(file)} (git says: ${error.message})`));
    }
  }
}

function holds(path: string, id: string): boolean {
  try {
    const { buffer, byteOffset, length } = diskFileSystem.read(path);
    return isTextOf(id, Buffer.from(buffer, byteOffset, length));
  } catch {
    return false;
  }
}
