import type { Diagnostic } from "../../features/diagnostics/diagnostic";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { giveWay, SLICE_MS } from "../idle";

/** Lints in slices between the client's messages. Gives nothing once `isAbandoned` holds. */
export async function lintFile(
  workspace: Workspace,
  file: SourceFile,
  isAbandoned: () => boolean,
): Promise<Diagnostic[] | undefined> {
  let run: { steps: Iterator<Diagnostic[]>; found: Diagnostic[] } | undefined;
  for (;;) {
    let attempts = 0;
    const outcome = await workspace.answer(() => {
      if (isAbandoned()) return "abandoned";
      // A slice runs again after it has missed something, such as std; what it yielded is unsound.
      if (run === undefined || attempts > 0) {
        run = { steps: [].values(), found: [] };
      }
      attempts++;
      const deadline = performance.now() + SLICE_MS;
      for (let step = run.steps.next(); !step.done; step = run.steps.next()) {
        for (const diagnostic of step.value) run.found.push(diagnostic);
        if (performance.now() > deadline) return "paused";
      }
      return run.found;
    });
    if (outcome !== "paused") return outcome === "abandoned" ? undefined : outcome;
    await giveWay();
  }
}
