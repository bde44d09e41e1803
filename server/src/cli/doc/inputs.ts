// Which files `doc` documents.

import { statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { reachableFiles } from "../../api/build";
import { parseFaultOf } from "../../generate/parse-fault";
import { commonFolder, isInside, portablePath } from "../../generate/paths";
import { readExclusions } from "../../workspace/config/exclusions";
import type { Workspace } from "../../workspace/workspace";
import { ExitCode, exitWith } from "../exit-codes";
import { findSources, forEachSource, type Source } from "../sources";
import { complain } from "../terminal";

export interface InputFlags {
  readonly recursive?: boolean;
  readonly exclude?: readonly string[];
  readonly follow?: boolean;
}

export interface Inputs {
  /** Absolute. Each is open in the workspace, as the text that was found to parse. */
  readonly paths: readonly string[];
  /** The folder that the tree of pages mirrors. */
  readonly root: string;
  /** The folder that paths in JSON start from. */
  readonly base: string;
  /** Whether the arguments ask for any number of files, however many there turn out to be. */
  readonly isMany: boolean;
}

/** None if a file cannot be read or parsed; each such file is reported, and sets the exit code. */
export async function gatherInputs(
  workspace: Workspace,
  args: readonly string[],
  flags: InputFlags,
): Promise<Inputs | undefined> {
  const folders = args.filter(isDirectory).map((arg) => resolve(arg));
  const named = args.filter((arg) => !isDirectory(arg)).map((arg) => resolve(arg));
  const starts = [...folders, ...named.map((path) => dirname(path))];
  const isExcluded = exclusionsFrom(flags.exclude ?? [], [resolve("."), ...starts]);
  const isWanted = ({ path, isStandardInput }: Source): boolean =>
    isStandardInput ||
    named.includes(path) ||
    (!isExcluded(path) && (flags.recursive === true || folders.includes(dirname(path))));
  const sources = findSources(workspace, args).filter(isWanted);
  if (sources.length === 0 && !process.exitCode) {
    const hint = flags.recursive ? "" : ". Add -r to include the folders below";
    complain(`found no Zig file to document in ${args.join(", ")}${hint}`);
    exitWith(ExitCode.badArguments);
  }
  await load(workspace, sources);
  if (process.exitCode) return undefined;

  const given = sources.map(({ path }) => path);
  const followed = flags.follow ? await follow(workspace, given, isExcluded) : [];
  await load(
    workspace,
    followed.map((path) => ({ path, name: relative(".", path), isStandardInput: false })),
  );
  if (process.exitCode) return undefined;

  const root = commonFolder([...starts, ...followed.map((path) => dirname(path))]);
  // In an order that neither the arguments nor the system's separator changes.
  const sorted = (paths: string[]): string[] =>
    paths.sort((a, b) => (portablePath(root, a) < portablePath(root, b) ? -1 : 1));
  const isLocal = args.every((arg) => !isAbsolute(arg)) && isInside(resolve("."), root);
  return {
    paths: [...sorted(given), ...sorted(followed)],
    root,
    base: isLocal ? resolve(".") : root,
    isMany: args.length > 1 || folders.length > 0 || flags.follow === true,
  };
}

function load(workspace: Workspace, sources: readonly Source[]): Promise<void> {
  return forEachSource(workspace, sources, "Reading", async ({ name }, file) => {
    workspace.files.pin(file);
    const fault = await workspace.answer(() => parseFaultOf(file, name));
    if (fault === undefined) return;
    complain(`cannot parse ${fault}`);
    exitWith(ExitCode.notParsed);
  });
}

async function follow(
  workspace: Workspace,
  given: readonly string[],
  isExcluded: (path: string) => boolean,
): Promise<string[]> {
  const files = await workspace.answer(() =>
    reachableFiles(
      workspace,
      given.map((path) => workspace.files.get(path)!),
      isExcluded,
    ),
  );
  return files.slice(given.length).map(({ path }) => path);
}

/** A pattern may start at the working folder, or at any that was named. */
function exclusionsFrom(patterns: readonly string[], folders: string[]): (path: string) => boolean {
  const tests = [...new Set(patterns.length > 0 ? folders : [])].map((folder) => {
    const matches = readExclusions(patterns, folder, () => {})!;
    return (path: string) => isInside(folder, path) && matches(path, false);
  });
  return (path) => tests.some((test) => test(path));
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
