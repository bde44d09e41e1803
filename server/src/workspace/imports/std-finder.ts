import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { Derived } from "../files/derived";
import { foldersFrom } from "../files/folders";
import type { Workspace } from "../workspace";
import { ZigEnv } from "./zig-env";
import { findProgram, libFoldersBeside } from "./zig-program";

export interface StdStatus {
  readonly stdDir?: string;
  /** Why there is none, in one sentence with the remedy. */
  readonly problem?: string;
}

/** The std folder of a lib folder. People also name std itself, or where Zig was unpacked to. */
export function stdDirOf(folder: string, exists: (path: string) => boolean): string | undefined {
  const candidates = ["std", "lib/std", "lib/zig/std"].map((below) => join(folder, below));
  if (basename(folder) === "std") candidates.push(folder);
  return candidates.find((std) => exists(join(std, "std.zig")));
}

export class StdFinder {
  private readonly copies: Derived<string | undefined>;
  private readonly named: Derived<string | undefined>;
  private readonly programs: Derived<StdStatus | ZigEnv>;

  constructor(private readonly workspace: Workspace) {
    const { files } = workspace;
    this.copies = new Derived(files, (folder) => this.copyAround(folder));
    this.named = new Derived(files, (folder) => stdDirOf(folder, (path) => files.exists(path)));
    this.programs = new Derived(files, (program) => this.ask(program));
  }

  /** The std of the file at `path`, or the search that has to end before it is known. */
  find(path: string): StdStatus | Promise<void> {
    const copy = isAbsolute(path) ? this.copies.get(dirname(path)) : undefined;
    if (copy) return { stdDir: copy };
    const { zigLibPath, zigPath } = this.workspace.settingsFor(path);
    if (zigLibPath) return this.check(zigLibPath, "The Zig lib folder in the settings");
    const { ZIG_LIB_DIR } = this.workspace.variables;
    if (ZIG_LIB_DIR) return this.check(resolve(ZIG_LIB_DIR), "The folder in ZIG_LIB_DIR");

    const found = this.programs.get(zigPath || "zig");
    if (!(found instanceof ZigEnv)) return found;
    if (found.outcome === undefined) return found.waited;
    const command = `\`${zigPath || "zig"} env\``;
    if ("stdDir" in found.outcome) {
      return this.check(found.outcome.stdDir, `The folder that ${command} names`);
    }
    return { problem: `${command} ${found.outcome.failure}, so std is unknown: ${this.remedy}.` };
  }

  private get remedy(): string {
    return `name Zig's lib folder with ${this.workspace.libFolderOption} or ZIG_LIB_DIR`;
  }

  private check(folder: string, subject: string): StdStatus {
    const stdDir = this.named.get(folder);
    if (stdDir) return { stdDir };
    return { problem: `${subject}, ${folder}, does not hold std/std.zig: ${this.remedy}.` };
  }

  private ask(program: string): StdStatus | ZigEnv {
    const { files, variables } = this.workspace;
    const zig = findProgram(files, program, variables.PATH);
    if (zig === undefined) {
      const problem = isAbsolute(program)
        ? `zigDocLsp.zigPath, ${program}, is no program, so std is unknown: correct it, or ${this.remedy}.`
        : `No ${program} was found on PATH, so std is unknown: install Zig, or ${this.remedy}.`;
      return { problem };
    }
    const lib = libFoldersBeside(zig).find((each) => files.exists(join(each, "std", "std.zig")));
    return lib ? { stdDir: join(lib, "std") } : new ZigEnv(zig, variables);
  }

  private copyAround(start: string): string | undefined {
    const { files } = this.workspace;
    for (const folder of foldersFrom(start)) {
      // A copy goes by its usual name, or holds a file that only it has.
      const is = (name: string, marker: string): boolean =>
        basename(folder) === name || files.exists(join(folder, marker));
      const isStd = is("std", "Target.zig") && files.exists(join(folder, "std.zig"));
      if (!isStd && !is("lib", "compiler_rt.zig")) continue;
      const std = isStd ? folder : join(folder, "std");
      const root = files.get(join(std, "std.zig"));
      // A project's own `std/std.zig` that wraps the real one is no copy.
      if (root && !/^(pub )?(const \w+ =|usingnamespace) @import\("std"\)/m.test(root.text))
        return std;
    }
    return undefined;
  }
}
