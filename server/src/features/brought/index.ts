// The findings that a change brought: those that the files have after it, and did not have before.
// The earlier state is asked only about the rules and the comments that have a finding now.

import type { Change } from "../../history/change";
import { isSourceOrPage } from "../../history/change/state-files";
import type { LintOptions } from "../../lints";
import { INVALID_CONFIG, configMessage } from "../../lints/config-problem";
import { diagnose } from "../../lints/diagnose";
import type { Diagnostic } from "../../lints/diagnostic";
import { placementErrors } from "../../lints/placement";
import { RULES } from "../../lints/rules";
import type { Config } from "../../workspace/config";
import type { SwitchableFiles } from "../../workspace/files/switchable-files";
import { forgetSurveys } from "../../workspace/words";
import type { Workspace } from "../../workspace/workspace";
import { withoutForerunners, type Found } from "./pairing";

export type { Found };

/**
 * Those of `found` that are new. `files` are the workspace's: they stand at the state after the
 * change, where `found` is from, and are left at the state before it.
 */
export async function broughtBy(
  change: Change,
  { workspace, files }: { workspace: Workspace; files: SwitchableFiles },
  found: readonly Found[],
  options: LintOptions,
): Promise<Set<Found>> {
  // A rule that needs the past has compared the two states itself.
  const ofPast = new Set(RULES.flatMap(({ code, needsPast }) => (needsPast ? code : [])));
  const brought = found.filter(({ diagnostic }) => ofPast.has(diagnostic.code));
  const ofConfig = found.filter(({ diagnostic }) => diagnostic.code === INVALID_CONFIG);
  const inChanged: Found[] = [];
  const byFile = new Map<string, Found[]>();
  for (const each of found) {
    const { file, diagnostic } = each;
    if (ofPast.has(diagnostic.code) || diagnostic.code === INVALID_CONFIG) continue;
    if (change.touches(file.path)) inChanged.push(each);
    else if (!byFile.get(file.path)?.push(each)) byFile.set(file.path, [each]);
  }

  // Today's levels hold for both states: turning a rule on brings no fault into the docs.
  const paths = [...byFile.keys(), ...change.paths];
  const configs = new Map(paths.map((path) => [path, workspace.configFor(path)]));
  files.current = change.before;
  workspace.files.startRound();
  forgetSurveys(workspace);
  const before = (path: string, like: readonly Found[], offsets?: number[]): Promise<Found[]> =>
    findingsLike(workspace, path, like, { ...options, config: configs.get(path)!, offsets });

  for (const [path, all] of byFile) {
    const offsets = all.map(({ diagnostic }) => diagnostic.start);
    const open = withoutSame(all, await before(path, all, offsets));
    // A finding may lie outside the comment that gave it.
    if (open.length > 0) brought.push(...withoutSame(open, await before(path, open)));
  }
  const earlier: Found[][] = [];
  if (inChanged.length > 0)
    for (const path of change.paths.filter(isSourceOrPage))
      earlier.push(await before(path, inChanged));
  const newFaults = ofConfig.filter(({ file, diagnostic }) =>
    workspace
      .configFor(file.path)
      .problems.every((old) => configMessage(old) !== diagnostic.message),
  );
  return new Set([...brought, ...withoutForerunners(inChanged, earlier.flat()), ...newFaults]);
}

/** What the rules of `like` find in the file at `path`. */
function findingsLike(
  workspace: Workspace,
  path: string,
  like: readonly Found[],
  { offsets, ...options }: LintOptions & { config: Config; offsets?: number[] },
): Promise<Found[]> {
  const codes = new Set(like.map(({ diagnostic }) => diagnostic.code));
  const inFile = (): Found[] => {
    const file = workspace.files.get(path);
    if (file === undefined) return [];
    const found = RULES.some(({ code }) => codes.has(code))
      ? diagnose(workspace, file, { ...options, only: { codes, offsets } })
      : placementErrors(file);
    return found.map((diagnostic) => ({ file, diagnostic }));
  };
  return workspace.answer(inFile);
}

/** For two sets of findings in one text. */
function withoutSame(after: readonly Found[], before: readonly Found[]): Found[] {
  const keyOf = ({ start, end, code, severity }: Diagnostic): string =>
    `${start} ${end} ${code} ${severity}`;
  const old = new Set(before.map(({ diagnostic }) => keyOf(diagnostic)));
  return after.filter(({ diagnostic }) => !old.has(keyOf(diagnostic)));
}
