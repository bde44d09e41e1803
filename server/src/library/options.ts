/**
 * A file's path, or text in memory. The text's `path` need not exist: imports and
 * `zig-doc-lsp.json` are looked for from there.
 */
export type Source = string | { text: string; path?: string };

export interface StdOptions {
  /** Zig's `lib` folder. The default is `ZIG_LIB_DIR`, then what `zig env` says. */
  zigLibDir?: string;
}

export interface CheckOptions extends StdOptions {
  /** Reports hints too. */
  hints?: boolean;
}

export interface DocsOptions extends StdOptions {
  /** Includes declarations that are not `pub`. */
  includePrivate?: boolean;
}

export interface PageOptions extends DocsOptions {
  /** Gives each declaration a heading, rendered docs and links. */
  individualHeadings?: boolean;
}

export interface LookUpOptions extends StdOptions {
  /** Where the project and relative file names are looked for. The default is the working folder. */
  folder?: string;
}
