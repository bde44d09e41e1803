import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { temporaryBeside } from "./temporary-files";

const MAX_WAIT_MS = 5000;
const RETRY_MS = 50;
const OWNER_MAY_WRITE = 0o200;

/**
 * Writes a file that was read as `before`, whole or not at all. It keeps its permissions, owner and
 * links. One that is read-only, or has been saved since, is refused.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  stageFile(path, after, before).commit();
}

export interface StagedFile {
  commit(): void;
  discard(): void;
}

/** The part of `replaceFile` that can run out of space or rights. The file is unchanged until `commit`. */
export function stageFile(
  path: string,
  contents: string | Uint8Array,
  before?: Uint8Array,
): StagedFile {
  const target = existsSync(path) ? realpathSync(path) : path;
  const old = statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  // Root may write any file, but the mode still says what its owner wants.
  if (old && (old.mode & OWNER_MAY_WRITE) === 0) throw new Error("it is read-only");
  if (old) accessSync(target, constants.W_OK);

  const temporary = temporaryBeside(target);
  const discard = (): void => rmSync(temporary, { force: true });
  const descriptor = openSync(temporary, "wx", old ? 0o600 : 0o666);
  const orDiscard = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      discard();
      throw error;
    }
  };
  let canTakeItsPlace = true;
  orDiscard(() => {
    try {
      writeFileSync(descriptor, contents);
      if (old) {
        canTakeItsPlace = old.nlink <= 1 && copiesAccess(old, descriptor);
        fsyncSync(descriptor);
      }
    } finally {
      closeSync(descriptor);
    }
  });
  const assertUnchanged = (): void => {
    if (before && !readFileSync(target).equals(before))
      throw new Error("it was changed after it was read. Run the command again");
  };
  const commit = (): void => {
    if (canTakeItsPlace) return renameWhenFree(temporary, target, assertUnchanged);
    // The staged copy has shown that there is room, and now gives that room up.
    discard();
    assertUnchanged();
    overwrite(target, Buffer.from(contents));
  };
  return { commit: () => orDiscard(commit), discard };
}

/** For a file whose other names or owner a new one would lose. A failure puts the old text back. */
function overwrite(path: string, contents: Buffer): void {
  const old = readFileSync(path);
  const write = (bytes: Buffer): void => {
    // Not truncated first, so that the old text keeps its room on the disk.
    writeFileSync(path, bytes, { flag: "r+" });
    truncateSync(path, bytes.length);
  };
  try {
    write(contents);
  } catch (error) {
    write(old);
    throw error;
  }
}

/** Windows replaces no file that is open, and scanners, indexers and compilers open them briefly. */
function renameWhenFree(from: string, to: string, beforeEachTry: () => void): void {
  for (let waited = 0; ; waited += RETRY_MS) {
    try {
      beforeEachTry();
      return renameSync(from, to);
    } catch (cause) {
      const { code = "" } = cause as NodeJS.ErrnoException;
      if (process.platform !== "win32" || !["EPERM", "EBUSY", "EACCES"].includes(code)) throw cause;
      if (waited >= MAX_WAIT_MS) throw new Error("another program has it open", { cause });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** False where the owner or the group cannot be given: only root may give a file away. */
function copiesAccess(old: Stats, descriptor: number): boolean {
  try {
    const { uid, gid } = fstatSync(descriptor);
    if (uid !== old.uid || gid !== old.gid) fchownSync(descriptor, old.uid, old.gid);
    fchmodSync(descriptor, old.mode & 0o7777);
    return true;
  } catch {
    return false;
  }
}
