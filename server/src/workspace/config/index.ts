import { dirname, isAbsolute, join } from "node:path";
import {
  CONFIG_FILE_NAME,
  readConfigFile,
  type ConfigFile,
  type ConfigProblem,
} from "./config-file";
import { Derived } from "../files/derived";
import { foldersFrom } from "../files/folders";
import { DEFAULT_LEVELS, type RuleLevels } from "./rule-levels";
import type { Surroundings } from "../surroundings";

/** What holds for one path: the defaults, then the settings, then the nearest project file. */
export interface Config {
  readonly levels: RuleLevels;
  readonly isExcluded: boolean;
  readonly modules: Readonly<Record<string, string>>;
  /** The project file's: the same list for all paths, for as long as the file is unchanged. */
  readonly problems: readonly ConfigProblem[];
}

const NO_FILE: ConfigFile = { problems: [] };

export class Configs {
  private readonly parsed: Derived<ConfigFile>;
  private readonly nearest: Derived<ConfigFile>;

  constructor(private readonly around: Pick<Surroundings, "files" | "fileSystem" | "settingsFor">) {
    const { files, fileSystem } = around;
    this.parsed = new Derived(files, (path) =>
      files.exists(path) ? readConfigFile(fileSystem, path) : NO_FILE,
    );
    this.nearest = new Derived(files, (folder) => {
      const paths = foldersFrom(folder).map((each) => join(each, CONFIG_FILE_NAME));
      const path = paths.find((each) => files.exists(each));
      return path === undefined ? NO_FILE : this.parsed.get(path);
    });
  }

  for(path: string, isFolder = false): Config {
    const settings = this.around.settingsFor(path);
    const file = isAbsolute(path) ? this.nearest.get(dirname(path)) : NO_FILE;
    return {
      levels: { ...DEFAULT_LEVELS, ...settings.rules, ...file.rules },
      isExcluded: file.exclude?.(path, isFolder) ?? false,
      modules: { ...settings.modules, ...file.modules },
      problems: file.problems,
    };
  }
}
