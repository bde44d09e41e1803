import ignore, { type Ignore } from "ignore";
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { FileSystem } from "./file-system";

interface RuleFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** What git ignores in one folder. */
export class IgnoreRules {
  private constructor(
    private readonly fileSystem: FileSystem,
    /** Strongest first. */
    private readonly files: readonly RuleFile[],
  ) {}

  /** The rules that the folders above `folder` bring, as far as the root of its repository. */
  static around(fileSystem: FileSystem, folder: string): IgnoreRules {
    const none = new IgnoreRules(fileSystem, []);
    const above: string[] = [];
    for (let current = folder; !isRepository(current); above.unshift(current)) {
      if (dirname(current) === current) return none;
      current = dirname(current);
    }
    return above.reduce((rules, each) => rules.inside(each), none);
  }

  /** A folder that is entered although a rule file ignores it is free of that file's rules. */
  inside(folder: string): IgnoreRules {
    const inherited = isRepository(folder)
      ? this.read(folder, join(".git", "info", "exclude"))
      : this.files.filter((file) => !verdictOf(file, folder, "/").ignored);
    return new IgnoreRules(this.fileSystem, [...this.read(folder, ".gitignore"), ...inherited]);
  }

  ignoresFile(path: string): boolean {
    return this.ignores(path, "");
  }

  ignoresFolder(path: string): boolean {
    return this.ignores(path, "/");
  }

  private ignores(path: string, suffix: string): boolean {
    for (const file of this.files) {
      const { ignored, unignored } = verdictOf(file, path, suffix);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private read(folder: string, name: string): RuleFile[] {
    const path = join(folder, name);
    if (this.fileSystem.stamp(path) === undefined) return [];
    try {
      const text = new TextDecoder().decode(this.fileSystem.read(path));
      const patterns = ignore({ ignoreCase: false, allowRelativePaths: true }).add(text);
      return [{ folder, patterns }];
    } catch {
      // git, too, goes on without a file that it cannot read.
      return [];
    }
  }
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

function verdictOf(file: RuleFile, path: string, suffix: string): ReturnType<Ignore["test"]> {
  return file.patterns.test(relative(file.folder, path).split(sep).join("/") + suffix);
}
