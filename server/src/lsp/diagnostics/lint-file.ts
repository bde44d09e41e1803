import type { Diagnostic } from "../../features/diagnostics/diagnostic";
import { lintSteps, type LintOptions } from "../../features/diagnostics/lints";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { logFault } from "../connection";
import { giveWay, SLICE_MS } from "../idle";
import type { Session } from "../session";

export interface LintResult {
  readonly found: Diagnostic[];
  /** The versions of the files that it was worked out from, or that were found missing. */
  readonly inputs: Map<string, string | undefined>;
}

/** Lints in slices between the client's messages. Gives nothing once `isAbandoned` holds. */
export async function lintFile(
  { connection, workspace }: Session,
  file: SourceFile,
  isAbandoned: () => boolean,
): Promise<LintResult | undefined> {
  const onFault = (error: unknown, code: string): void =>
    logFault(connection, `The rule ${code} on ${file.path}`, error);
  let run: Run | undefined;
  for (;;) {
    let attempts = 0;
    const isDone = await workspace.answer(() => {
      if (isAbandoned()) return undefined;
      // A slice runs again after it has missed something, such as std; what it yielded is unsound.
      if (attempts++ > 0) run = undefined;
      run ??= new Run(workspace, file, onFault);
      return run.advance();
    });
    if (isDone !== false) return isDone && { found: run!.found, inputs: run!.inputs };
    await giveWay();
  }
}

class Run implements LintResult {
  readonly found: Diagnostic[] = [];
  readonly inputs = new Map<string, string | undefined>();
  private readonly steps: Iterator<Diagnostic[]>;

  constructor(
    private readonly workspace: Workspace,
    file: SourceFile,
    onFault: LintOptions["onFault"],
  ) {
    this.steps = stepsUnlessExcluded(workspace, file, { includeHints: true, onFault });
  }

  /** Works for one slice, and tells whether that was the last. */
  advance(): boolean {
    const deadline = performance.now() + SLICE_MS;
    const { value: isDone, inputs } = this.workspace.files.record(() => {
      for (let step = this.steps.next(); !step.done; step = this.steps.next()) {
        for (const diagnostic of step.value) this.found.push(diagnostic);
        if (performance.now() > deadline) return false;
      }
      return true;
    });
    for (const [path, version] of inputs)
      if (!this.inputs.has(path)) this.inputs.set(path, version);
    return isDone;
  }
}

function* stepsUnlessExcluded(
  workspace: Workspace,
  file: SourceFile,
  options: LintOptions,
): Generator<Diagnostic[]> {
  if (!workspace.configFor(file.path).isExcluded) yield* lintSteps(workspace, file, options);
}
