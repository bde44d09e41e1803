import type { Workspace } from "../workspace/workspace";

/** Today's files, and the pace at which a shell lets them be worked on. */
export interface Present {
  readonly workspace: Workspace;
  /** Runs steps within questions. It may throw, to end a run that nobody waits for any more. */
  gather<Item>(steps: () => Iterable<readonly Item[]>): Promise<Item[]>;
  /** Awaited between steps in the past. It may throw likewise. */
  pause(): Promise<void>;
  /** The Zig files, and perhaps the pages, of the project that `path` belongs to. To be called within a question. */
  projectOf(path: string): Iterable<string>;
}

export async function ask<T>(present: Present, question: () => T): Promise<T> {
  const [answer] = await present.gather(() => [[question()]]);
  return answer!;
}
