// Which files `doc` documents.

import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import {
  listModules,
  reachableFiles,
  type Listing,
  type ListingOptions,
} from "../../generate/listing";
import { parseFaultOf } from "../../generate/parse-fault";
import { commonFolder, isInside } from "../../generate/paths";
import { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import { readExclusions } from "../../workspace/config/exclusions";
import { USUAL_ROOTS } from "../../workspace/imports/module-root";
import type { Workspace } from "../../workspace/workspace";
import { ExitCode, exitWith } from "../exit-codes";
import { expandPatterns } from "../patterns";
import { findSources, forEachSource, type Source } from "../sources";
import { complain } from "../terminal";
import { portablePath } from "../../workspace/files/folders";
import { isFolder } from "./boundary";

export interface InputFlags {
  readonly recursive?: boolean;
  readonly exclude?: readonly string[];
  readonly follow?: boolean;
  readonly name?: string;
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
  /** The file that stands for the whole module, if that can be told. */
  readonly entry: string | undefined;
  /** What following has worked out. It serves once: a question that runs again may since have found std. */
  readonly warm: Environment[];
}

/** What the pages of `inputs` hold. To be called within a question. */
export function listInputs(
  workspace: Workspace,
  inputs: Inputs,
  flags: InputFlags & Pick<ListingOptions, "includePrivate" | "onlyTypes" | "onModule">,
): Listing {
  const files = inputs.paths.flatMap((path) => workspace.files.get(path) ?? []);
  const root = files.find(({ path }) => path === inputs.entry);
  return listModules(workspace, files, {
    ...flags,
    env: inputs.warm.pop(),
    root,
    isWhole: flags.follow,
  });
}

/** What `--follow` starts from without a path: the modules that build.zig exports. */
async function defaultRoots(workspace: Workspace): Promise<string[]> {
  const found = await workspace.answer(() => workspace.modules.packageAround(resolve(".")));
  return found?.exported.length ? found.exported.map(({ path }) => relative(".", path)) : ["."];
}

/** None if a file cannot be read or parsed; each such file is reported, and sets the exit code. */
export async function gatherInputs(
  workspace: Workspace,
  paths: readonly string[],
  flags: InputFlags,
  admits: (path: string) => boolean = () => true,
): Promise<Inputs | undefined> {
  const args = paths.length > 0 ? expandPatterns(paths) : await defaultRoots(workspace);
  const folders = args.filter(isFolder).map((arg) => resolve(arg));
  const named = args.filter((arg) => !isFolder(arg)).map((arg) => resolve(arg));
  const starts = [...folders, ...named.map((path) => dirname(path))];
  const isExcluded = exclusionsFrom(flags.exclude ?? [], [resolve("."), ...starts]);
  const isWanted = ({ path, isStandardInput }: Source): boolean =>
    isStandardInput ||
    named.includes(path) ||
    (!isExcluded(path) && (flags.recursive === true || folders.includes(dirname(path))));
  const sources = findSources(workspace, args).filter(
    (source) => isWanted(source) && admits(source.path),
  );
  if (sources.length === 0 && !process.exitCode) {
    const hint = flags.follow
      ? "Name the module's root file"
      : "Add -r to include the folders below";
    complain(
      `found no Zig file to document in "${args.join('", "')}"${flags.recursive ? "" : `. ${hint}`}`,
    );
    exitWith(ExitCode.badArguments);
  }
  await load(workspace, sources);
  if (process.exitCode) return undefined;

  const given = sources.map(({ path }) => path);
  const { followed = [], env } = flags.follow ? await follow(workspace, given, isExcluded) : {};
  if (process.exitCode) return undefined;

  const root = commonFolder([...starts, ...followed.map((path) => dirname(path))]);
  // In an order that neither the arguments nor the system's separator changes.
  const sorted = (paths: string[]): string[] =>
    paths
      .map((path) => ({ path, key: portablePath(root, path) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ path }) => path);
  const isLocal = args.every((arg) => !isAbsolute(arg)) && isInside(resolve("."), root);
  return {
    paths: [...sorted(given), ...sorted(followed)],
    root,
    base: isLocal ? resolve(".") : root,
    isMany: args.length > 1 || folders.length > 0 || flags.follow === true,
    warm: env ? [env] : [],
    entry: entryAmong(given, flags),
  };
}

/** One file on its own is no module, unless it is followed or given a name. */
function entryAmong(given: readonly string[], { follow, name }: InputFlags): string | undefined {
  if (!follow && name === undefined) return undefined;
  if (given.length === 1) return given[0];
  const folder = commonFolder(given.map((path) => dirname(path)));
  const candidates = [name ? `${name}.zig` : [], USUAL_ROOTS]
    .flat()
    .map((each) => join(folder, each));
  return candidates.find((path) => given.includes(path));
}

function load(workspace: Workspace, sources: readonly Source[]): Promise<void> {
  return forEachSource(workspace, sources, "Reading", ({ name }, file) =>
    admit(workspace, file, name),
  );
}

async function admit(workspace: Workspace, file: SourceFile, name: string): Promise<void> {
  workspace.files.pin(file);
  const fault = await workspace.answer(() => parseFaultOf(file, name));
  if (fault === undefined) return;
  complain(`cannot parse ${fault}`);
  exitWith(ExitCode.notParsed);
}

/** The files are kept as they were read, with all that has been parsed of them. */
async function follow(
  workspace: Workspace,
  given: readonly string[],
  isExcluded: (path: string) => boolean,
): Promise<{ followed: string[]; env: Environment }> {
  const { files, env } = await workspace.answer(() => {
    const env = Environment.of(workspace);
    const roots = given.map((path) => workspace.files.get(path)!);
    return { files: reachableFiles(env, roots, isExcluded), env };
  });
  const followed = files.slice(given.length);
  for (const file of followed) workspace.files.pin(file);
  for (const file of followed) await admit(workspace, file, relative(".", file.path));
  return { followed: followed.map(({ path }) => path), env };
}

/** A pattern may start at the working folder, or at any that was named. */
function exclusionsFrom(patterns: readonly string[], folders: string[]): (path: string) => boolean {
  const tests = [...new Set(patterns.length > 0 ? folders : [])].map((folder) => {
    const matches = readExclusions(patterns, folder, () => {})!;
    return (path: string) => isInside(folder, path) && matches(path, false);
  });
  return (path) => tests.some((test) => test(path));
}
