import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";
import type { Diagnostic } from "./diagnostic";
import { lintSteps, type LintOptions } from "./index";
import { placementErrors } from "./placement";

/** Everything that is wrong with a file, in source order. To be called within a question. */
export function diagnose(
  workspace: Workspace,
  file: SourceFile,
  options: LintOptions,
): Diagnostic[] {
  const steps = [placementErrors(file), ...lintSteps(workspace, file, options)];
  return steps.flat().sort((a, b) => a.start - b.start);
}
