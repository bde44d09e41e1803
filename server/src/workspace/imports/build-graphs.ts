import { join } from "node:path";
import { loadParser } from "../../syntax/tree/parser";
import { Derived } from "../files/derived";
import type { Surroundings } from "../surroundings";
import type { BuildGraph } from "./build/graph";
import { readBuildScript } from "./build/read-package";
import type { DependenciesOf } from "./build/reading";

const MAX_GRAPHS = 200;
const SLICE_MS = 10;

type Steps = Generator<void, BuildGraph | undefined>;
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
      advance(this.steps(folder), Infinity).value;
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
    const { files } = this.around;
    const steps = this.steps(folder);
    const inputs = new Map<string, string | undefined>();
    try {
      for (;;) {
        const slice = files.record(() => advance(steps, performance.now() + SLICE_MS));
        for (const [path, version] of slice.inputs)
          if (!inputs.has(path)) inputs.set(path, version);
        if (slice.value.isDone) return this.known.set(folder, slice.value.value, inputs);
        await new Promise((resolve) => setTimeout(resolve));
        await loadParser();
        // An edit has outdated the syntax that the steps hold. The next question starts anew.
        if ([...inputs].some(([path, version]) => files.versionOf(path) !== version)) return;
      }
    } catch {
      // Otherwise the question would ask for it again and again.
      this.known.set(folder, undefined, inputs);
    }
  }

  private steps(folder: string): Steps {
    return readBuildScript(this.around.files, folder, this.dependenciesOf);
  }
}

function advance(steps: Steps, deadline: number): { isDone: boolean; value?: BuildGraph } {
  for (;;) {
    const step = steps.next();
    if (step.done) return { isDone: true, value: step.value };
    if (performance.now() > deadline) return { isDone: false };
  }
}
