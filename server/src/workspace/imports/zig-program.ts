// Finding the user's `zig`. Nothing here may lead into the folder that happens to be open.

import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import type { FileStore } from "../files/file-store";

/** The compiler is tens of megabytes, unlike a version manager's shim or a script. */
const MIN_COMPILER_SIZE = 8 * 1024 * 1024;

/** `program` is an absolute path or a bare name. Relative and empty entries of `PATH` are skipped. */
export function findProgram(
  files: FileStore,
  program: string,
  searchPath = "",
): string | undefined {
  const needsSuffix = process.platform === "win32" && !/\.exe$/i.test(program);
  const name = needsSuffix ? `${program}.exe` : program;
  const folders = searchPath.split(delimiter).map((entry) => entry.replace(/^"(.*)"$/, "$1"));
  const candidates = isAbsolute(name)
    ? [name]
    : folders.filter((folder) => isAbsolute(folder)).map((folder) => join(folder, name));
  return candidates.find((path) => files.exists(path) && isExecutable(path));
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

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
