// Finding the user's `zig`. Nothing here may lead into the folder that happens to be open.

import { realpathSync, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import which from "which";
import type { FileStore } from "../files/file-store";

/** The compiler is tens of megabytes, unlike a version manager's shim or a script. */
const MIN_COMPILER_SIZE = 8 * 1024 * 1024;

const SUFFIXES = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [];

/** `program` is an absolute path or a bare name. Relative and empty entries of `PATH` are skipped. */
export function findProgram(
  files: Pick<FileStore, "exists">,
  program: string,
  searchPath = "",
): string | undefined {
  const folders = searchPath.split(delimiter).map((entry) => entry.replace(/^"(.*)"$/, "$1"));
  const candidates = isAbsolute(program)
    ? [program]
    : folders.filter((folder) => isAbsolute(folder)).map((folder) => join(folder, program));
  for (const path of candidates) {
    // Asking the store makes it notice a Zig that is installed later.
    if (!["", ...SUFFIXES].some((suffix) => files.exists(path + suffix))) continue;
    // Given a bare name, `which` would also look in the working folder on Windows.
    const found = which.sync(path, { nothrow: true, pathExt: SUFFIXES.join(";") });
    if (found) return found;
  }
  return undefined;
}

/** The first places where the compiler looks for its own library; none if `zig` may be a stand-in. */
export function libFoldersBeside(zig: string): string[] {
  try {
    const binary = realpathSync.native(zig);
    if (!/[\\/]zig(\.exe)?$/i.test(binary) || statSync(binary).size < MIN_COMPILER_SIZE) return [];
    const homes = [dirname(binary), dirname(dirname(binary))];
    return homes.flatMap((home) => [join(home, "lib", "zig"), join(home, "lib")]);
  } catch {
    return [];
  }
}
