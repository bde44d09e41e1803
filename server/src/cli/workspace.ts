import { InvalidArgumentError, Option } from "commander";
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Workspace } from "../workspace/workspace";

export interface WorkspaceFlags {
  readonly zigLibDir?: string;
}

export function zigLibDirOption(): Option {
  return new Option(
    "--zig-lib-dir <folder>",
    "Zig's lib folder (default: ZIG_LIB_DIR, then `zig env`)",
  ).argParser(parseLibDir);
}

export function createWorkspace({ zigLibDir }: WorkspaceFlags): Workspace {
  const settings = { zigLibPath: zigLibDir };
  return new Workspace({ settingsFor: () => settings });
}

/** People also name std itself, or the folder that Zig was unpacked to. */
function parseLibDir(value: string): string {
  const folder = resolve(value);
  const candidates = [folder, join(folder, "lib"), join(folder, "lib", "zig")];
  if (basename(folder) === "std") candidates.push(dirname(folder));
  const found = candidates.find((lib) => existsSync(join(lib, "std", "std.zig")));
  if (found === undefined) throw new InvalidArgumentError("It does not hold std/std.zig.");
  return found;
}
