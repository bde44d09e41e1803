import type { Diagnostic } from "../../lints/diagnostic";
import { lintSteps } from "../../lints";
import type { SourceFile } from "../../syntax/source-file";
import { logFault } from "../connection";
import type { Services } from "../services";
import { gatherInSlices, type Gathered } from "../slices";

export type LintResult = Gathered<Diagnostic>;

/** Gives nothing once `isAbandoned` holds. A file that the config excludes has no lints. */
export function lintFile(
  { connection, workspace }: Pick<Services, "connection" | "workspace">,
  file: SourceFile,
  isAbandoned: () => boolean,
): Promise<LintResult | undefined> {
  const onFault = (error: unknown, code: string): void =>
    logFault(connection, `The rule ${code} on ${file.path}`, error);
  function* steps(): Generator<Diagnostic[]> {
    if (workspace.configFor(file.path).isExcluded) return;
    yield* lintSteps(workspace, file, { includeHints: true, onFault });
  }
  return gatherInSlices(workspace, steps, isAbandoned);
}
