// What is asked of the past, be it git's, the editor's own, or one earlier state.

import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import type { Workspace } from "../workspace/workspace";

export interface Past {
  /** Latest first. */
  lossesOf(name: string): readonly Loss[];
  /** Of the name at `span` in a comment of today's `file`. `names` are all those of its path. */
  originOf(file: SourceFile, span: Span, names: readonly string[]): Promise<Origin>;
  /** The other paths that the file at `path` is known to have had, before or since. */
  otherPathsOf?(path: string): readonly string[];
  /** That of the submodule which holds `path`. Set only where there are submodules. */
  readonly innerPastOf?: (path: string) => Promise<Past | undefined>;
}

/** A change after which a file may no longer have declared some name. */
export interface Loss {
  readonly before: Version;
  /** Set where a commit made the change. Otherwise it is judged by today's files. */
  readonly after?: Version;
  /** Where it is known: the only names that it may have given up for others. */
  readonly replaced?: readonly string[];
}

/** How a mention came to be. */
export interface Origin {
  /** Oldest first. The first that has the mention shows what its writer meant. */
  readonly versions: readonly Version[];
  /** The paths of the files that it has stood in. */
  readonly paths: ReadonlySet<string>;
  /** False for a loss so much older that the writer cannot have seen the declaration. */
  mayFollow(loss: Loss): boolean;
}

/** One file at one time. */
export interface Version {
  readonly era: Era;
  readonly path: string;
}

/** All files at one time. Both methods give nothing if the files cannot be had. */
export interface Era {
  readonly commit?: string;
  /** Runs a question about the file at `path`. */
  ask<T>(path: string, question: (workspace: Workspace) => T): Promise<T | undefined>;
  read(path: string): Promise<SourceFile | undefined>;
}
