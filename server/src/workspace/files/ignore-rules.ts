import ignore, { type Ignore } from "ignore";
import { dirname, join } from "node:path";
import type { Surroundings } from "../surroundings";
import { repositoryIgnores } from "./git-config";
import { portablePath } from "./folders";
import { isRepository, readIfThere } from "./file-system";

type Disk = Pick<Surroundings, "fileSystem" | "variables">;

interface RuleFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** What git ignores in one folder. */
export class IgnoreRules {
  private constructor(
    private readonly disk: Disk,
    /** Strongest first. */
    private readonly files: readonly RuleFile[],
    private readonly ignoreCase: boolean,
  ) {}

  /** The rules that the folders above `folder` bring, as far as the root of its repository. */
  static around(disk: Disk, folder: string): IgnoreRules {
    const none = new IgnoreRules(disk, [], false);
    const above: string[] = [];
    for (let current = folder; !isRepository(disk.fileSystem, current); above.unshift(current)) {
      if (dirname(current) === current) return none;
      current = dirname(current);
    }
    return above.reduce((rules, each) => rules.inside(each), none);
  }

  inside(folder: string): IgnoreRules {
    const { disk } = this;
    const outer = isRepository(disk.fileSystem, folder)
      ? IgnoreRules.ofRepository(disk, folder)
      : this.entering(folder);
    const own = outer.read(folder, join(folder, ".gitignore"));
    return new IgnoreRules(disk, [...own, ...outer.files], outer.ignoreCase);
  }

  ignoresFile(path: string): boolean {
    return this.ignores(path, "");
  }

  ignoresFolder(path: string): boolean {
    return this.ignores(path, "/");
  }

  private static ofRepository(disk: Disk, folder: string): IgnoreRules {
    const { paths, ignoresCase } = repositoryIgnores(disk.fileSystem, disk.variables, folder);
    const empty = new IgnoreRules(disk, [], ignoresCase);
    return new IgnoreRules(
      disk,
      paths.flatMap((path) => empty.read(folder, path)),
      ignoresCase,
    );
  }

  /** To the library, all that lies in a folder which a rule file ignores is ignored. */
  private entering(folder: string): IgnoreRules {
    const isNamedByUser = this.ignoresFolder(folder);
    const files = this.files.flatMap((file) => {
      if (!verdictOf(file, folder, "/").ignored) return file;
      if (isNamedByUser) return [];
      // A stronger file has taken the folder back. This one's other rules still hold in it.
      const exception = `!/${portablePath(file.folder, folder).replace(/[\\*?[\] ]/g, "\\$&")}/`;
      return { ...file, patterns: this.noPatterns().add(file.patterns).add(exception) };
    });
    return new IgnoreRules(this.disk, files, this.ignoreCase);
  }

  private ignores(path: string, suffix: string): boolean {
    for (const file of this.files) {
      const { ignored, unignored } = verdictOf(file, path, suffix);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private read(folder: string, path: string): RuleFile[] {
    const text = readIfThere(this.disk.fileSystem, path);
    return text === "" ? [] : [{ folder, patterns: this.noPatterns().add(text) }];
  }

  private noPatterns(): Ignore {
    return ignore({ ignoreCase: this.ignoreCase, allowRelativePaths: true });
  }
}

function verdictOf(file: RuleFile, path: string, suffix: string): ReturnType<Ignore["test"]> {
  return file.patterns.test(portablePath(file.folder, path) + suffix);
}
