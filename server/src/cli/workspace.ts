import { InvalidArgumentError, Option } from "commander";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { RULES } from "../lints/rules";
import { stdDirOf } from "../workspace/imports/std-finder";
import { Workspace, type WorkspaceOptions } from "../workspace/workspace";

export interface WorkspaceFlags {
  readonly zigLibDir?: string;
}

export function zigLibDirOption(): Option {
  return new Option(
    "--zig-lib-dir <folder>",
    "Zig's lib folder (default: ZIG_LIB_DIR, then `zig env`)",
  ).argParser(parseLibDir);
}

export function createWorkspace(flags: WorkspaceFlags): Workspace {
  return new Workspace(optionsFrom(flags));
}

export function optionsFrom({ zigLibDir }: WorkspaceFlags): WorkspaceOptions {
  const settings = { zigLibPath: zigLibDir };
  return { rules: RULES, settingsFor: () => settings, libFolderOption: "--zig-lib-dir" };
}

function parseLibDir(value: string): string {
  const folder = resolve(value);
  if (stdDirOf(folder, existsSync)) return folder;
  throw new InvalidArgumentError("It does not hold std/std.zig.");
}
