import type { SearchEntry } from "../api/search/entries";
import type { Workspace } from "../workspace/workspace";
import { gatherInSlices } from "./slices";

/** Gathers entries between the client's messages. They can be searched while it does. */
export class SearchIndex {
  entries: SearchEntry[] = [];
  isBuilt = false;
  hasFailed = false;
  readonly built: Promise<void>;
  private isAbandoned = false;

  constructor(workspace: Workspace, start: () => Iterable<readonly SearchEntry[]>) {
    this.built = gatherInSlices(
      workspace,
      () => this.collect(start()),
      () => this.isAbandoned,
    ).then(
      () => void (this.isBuilt = true),
      (error: unknown) => {
        this.hasFailed = true;
        throw error;
      },
    );
  }

  abandon(): void {
    this.isAbandoned = true;
  }

  private *collect(steps: Iterable<readonly SearchEntry[]>): Generator<[]> {
    this.entries = [];
    for (const found of steps) {
      for (const entry of found) this.entries.push(entry);
      yield [];
    }
  }
}
