import type { Diagnostic } from "../../features/diagnostics/diagnostic";
import { fixAll } from "../../features/diagnostics/fix-all";
import { placementErrors } from "../../features/diagnostics/placement";
import { SourceFile } from "../../syntax/source-file";
import { applyEdits } from "../../syntax/span";
import { ExitCode, exitWith } from "../exit-codes";
import { Progress } from "../progress";
import { replaceFile } from "../replace-file";
import { findSources, readSource } from "../sources";
import { failOn } from "../terminal";
import { createWorkspace, type WorkspaceFlags } from "../workspace";
import type { formats } from "./formats";
import { Report } from "./report";

export interface CheckFlags extends WorkspaceFlags {
  readonly format: keyof typeof formats;
  readonly lints: boolean;
  readonly fix?: boolean;
  readonly hints?: boolean;
  readonly denyWarnings?: boolean;
}

export async function check(paths: readonly string[], flags: CheckFlags): Promise<void> {
  const workspace = createWorkspace(flags);
  const sources = findSources(workspace, paths);
  const isFilter = flags.fix && paths.includes("-");
  const report = new Report(flags.format, isFilter ? process.stderr : process.stdout);
  const progress = new Progress("Checking", sources.length);
  const diagnose = (file: SourceFile): Diagnostic[] => placementErrors(file);
  for (const source of sources) {
    progress.advance();
    let file = await readSource(workspace, source);
    if (file === undefined) continue;
    if (flags.fix) {
      const text = applyEdits(file.text, fixAll(file, diagnose));
      try {
        if (isFilter) process.stdout.write(text);
        else if (text !== file.text) replaceFile(source.path, text);
        file = new SourceFile(file.path, text);
      } catch (error) {
        failOn("write", source.name, error);
      }
    }
    report.checkedFiles++;
    report.add(source.name, file, diagnose(file));
  }
  progress.clear();
  report.finish(!flags.fix);
  const { error, warning } = report.counts;
  if (error > 0 || (flags.denyWarnings && warning > 0)) exitWith(ExitCode.problemsFound);
}
