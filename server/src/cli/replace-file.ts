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

/**
 * Writes a file whole or not at all. One that exists keeps its permissions and owner, and a symlink
 * stays one: its target is replaced. A read-only file is refused.
 */
export function replaceFile(path: string, text: string): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const old = statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  if (old) accessSync(target, constants.W_OK);

  const temporary = join(dirname(target), `.zig-doc-lsp-${process.pid}-${Date.now()}.tmp`);
  const descriptor = openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, text);
      if (old) {
        copyAccess(old, descriptor);
        fsyncSync(descriptor);
      }
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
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
