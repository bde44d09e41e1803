// The options that zig-doc-lsp.json gives a command. A flag wins.

import { Option, type Command } from "commander";
import { join, relative, resolve } from "node:path";
import type { CoverageOptions, DocOptions } from "../workspace/config/command-options";
import { Boundary, isFolder } from "./doc/boundary";
import { complain } from "./terminal";
import { createWorkspace } from "./workspace";

/** Where a key is not the name of its flag. */
const FLAGS: Partial<Record<string, string>> = { guides: "guide", dependencyUrls: "dependencyUrl" };

export interface ProjectOptions {
  readonly doc: DocOptions;
  readonly coverage: CoverageOptions;
}

/** Those of the file nearest to the first path, or to the working folder. Its faults are reported. */
export function projectOptionsFor([first = "."]: readonly string[]): ProjectOptions {
  const path = isFolder(first) ? join(resolve(first), "build.zig") : resolve(first);
  const { doc = {}, coverage = {}, problems, folder } = createWorkspace({}).configFor(path);
  for (const { file, line, column, cause } of problems)
    complain(`${relative(".", file)}:${line}:${column}: ${cause}`);
  if (folder === undefined) return { doc, coverage };
  // A path that is written inside the project may still be a link that leads out of it.
  const boundary = new Boundary([folder]);
  const usable = (paths: readonly string[] | undefined): string[] | undefined =>
    paths?.filter((each) => boundary.admits(each)).map((each) => relative(".", each) || ".");
  return {
    get doc() {
      const { paths, guides, head, output } = doc;
      const [target] = usable(output === undefined ? [] : [output])!;
      return {
        ...doc,
        paths: usable(paths),
        guides: usable(guides),
        head: usable(head),
        output: target,
      };
    },
    get coverage() {
      return { exclude: doc.exclude, ...coverage, paths: usable(coverage.paths) };
    },
  };
}

/** Sets the options that no flag has, and gives the paths to work on. */
export function applyOptions(
  command: Command,
  paths: readonly string[],
  { paths: usual = [], ...options }: DocOptions | CoverageOptions,
): string[] {
  for (const [key, value] of Object.entries(options)) {
    const name = FLAGS[key] ?? key;
    if (value !== undefined && command.getOptionValueSource(name) !== "cli")
      command.setOptionValueWithSource(name, value, "config");
  }
  return [...(paths.length > 0 ? paths : usual)];
}

/** The opposite of each switch, which is only of use against the project file. */
export function addOpposites(command: Command, flags: readonly string[]): void {
  for (const flag of flags) command.addOption(new Option(flag).hideHelp());
}
