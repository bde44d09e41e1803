// Files, settings and imports. This layer touches the disk, `zig env` and git, and evaluates no source
// but build scripts.

import { loadParser } from "../syntax/tree/parser";
import type { SourceFile } from "../syntax/source-file";
import { Configs, type Config } from "./config";
import { FileStore } from "./files/file-store";
import { diskFileSystem, type FileSystem } from "./files/file-system";
import { Modules } from "./imports/modules";
import type { RuleTable } from "./config/rule-levels";
import type { Settings } from "./config/settings";
import type { Surroundings, ZigEnvPatience } from "./surroundings";

export type WorkspaceOptions = Partial<Omit<Surroundings, "files" | "retryAfter">>;

/** The files that questions are asked about, and what their imports lead to. */
export class Workspace implements Surroundings {
  readonly fileSystem: FileSystem;
  readonly files: FileStore;
  readonly modules: Modules;
  readonly settingsFor: (path: string) => Settings;
  readonly rules: RuleTable;
  readonly variables: NodeJS.ProcessEnv;
  readonly libFolderOption: string;
  readonly zigEnvPatience: ZigEnvPatience | undefined;
  readonly readsInSlices: boolean;
  private readonly configs: Configs;
  private awaited = new Set<Promise<unknown>>();

  constructor(options: WorkspaceOptions = {}) {
    this.fileSystem = options.fileSystem ?? diskFileSystem;
    this.settingsFor = options.settingsFor ?? (() => ({}));
    this.rules = options.rules ?? [];
    this.files = new FileStore(this.fileSystem);
    this.variables = options.variables ?? process.env;
    this.libFolderOption = options.libFolderOption ?? "the setting zigDocLsp.zigLibPath";
    this.zigEnvPatience = options.zigEnvPatience;
    this.readsInSlices = options.readsInSlices ?? false;
    this.configs = new Configs(this);
    this.modules = new Modules(this, this.configs);
  }

  /**
   * Runs a question with the parser loaded and the disk seen afresh. If it ran into something that
   * is still being looked for, such as std, it runs again once that is known. Others never wait.
   */
  async answer<T>(question: () => T): Promise<T> {
    for (;;) {
      await loadParser();
      this.files.startRound();
      const awaited = (this.awaited = new Set());
      const result = question();
      if (awaited.size === 0) return result;
      await Promise.allSettled(awaited);
    }
  }

  retryAfter(search: Promise<unknown>): void {
    this.awaited.add(search);
  }

  /** A folder's config is that of the folder around it, which may exclude it. */
  configFor(path: string, isFolder = false): Config {
    return this.configs.for(path, isFolder);
  }

  /** What `@import(name)` means in `importer`. */
  importOf(importer: SourceFile, name: string): SourceFile | undefined {
    return this.modules.importOf(importer, name);
  }
}
