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

let serial = 0;

/**
 * Writes a file whole or not at all. One that exists keeps its permissions and owner, and a symlink
 * stays one: its target is replaced. A read-only file is refused.
 */
export function replaceFile(path: string, text: string): void {
  stageFile(path, text).commit();
}

export interface StagedFile {
  commit(): void;
  discard(): void;
}

/** The part of `replaceFile` that can run out of space or rights. The file is unchanged until `commit`. */
export function stageFile(path: string, text: string): StagedFile {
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
      writeFileSync(descriptor, text);
      if (old) {
        copyAccess(old, descriptor);
        fsyncSync(descriptor);
      }
    } finally {
      closeSync(descriptor);
    }
  });
  return { commit: () => orDiscard(() => renameSync(temporary, target)), discard };
}

function copyAccess(old: Stats, descriptor: number): void {
  try {
    fchownSync(descriptor, old.uid, old.gid);
  } catch {
    // Only root may give a file away.
  }
  fchmodSync(descriptor, old.mode & 0o7777);
}
