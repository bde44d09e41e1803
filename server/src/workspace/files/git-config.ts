// The little that we need of git's configuration, read without running git.

import ignore from "ignore";
import { dirname, join, resolve, sep } from "node:path";
import { readIfThere, type FileSystem } from "./file-system";

const MAX_INCLUDE_DEPTH = 10;

export interface RepositoryIgnores {
  /** The rule files that hold for the whole repository, strongest first. */
  readonly paths: readonly string[];
  readonly ignoresCase: boolean;
}

/** For the work tree at `folder`, which holds a `.git` folder or, as a worktree or submodule, file. */
export function repositoryIgnores(
  fileSystem: FileSystem,
  variables: NodeJS.ProcessEnv,
  folder: string,
): RepositoryIgnores {
  const read = (path: string): string => readIfThere(fileSystem, path);
  const { own, common } = gitFoldersOf(fileSystem, folder);
  const home = variables.HOME || variables.USERPROFILE;
  const xdg = variables.XDG_CONFIG_HOME || (home && join(home, ".config"));
  const expanded = (path: string): string =>
    home ? path.replace(/^~(?=[\\/])/, () => home) : path;

  const values = new Map<string, string>();
  const load = (path: string, depth: number): void => {
    for (const { section, condition, key, value } of entriesOf(read(path))) {
      const includes =
        section === "include" || (section === "includeif" && holds(expanded, condition, path, own));
      if (section === "core") values.set(key, value);
      if (includes && key === "path" && depth < MAX_INCLUDE_DEPTH)
        load(resolve(dirname(path), expanded(value)), depth + 1);
    }
  };
  const system =
    !variables.GIT_CONFIG_NOSYSTEM && (variables.GIT_CONFIG_SYSTEM ?? "/etc/gitconfig");
  const personal = variables.GIT_CONFIG_GLOBAL ?? [
    xdg && join(xdg, "git", "config"),
    home && join(home, ".gitconfig"),
  ];
  for (const path of [
    system,
    personal,
    join(common, "config"),
    join(own, "config.worktree"),
  ].flat())
    if (path) load(path, 0);

  const excludesFile = values.get("excludesfile") ?? (xdg && join(xdg, "git", "ignore"));
  return {
    paths: [
      join(common, "info", "exclude"),
      ...(excludesFile ? [resolve(folder, expanded(excludesFile))] : []),
    ],
    ignoresCase: /^(true|yes|on|1)$/i.test(values.get("ignorecase") ?? ""),
  };
}

/** The address of the remote `origin` of the work tree at `folder`. It may hold a token. */
export function originOf(fileSystem: FileSystem, folder: string): string | undefined {
  const config = readIfThere(fileSystem, join(gitFoldersOf(fileSystem, folder).common, "config"));
  return [...entriesOf(config)].find(
    ({ section, condition, key }) =>
      section === "remote" && condition === "origin" && key === "url",
  )?.value;
}

function gitFoldersOf(fileSystem: FileSystem, folder: string): { own: string; common: string } {
  const read = (path: string): string => readIfThere(fileSystem, path);
  const own = resolve(folder, /^gitdir: *(.+)/.exec(read(join(folder, ".git")))?.[1] ?? ".git");
  return { own, common: resolve(own, read(join(own, "commondir")).trim()) };
}

function* entriesOf(
  text: string,
): Generator<Record<"section" | "condition" | "key" | "value", string>> {
  let [section, condition] = ["", ""];
  for (const line of text.replace(/\\\r?\n/g, "").split(/\r?\n/)) {
    const head = /^\s*\[([\w.-]+)(?:\s+"(.*?)")?\]/.exec(line);
    if (head) [section, condition] = [head[1]!.toLowerCase(), head[2] ?? ""];
    const entry = /^\s*([\w-]+)\s*(?:=((?:"(?:\\.|[^"\\])*"|[^"#;])*))?/.exec(
      line.slice(head?.[0].length),
    );
    if (entry === null) continue;
    const value = (entry[2] ?? "true").trim().replace(/\\(.)|"/g, "$1");
    yield { section, condition, key: entry[1]!.toLowerCase(), value };
  }
}

/** Of the conditions of `includeIf`, only `gitdir:` is understood. */
function holds(
  expanded: (path: string) => string,
  condition: string,
  configPath: string,
  gitFolder: string,
): boolean {
  const [, ignoresCase, written] = /^gitdir(\/i)?:(.+)/.exec(condition) ?? [];
  if (written === undefined) return false;
  const pattern = expanded(written.replace(/^\.(?=\/)/, () => dirname(configPath)))
    .replaceAll(sep, "/")
    .replace(/^(?!\/)/, "**/");
  return ignore({ ignoreCase: Boolean(ignoresCase), allowRelativePaths: true })
    .add(pattern)
    .ignores(`${gitFolder.replaceAll(sep, "/").replace(/^\//, "")}/`);
}
