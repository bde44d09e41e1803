import { SlicedWork } from "../workspace/sliced-work";
import type { Workspace } from "../workspace/workspace";
import { giveWay } from "./idle";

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
  let work: SlicedWork<readonly Item[], unknown> | undefined;
  let found: Item[] = [];
  const keep = (items: readonly Item[]): void => items.forEach((item) => found.push(item));
  for (;;) {
    let attempts = 0;
    const isDone = await workspace.answer(() => {
      if (isAbandoned()) return undefined;
      // A slice runs again after it has missed something, such as std; what it yielded is unsound.
      if (attempts++ > 0) [work, found] = [undefined, []];
      work ??= new SlicedWork(workspace.files, start(), keep);
      return work.advance() !== undefined;
    });
    if (isDone !== false) return isDone && { found, inputs: work!.inputs };
    await giveWay();
  }
}
