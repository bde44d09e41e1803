// `check --since` and `check --staged`: a check of the files as the change leaves them, less what
// was there before.

import { dirname, relative, resolve } from "node:path";
import { broughtBy, type Found } from "../../features/brought";
import { staleThrough } from "../../features/brought/stale";
import { changeIn, type Change } from "../../history/change";
import { GitError } from "../../history/git/git";
import { shortId } from "../../history/git/objects";
import type { Diagnostic } from "../../lints/diagnostic";
import type { SourceFile } from "../../syntax/source-file";
import { isBelow } from "../../workspace/files/folders";
import { SwitchableFiles } from "../../workspace/files/switchable-files";
import { Workspace } from "../../workspace/workspace";
import { ExitCode, exitWith } from "../exit-codes";
import { expandPatterns } from "../patterns";
import { findSourcesAndPages, forEachSource, type Source } from "../sources";
import { complain, counted } from "../terminal";
import { optionsFrom } from "../workspace";
import { Checker, checkerOptions, type CheckFlags } from "./checker";
import { presentIn } from "./present";
import { Report } from "./report";

export async function checkChange(paths: readonly string[], flags: CheckFlags): Promise<void> {
  const files = new SwitchableFiles();
  const workspace = new Workspace({ ...optionsFrom(flags), fileSystem: files });
  const report = new Report(flags, process.stdout);
  const places = expandPatterns(paths).map((path) => files.realPath(resolve(path)));
  const [first = files.realPath(resolve())] = places;
  try {
    const folder = files.stamp(first) === undefined ? first : dirname(first);
    const change = await changeIn(workspace, folder, flags.since);
    const stray = places.find((path) => path !== change.root && !isBelow(change.root, path));
    if (stray !== undefined) {
      complain(`a change is one repository's, and ${stray} is not in ${change.root}`);
      return exitWith(ExitCode.badArguments);
    }
    for (const path of change.comparison.unmerged)
      complain(`${relative(".", path)} has a conflict, and counts as unchanged.`);
    if (change.comparison.isEmpty)
      return report.finishIdle("Nothing is staged, so nothing was judged.");
    await judge(change, { workspace, files }, paths, flags, report);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    complain(`cannot tell what has changed: ${error.message}`);
    exitWith(ExitCode.fileFailed);
  }
}

async function judge(
  change: Change,
  states: { workspace: Workspace; files: SwitchableFiles },
  paths: readonly string[],
  flags: CheckFlags,
  report: Report,
): Promise<void> {
  const { workspace, files } = states;
  files.current = change.after;
  workspace.files.startRound();
  const sources = findSourcesAndPages(workspace, paths)
    .map((source): Source => {
      const path = files.realPath(source.path);
      // That an untouched file is in UTF-16, say, is an older finding too.
      return { ...source, path, isOptional: !change.touches(path) };
    })
    .filter(({ path }) => change.owns(path));
  const options = checkerOptions(flags);
  const checker = new Checker(workspace, options);
  if (flags.lints) checker.staleIn = await staleThrough(change, presentIn(workspace, change.root));

  const names = new Map<Found, string>();
  const note = (name: string, file: SourceFile, diagnostics: readonly Diagnostic[]): void =>
    diagnostics.forEach((diagnostic) => names.set({ file, diagnostic }, name));
  await forEachSource(workspace, sources, "Checking", async (source, file) => {
    const config = checker.newConfigFaults(source.path);
    if (config) note(relative(".", config.file.path), config.file, config.diagnostics);
    note(source.name, file, await checker.diagnose(file));
    report.checkedFiles++;
  });
  const brought = await broughtBy(change, states, [...names.keys()], options);
  change.assertWhole();

  for (const [found, name] of names)
    if (brought.has(found)) report.add(name, found.file, [found.diagnostic]);
  for (const each of checker.notes) complain(each);
  const older = names.size - brought.size;
  report.finish({
    scope: flags.staged ? " as staged" : ` for changes since ${shortId(change.comparison.commit!)}`,
    remark: older > 0 ? ` Left out ${counted(older, "older finding")}.` : "",
  });
}
