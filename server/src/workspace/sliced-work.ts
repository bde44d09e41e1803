import type { FileStore, Versions } from "./files/file-store";

/** How long work may keep a question waiting. */
export const SLICE_MS = 5;

/** Long work, written as a generator that yields often, and done a slice at a time. */
export class SlicedWork<Step, Result> {
  /** The versions of the files that it has read, or found missing, when it first asked. */
  readonly inputs = new Map<string, string | undefined>();

  constructor(
    private readonly files: FileStore,
    private readonly steps: Iterator<Step, Result>,
    private readonly onStep?: (step: Step) => void,
  ) {}

  /** Works for one slice. It gives nothing until the last. */
  advance(duration = SLICE_MS): { value: Result } | undefined {
    const deadline = performance.now() + duration;
    const { value, inputs } = this.files.record(() => {
      for (;;) {
        const step = this.steps.next();
        if (step.done) return step;
        this.onStep?.(step.value);
        if (performance.now() > deadline) return undefined;
      }
    });
    addInputs(this.inputs, inputs);
    return value;
  }

  get isOutdated(): boolean {
    return [...this.inputs].some(([path, version]) => this.files.versionOf(path) !== version);
  }
}

/** The first version of a file stands, so that a change in mid-work shows. */
export function addInputs(known: Map<string, string | undefined>, more: Versions): void {
  for (const [path, version] of more) if (!known.has(path)) known.set(path, version);
}
