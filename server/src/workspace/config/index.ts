import { dirname, isAbsolute, join } from "node:path";
import {
  CONFIG_FILE_NAME,
  readConfigFile,
  type ConfigFile,
  type ConfigProblem,
} from "./config-file";
import { Derived } from "../files/derived";
import { foldersFrom } from "../files/folders";
import type { Level, RuleDefault } from "./rule-levels";
import type { Surroundings } from "../surroundings";

/** What holds for one path: the defaults, then the settings, then the nearest project file. */
export interface Config extends Pick<ConfigFile, "folder" | "reflowWidth" | "doc" | "coverage"> {
  levelOf(rule: RuleDefault): Level;
  readonly isExcluded: boolean;
  readonly modules: Readonly<Record<string, string>>;
  /** The project file's: the same list for all paths, for as long as the file is unchanged. */
  readonly problems: readonly ConfigProblem[];
}

const NO_FILE: ConfigFile = { problems: [] };

export class Configs {
  private readonly parsed: Derived<ConfigFile>;
  private readonly nearest: Derived<ConfigFile>;

  constructor(
    private readonly around: Pick<Surroundings, "files" | "fileSystem" | "settingsFor" | "rules">,
  ) {
    const { files, fileSystem } = around;
    this.parsed = new Derived(files, (path) =>
      files.exists(path) ? readConfigFile(fileSystem, path, around.rules) : NO_FILE,
    );
    this.nearest = new Derived(files, (folder) => {
      const paths = foldersFrom(folder).map((each) => join(each, CONFIG_FILE_NAME));
      const path = paths.find((each) => files.exists(each));
      return path === undefined ? NO_FILE : this.parsed.get(path);
    });
  }

  /** What `for(path).modules` holds for `name`, at less cost: every import asks it. */
  moduleFor(path: string, name: string): string | undefined {
    const tables = [this.fileFor(path).modules, this.around.settingsFor(path).modules];
    return tables.find((table) => table && Object.hasOwn(table, name))?.[name];
  }

  for(path: string, isFolder = false): Config {
    const settings = this.around.settingsFor(path);
    const file = this.fileFor(path);
    return {
      levelOf: ({ code, defaultLevel }) =>
        file.rules?.[code] ?? settings.rules?.[code] ?? defaultLevel,
      isExcluded: file.exclude?.(path, isFolder) ?? false,
      modules: { ...settings.modules, ...file.modules },
      reflowWidth: file.reflowWidth ?? settings.reflowWidth,
      folder: file.folder,
      doc: file.doc,
      coverage: file.coverage,
      problems: file.problems,
    };
  }

  private fileFor(path: string): ConfigFile {
    return isAbsolute(path) ? this.nearest.get(dirname(path)) : NO_FILE;
  }
}
