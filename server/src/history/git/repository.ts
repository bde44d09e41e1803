import { join } from "node:path";
import type { Git } from "./git";
import { Objects } from "./objects";
import { portablePath } from "../../workspace/files/folders";

/** Each range is an argument, and a command line is short on Windows. */
const MAX_RANGES = 500;
const MAX_CHANGES = 40;

/** A file as it was at a commit. The path is absolute. */
export interface Revision {
  readonly commit: string;
  readonly path: string;
}

/** Where a line was last written. Lines count from 1. */
export interface Origin extends Revision {
  readonly line: number;
  /** The file just before that commit, if it existed. */
  readonly previous?: Revision;
}

export interface Change {
  readonly before: Revision;
  readonly after: Revision;
}

/** The questions that are put to one work tree's repository. Each may reject with a `GitError`. */
export class Repository {
  readonly objects: Objects;

  constructor(
    readonly git: Git,
    readonly root: string,
  ) {
    this.objects = new Objects(git, root);
  }

  /** The origin of each of `lines`, which must be in order. */
  async blame({ commit, path }: Revision, lines: readonly number[]): Promise<Map<number, Origin>> {
    const origins = new Map<number, Origin>();
    if (lines.length === 0) return origins;
    const flags = ["--incremental", "--no-textconv", "--no-ignore-revs-file", ...rangesOf(lines)];
    const output = await this.git.run(this.root, [
      "blame",
      ...flags,
      commit,
      "--",
      this.nameOf(path),
    ]);
    const run = /^(\w+) (\d+) (\d+) (\d+)\n[^]*?^(?:previous (\w+) (.+)\n)?filename (.+)\n/gm;
    for (const [, commit, from, to, count, parent, oldName, name] of output.matchAll(run)) {
      const previous = parent ? { commit: parent, path: this.pathOf(oldName!) } : undefined;
      const revision = { commit: commit!, path: this.pathOf(name!), previous };
      for (let index = 0; index < +count!; index++)
        origins.set(+to! + index, { ...revision, line: +from! + index });
    }
    return origins;
  }

  /** The commits after `since` that touched a line with `word` in the file, latest first. */
  async changesTo({ commit, path }: Revision, word: string, since: string): Promise<Change[]> {
    const output = await this.git.run(this.root, [
      "log",
      ...["--follow", "--no-textconv", "--no-ext-diff", "--no-color", "--no-notes", "--text"],
      ...["--name-status", "--format=%x00%H %P", `--max-count=${MAX_CHANGES}`],
      `-G(^|[^A-Za-z0-9_])${word.replace(/\W/gu, ".+")}([^A-Za-z0-9_]|$)`,
      ...[`${since}..${commit}`, "--", `:(literal)${this.nameOf(path)}`],
    ]);
    const entry = /\0(\w+) (\w+)\n+\w+\t([^\t\n]+)(?:\t(.+))?/g;
    return Array.from(output.matchAll(entry), ([, commit, parent, oldName, name]) => ({
      before: { commit: parent!, path: this.pathOf(oldName!) },
      after: { commit: commit!, path: this.pathOf(name ?? oldName!) },
    }));
  }

  /** The Zig files of a commit in which a line looks as if it declared `name`. */
  async filesDeclaring(name: string, commit: string): Promise<string[]> {
    const flags = ["--no-textconv", "--no-color", "--no-recurse-submodules", "--text", "--null"];
    const search = [
      "--no-line-number",
      "--no-column",
      "--word-regexp",
      "--fixed-strings",
      "-e",
      name,
    ];
    const args = ["grep", ...flags, ...search, commit, "--", ":(glob)**/*.zig"];
    const paths = new Set<string>();
    for (const [, file, line] of (await this.git.run(this.root, args)).matchAll(/:(.+)\0(.*)/g)) {
      const [, declared, listed] =
        /^\s*(?:[\w" ]*\b(?:fn|const|var) (\w+)|(\w+) ?[:,=])/.exec(line!) ?? [];
      if ((declared ?? listed) === name) paths.add(join(this.root, file!));
    }
    return [...paths];
  }

  /** The absolute paths of a commit's Zig files. */
  async zigFilesAt(commit: string): Promise<string[]> {
    const output = await this.git.run(this.root, ["ls-tree", "-r", "-z", "--name-only", commit]);
    return output
      .split("\0")
      .flatMap((name) => (name.endsWith(".zig") ? join(this.root, name) : []));
  }

  private nameOf(path: string): string {
    return portablePath(this.root, path);
  }

  /** Git quotes a name that holds a quote, a backslash or a control character. */
  private pathOf(name: string): string {
    const escapes: Record<string, string> = { t: "\t", n: "\n", r: "\r" };
    const bare = name.startsWith('"')
      ? name.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => escapes[escaped] ?? escaped)
      : name;
    return join(this.root, bare);
  }
}

function rangesOf(lines: readonly number[]): string[] {
  const ranges: [number, number][] = [];
  for (const line of lines) {
    const last = ranges.at(-1);
    if (last && (line <= last[1] + 1 || ranges.length === MAX_RANGES)) last[1] = line;
    else ranges.push([line, line]);
  }
  return ranges.map(([first, last]) => `-L${first},${last}`);
}
