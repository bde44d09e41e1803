// Which files `doc` documents.

import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { Allowance } from "../../api/allowance";
import { select, type Selection } from "../../api/selection";
import { parseFaultOf } from "../../generate/parse-fault";
import { commonFolder, isInside } from "../../generate/paths";
import { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import { USUAL_ROOTS } from "../../workspace/imports/module-root";
import type { Workspace } from "../../workspace/workspace";
import { exclusionsOf, type ExcludeFlags } from "../exclude-option";
import { ExitCode, exitWith } from "../exit-codes";
import { expandPatterns } from "../patterns";
import { findSources, forEachSource, type Source } from "../sources";
import { complain } from "../terminal";
import { isFolder } from "./boundary";

export interface InputFlags extends ExcludeFlags {
  readonly recursive?: boolean;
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
  /** What they publish, with the files in the order of `paths`. To be called within a question. */
  select(onlyTypes?: boolean): Selection;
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
  const isExcluded = exclusionsOf(flags, [resolve("."), ...starts]);
  const isWanted = ({ path, isStandardInput }: Source): boolean =>
    isStandardInput ||
    named.includes(path) ||
    (!isExcluded?.(path) && (flags.recursive === true || folders.includes(dirname(path))));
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
  const entry = entryAmong(given, flags);
  const filesAt = (list: readonly string[]): SourceFile[] =>
    list.flatMap((path) => workspace.files.get(path) ?? []);
  const selectAnew = (onlyTypes?: boolean): Selection =>
    select(filesAt(sorted(given)), Environment.of(workspace), {
      follow: flags.follow,
      name: flags.name,
      root: entry === undefined ? undefined : workspace.files.get(entry),
      isExcluded,
      onlyTypes,
      allowance: new Allowance(),
    });
  // It serves once: a question that runs again may since have found std.
  const warm = flags.follow ? [await workspace.answer(() => selectAnew())] : [];
  const followed = await admitAll(workspace, warm[0]?.files.slice(given.length) ?? []);
  if (process.exitCode) return undefined;

  const root = commonFolder([...starts, ...(await foldersOfModule(workspace, given, followed))]);
  const all = [...sorted(given), ...sorted(followed)];
  const isLocal = args.every((arg) => !isAbsolute(arg)) && isInside(resolve("."), root);
  return {
    paths: all,
    root,
    base: isLocal ? resolve(".") : root,
    isMany: args.length > 1 || folders.length > 0 || flags.follow === true,
    entry,
    select: (onlyTypes) => ({ ...(warm.pop() ?? selectAnew(onlyTypes)), files: filesAt(all) }),
  };
}

/** In an order that neither the arguments nor the system's separator changes. */
function sorted(paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, key: path.replaceAll(sep, "/") }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ path }) => path);
}

/** Those of `followed` that `given` import by path. Another module, wherever it lies, moves no page. */
function foldersOfModule(
  workspace: Workspace,
  given: string[],
  followed: string[],
): Promise<string[]> {
  return workspace.answer(() => {
    const top = commonFolder(given.map((path) => dirname(path)));
    const outside = followed.filter((path) => !isInside(top, path));
    const imported = new Set(outside.length > 0 ? workspace.modules.graph.from(given) : []);
    return outside.filter((path) => imported.has(path)).map((path) => dirname(path));
  });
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

async function load(workspace: Workspace, sources: readonly Source[]): Promise<void> {
  const allowance = new Allowance();
  let excess: unknown;
  await forEachSource(workspace, sources, "Reading", async ({ name }, file) => {
    try {
      if (!excess) allowance.takeFile(file);
    } catch (error) {
      excess = error;
    }
    if (!excess) await admit(workspace, file, name);
  });
  if (excess instanceof Error) throw excess;
}

async function admit(workspace: Workspace, file: SourceFile, name: string): Promise<void> {
  workspace.files.pin(file);
  const fault = await workspace.answer(() => parseFaultOf(file, name));
  if (fault === undefined) return;
  complain(`cannot parse ${fault}`);
  exitWith(ExitCode.notParsed);
}

/** The files are kept as they were read, with all that has been parsed of them. */
async function admitAll(workspace: Workspace, files: readonly SourceFile[]): Promise<string[]> {
  for (const file of files) workspace.files.pin(file);
  for (const file of files) await admit(workspace, file, relative(".", file.path));
  return files.map(({ path }) => path);
}
