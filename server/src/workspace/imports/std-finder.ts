import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { Derived } from "../files/derived";
import { foldersFrom } from "../files/folders";
import type { Surroundings } from "../surroundings";
import { ZigEnv } from "./zig-env";
import { findProgram, libFoldersBeside } from "./zig-program";

export interface StdStatus {
  readonly stdDir?: string;
  /** Why there is none, in one sentence with the remedy. */
  readonly problem?: string;
}

export interface FoundStd extends StdStatus {
  /** If the compiler said it. */
  readonly version?: string;
  /** Whether the file lies in this std, or in the lib folder around it. */
  readonly isOwn?: boolean;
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

  constructor(private readonly around: Surroundings) {
    const { files } = around;
    this.copies = new Derived(files, (folder) => this.copyAround(folder));
    this.named = new Derived(files, (folder) => stdDirOf(folder, (path) => files.exists(path)));
    this.programs = new Derived(files, (program) => this.ask(program));
  }

  /** The std of the file at `path`, or the search that has to end before it is known. */
  find(path: string): FoundStd | ZigEnv {
    const copy = isAbsolute(path) ? this.copies.get(dirname(path)) : undefined;
    if (copy) return { stdDir: copy, isOwn: true };
    const { zigLibPath, zigPath } = this.around.settingsFor(path);
    if (zigLibPath) return this.check(zigLibPath, "The Zig lib folder in the settings");
    const { ZIG_LIB_DIR } = this.around.variables;
    if (ZIG_LIB_DIR) return this.check(resolve(ZIG_LIB_DIR), "The folder in ZIG_LIB_DIR");

    const found = this.programs.get(zigPath || "zig");
    if (!(found instanceof ZigEnv)) return found;
    if (found.outcome === undefined) return found;
    const command = `\`${zigPath || "zig"} env\``;
    if ("stdDir" in found.outcome) {
      const { stdDir, version } = found.outcome;
      return { ...this.check(stdDir, `The folder that ${command} names`), version };
    }
    const { failure, hasRefused } = found.outcome;
    const advice = hasRefused
      ? ` It is run outside the project, where a version manager such as anyzig may have no version: run ${command} in the project, and take its lib_dir.`
      : "";
    return { problem: `${command} ${failure}, so std is unknown: ${this.remedy}.${advice}` };
  }

  /** False for nearly every file of a project, and quick: it never starts a search. */
  mayHold(path: string): boolean {
    if (!isAbsolute(path)) return false;
    return path.includes(`${sep}std${sep}`) || this.copies.get(dirname(path)) !== undefined;
  }

  private get remedy(): string {
    return `name Zig's lib folder with ${this.around.libFolderOption} or ZIG_LIB_DIR`;
  }

  private check(folder: string, subject: string): StdStatus {
    const stdDir = this.named.get(folder);
    if (stdDir) return { stdDir };
    return { problem: `${subject}, ${folder}, does not hold std/std.zig: ${this.remedy}.` };
  }

  private ask(program: string): StdStatus | ZigEnv {
    const { files, variables, zigEnvPatience } = this.around;
    const zig = findProgram(files, program, variables.PATH);
    if (zig === undefined) {
      const problem = isAbsolute(program)
        ? `zigDocLsp.zigPath, ${program}, is no program, so std is unknown: correct it, or ${this.remedy}.`
        : `No ${program} was found on PATH, so std is unknown: install Zig, or ${this.remedy}.`;
      return { problem };
    }
    const lib = libFoldersBeside(zig).find((each) => files.exists(join(each, "std", "std.zig")));
    return lib ? { stdDir: join(lib, "std") } : new ZigEnv(zig, variables, zigEnvPatience);
  }

  /** The std that `start` lies in, or beside in a lib folder. */
  private copyAround(start: string): string | undefined {
    const { files } = this.around;
    const has = (folder: string, name: string): boolean => files.exists(join(folder, name));
    const folders = foldersFrom(start);
    for (const folder of folders) {
      // A project may have a `std/std.zig` of its own, so a copy shows a file that only std has.
      const isStd = has(folder, "std.zig") && has(folder, "Target.zig");
      const isLib = basename(folder) === "lib" || has(folder, "compiler_rt.zig");
      const std = isStd ? folder : join(folder, "std");
      if (!isStd && !(isLib && has(std, "std.zig"))) continue;
      if (has(std, "Target.zig") || !folders.some((each) => has(each, "build.zig"))) return std;
    }
    return undefined;
  }
}
