/** What an editor or the command line sets. Paths are absolute. */
export interface Settings {
  readonly zigLibPath?: string;
  readonly zigPath?: string;
  /** From an import name to the module's root file. */
  readonly modules?: Readonly<Record<string, string>>;
}
