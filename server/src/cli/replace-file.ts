import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";

const MAX_WAIT_MS = 5000;
const RETRY_MS = 50;

let serial = 0;

/**
 * Writes a file whole or not at all. One that exists keeps its permissions and owner, and a symlink
 * stays one: its target is replaced. A read-only file is refused.
 */
export function replaceFile(path: string, contents: string | Uint8Array): void {
  stageFile(path, contents).commit();
}

export interface StagedFile {
  commit(): void;
  discard(): void;
}

/** The part of `replaceFile` that can run out of space or rights. The file is unchanged until `commit`. */
export function stageFile(path: string, contents: string | Uint8Array): StagedFile {
  const target = existsSync(path) ? realpathSync(path) : path;
  const old = statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  if (old) accessSync(target, constants.W_OK);

  const temporary = join(
    dirname(target),
    `.zig-doc-lsp-${process.pid}-${Date.now()}-${serial++}.tmp`,
  );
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
  orDiscard(() => {
    try {
      writeFileSync(descriptor, contents);
      if (old) {
        copyAccess(old, descriptor);
        fsyncSync(descriptor);
      }
    } finally {
      closeSync(descriptor);
    }
  });
  return { commit: () => orDiscard(() => renameWhenFree(temporary, target)), discard };
}

/** Windows replaces no file that is open, and scanners, indexers and compilers open them briefly. */
function renameWhenFree(from: string, to: string): void {
  for (let waited = 0; ; waited += RETRY_MS) {
    try {
      return renameSync(from, to);
    } catch (cause) {
      const { code = "" } = cause as NodeJS.ErrnoException;
      if (process.platform !== "win32" || !["EPERM", "EBUSY", "EACCES"].includes(code)) throw cause;
      if (waited >= MAX_WAIT_MS) throw new Error("another program has it open", { cause });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

function copyAccess(old: Stats, descriptor: number): void {
  try {
    fchownSync(descriptor, old.uid, old.gid);
  } catch {
    // Only root may give a file away.
  }
  fchmodSync(descriptor, old.mode & 0o7777);
}
