import type { RuleTable } from "./config/rule-levels";
import type { Settings } from "./config/settings";
import type { FileStore } from "./files/file-store";
import type { FileSystem } from "./files/file-system";

export interface ZigEnvPatience {
  readonly ms: number;
  /** Called when `zig env` ends after questions have gone on without it. */
  onLate(): void;
}

/** What the workspace's parts stand on. Each picks the few that it needs. */
export interface Surroundings {
  readonly fileSystem: FileSystem;
  readonly files: FileStore;
  /** The settings that hold for a file. They are read anew for each question. */
  readonly settingsFor: (path: string) => Settings;
  /** The rules that a project file may name. */
  readonly rules: RuleTable;
  /** Where Zig and its cache are looked for. */
  readonly variables: NodeJS.ProcessEnv;
  /** What the user can name Zig's lib folder with, for messages. */
  readonly libFolderOption: string;
  /** Without it, a question waits for `zig env` as long as that may run. */
  readonly zigEnvPatience: ZigEnvPatience | undefined;
  /** Whether long build scripts are read between other questions, which then need not wait. */
  readonly readsInSlices: boolean;
  /** Says that the running question needs the outcome of `search`, which must not have settled. */
  retryAfter(search: Promise<unknown>): void;
}
