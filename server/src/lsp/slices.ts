import type { Workspace } from "../workspace/workspace";
import { giveWay, SLICE_MS } from "./idle";

export interface Gathered<Item> {
  readonly found: Item[];
  /** The versions of the files that it was worked out from, or that were found missing. */
  readonly inputs: Map<string, string | undefined>;
}

/** Runs a generator in slices between the client's messages. Gives nothing once `isAbandoned` holds. */
export async function gatherInSlices<Item>(
  workspace: Workspace,
  start: () => Iterator<readonly Item[]>,
  isAbandoned: () => boolean,
): Promise<Gathered<Item> | undefined> {
  let run: Run<Item> | undefined;
  for (;;) {
    let attempts = 0;
    const isDone = await workspace.answer(() => {
      if (isAbandoned()) return undefined;
      // A slice runs again after it has missed something, such as std; what it yielded is unsound.
      if (attempts++ > 0) run = undefined;
      run ??= new Run(workspace, start());
      return run.advance();
    });
    if (isDone !== false) return isDone && { found: run!.found, inputs: run!.inputs };
    await giveWay();
  }
}

class Run<Item> implements Gathered<Item> {
  readonly found: Item[] = [];
  readonly inputs = new Map<string, string | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly steps: Iterator<readonly Item[]>,
  ) {}

  /** Works for one slice, and tells whether that was the last. */
  advance(): boolean {
    const deadline = performance.now() + SLICE_MS;
    const { value: isDone, inputs } = this.workspace.files.record(() => {
      for (let step = this.steps.next(); !step.done; step = this.steps.next()) {
        for (const item of step.value) this.found.push(item);
        if (performance.now() > deadline) return false;
      }
      return true;
    });
    for (const [path, version] of inputs)
      if (!this.inputs.has(path)) this.inputs.set(path, version);
    return isDone;
  }
}
