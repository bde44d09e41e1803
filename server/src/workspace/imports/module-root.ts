import type { SourceFile } from "../../syntax/source-file";

export interface ModuleRoot {
  /** Empty for a root that only its file's name shows to be one. */
  readonly name: string;
  readonly path: string;
  /** Set for the root of an executable or library, whose name is not one to import. */
  readonly isArtifact?: boolean;
}

/** A module with its root file read. */
export interface LoadedModule {
  readonly name: string;
  readonly file: SourceFile;
}

/** What a root file is usually called, likeliest first. */
export const USUAL_ROOTS = ["root.zig", "lib.zig", "main.zig"];
