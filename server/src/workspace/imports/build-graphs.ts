import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { loadParser } from "../../syntax/tree/parser";
import { Derived } from "../files/derived";
import { SlicedWork } from "../sliced-work";
import type { Surroundings } from "../surroundings";
import type { BuildGraph } from "./build/graph";
import { readBuildScript } from "./build/read-package";
import type { DependenciesOf } from "./build/reading";

const MAX_GRAPHS = 200;
/** Longer than others, since a question that waits for a second slice has to run again. */
const SLICE_MS = 10;
/** A message takes several turns of the event loop to answer. A timer would idle, on Windows for 15 ms. */
const TURNS_BETWEEN = 6;

export type GraphSurroundings = Pick<Surroundings, "files" | "readsInSlices" | "retryAfter">;

/** What each package's `build.zig` says, read when it is first needed and kept until it changes. */
export class BuildGraphs {
  private readonly known: Derived<BuildGraph | undefined>;
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(
    private readonly around: GraphSurroundings,
    private readonly dependenciesOf: DependenciesOf,
  ) {
    const readWhole = (folder: string): BuildGraph | undefined =>
      this.reading(folder).advance(Infinity)!.value;
    this.known = new Derived(around.files, readWhole, MAX_GRAPHS);
  }

  /** If the script is read in slices and takes more than one, the question runs again afterwards. */
  get(folder: string): BuildGraph | undefined {
    const { files, readsInSlices } = this.around;
    if (!readsInSlices || this.known.has(folder)) return this.known.get(folder);
    if (!this.underWay.has(folder)) {
      const reading = this.readInSlices(folder).finally(() => this.underWay.delete(folder));
      if (this.known.has(folder)) return this.known.get(folder);
      this.underWay.set(folder, reading);
    }
    this.around.retryAfter(this.underWay.get(folder)!);
    // Nothing that is derived from this answer may be kept.
    files.noteUnsettled(join(folder, "build.zig"));
    return undefined;
  }

  has(folder: string): boolean {
    return this.known.has(folder);
  }

  private async readInSlices(folder: string): Promise<void> {
    const work = this.reading(folder);
    try {
      for (;;) {
        const done = work.advance(SLICE_MS);
        if (done) return this.known.set(folder, done.value, work.inputs);
        for (let turn = 0; turn < TURNS_BETWEEN; turn++) await nextTurn();
        await loadParser();
        // An edit has outdated the syntax that the steps hold. The next question starts anew.
        if (work.isOutdated) return;
      }
    } catch {
      // Otherwise the question would ask for it again and again.
      this.known.set(folder, undefined, work.inputs);
    }
  }

  private reading(folder: string): SlicedWork<void, BuildGraph | undefined> {
    const { files } = this.around;
    return new SlicedWork(files, readBuildScript(files, folder, this.dependenciesOf));
  }
}
