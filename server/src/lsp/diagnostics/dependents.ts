import { MANY_FILES, type Versions } from "../../workspace/files/file-store";

/** Keeping them all would take memory in the square of a project's size. */
const MAX_NAMED_INPUTS = 200;
/** Equals no version, so that an input which two files saw differently counts as changed. */
const DISPUTED = "\0";

interface Needs {
  /** Its first inputs in the project. */
  readonly named: readonly string[];
  /** Whether it has more of those, as a file does whose lints have searched the project. */
  readonly hasMore: boolean;
}

/** Which files' findings were worked out from which inputs. */
export class Dependents {
  private readonly versions = new Map<string, string | undefined>();
  private readonly needs = new Map<string, Needs>();

  /** What lies outside the project, such as std, seldom changes, and then outdates everything. */
  constructor(private readonly isInProject: (input: string) => boolean) {}

  note(path: string, inputs: Versions): void {
    for (const [input, version] of inputs) {
      const isDisputed = this.versions.has(input) && this.versions.get(input) !== version;
      this.versions.set(input, isDisputed ? DISPUTED : version);
    }
    const own = [...inputs.keys()].filter(this.isInProject);
    const hasMore = own.length > MAX_NAMED_INPUTS || inputs.has(MANY_FILES);
    this.needs.set(path, { named: own.slice(0, MAX_NAMED_INPUTS), hasMore });
  }

  forget(path: string): void {
    this.needs.delete(path);
  }

  inputs(): string[] {
    return [...this.versions.keys()];
  }

  /** Takes an input's present version, and tells whether that is news. */
  update(input: string, version: string | undefined): boolean {
    const isNews = this.versions.get(input) !== version;
    this.versions.set(input, version);
    return isNews;
  }

  /** The files that certainly depend on what has changed. */
  of(changed: ReadonlySet<string>): string[] {
    const isAll = ![...changed].every(this.isInProject);
    return this.filesThat(({ named }) => isAll || named.some((input) => changed.has(input)));
  }

  /** The files that may depend on anything. */
  ofAnything(): string[] {
    return this.filesThat(({ hasMore }) => hasMore);
  }

  private filesThat(test: (needs: Needs) => boolean): string[] {
    return [...this.needs].filter(([, needs]) => test(needs)).map(([path]) => path);
  }
}
