import type { Present } from "../../history/present";
import { addInputs } from "../../workspace/sliced-work";
import type { Workspace } from "../../workspace/workspace";
import { pacing } from "../idle";
import { searchedPaths } from "../searched-paths";
import type { Services } from "../services";
import { gatherInSlices } from "../slices";

class Abandoned extends Error {}

/** Today's files for one run in the background, which gives way to the client's messages. */
export class SlicedPresent implements Present {
  readonly workspace: Workspace;
  /** The versions of the files that the run has read. */
  readonly inputs = new Map<string, string | undefined>();
  private readonly pace = pacing();

  constructor(
    private readonly services: Pick<Services, "documents" | "settings" | "workspace">,
    private readonly isAbandoned: () => boolean,
  ) {
    this.workspace = services.workspace;
  }

  /** Gives nothing once the run is abandoned. */
  async run<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      // An edit may also pull the outline from under a step, which then fails in its own way.
      if (error instanceof Abandoned || this.isAbandoned()) return undefined;
      throw error;
    }
  }

  async gather<Item>(steps: () => Iterable<readonly Item[]>): Promise<Item[]> {
    await this.pause();
    const start = (): Iterator<readonly Item[]> => steps()[Symbol.iterator]();
    const gathered = await gatherInSlices(this.workspace, start, this.isAbandoned);
    if (gathered === undefined) throw new Abandoned();
    addInputs(this.inputs, gathered.inputs);
    return gathered.found;
  }

  async pause(): Promise<void> {
    await this.pace();
    if (this.isAbandoned()) throw new Abandoned();
  }

  projectOf(path: string): Iterable<string> {
    const { documents, settings, workspace } = this.services;
    const open = Array.from(documents, ({ file }) => file.path);
    return searchedPaths(workspace, [path, ...open], settings.folders);
  }
}
