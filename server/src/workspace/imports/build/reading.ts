import type { Member } from "../../../syntax/outline";
import type { SourceFile } from "../../../syntax/source-file";
import type { FileStore } from "../../files/file-store";
import { CallCache } from "./call-cache";
import type { BuildGraph } from "./graph";
import { UNKNOWN, type Value } from "./values";

/** Together these end any script within a moment, far above what real ones take. */
const MAX_STEPS = 600_000;
const MAX_DEPTH = 400;
const MAX_SCRIPT_LENGTH = 2 * 1024 * 1024;

/** The folder of each dependency of the package in `folder`; none for one that is not fetched. */
export type DependenciesOf = (folder: string) => ReadonlyMap<string, string | undefined>;

/** The state of reading one package's build script. */
export class Reading {
  readonly graph: BuildGraph = {
    modules: [],
    exported: new Map(),
    artifacts: [],
    scripts: new Set(),
    isCutShort: false,
  };
  readonly constants = new Map<Member, Value>();
  readonly types = new Map<Member, Value>();
  readonly calls = new CallCache();
  /** The functions being read, which a recursive call does not enter again. */
  readonly active = new Set<Member>();
  readonly called = new Set<Member>();
  /** Of all the files that have been read so far. */
  readonly functionNames = new Set<string>();
  private readonly scripts = new Set<SourceFile>();
  private steps = 0;
  private depth = 0;

  constructor(
    readonly folder: string,
    private readonly files: FileStore,
    readonly dependenciesOf: DependenciesOf,
  ) {}

  /** None for a file that would take too long to parse. */
  script(path: string): SourceFile | undefined {
    const file = this.files.get(path);
    if (file === undefined || file.text.length > MAX_SCRIPT_LENGTH) return undefined;
    if (!this.scripts.has(file))
      for (const name of file.text.match(/(?<=\bfn )\w+/g) ?? []) this.functionNames.add(name);
    this.scripts.add(file);
    return file;
  }

  /** Runs a step that may recurse. Its value is unknown once the script has had its share. */
  bounded(step: () => Value): Value {
    return this.enter() ? this.leave(step()) : UNKNOWN;
  }

  /** The two halves of `bounded`, for the steps that are too many to make a function of each. */
  enter(): boolean {
    if (!this.spend(1) || this.depth >= MAX_DEPTH) return false;
    this.depth++;
    return true;
  }

  leave(value: Value): Value {
    this.depth--;
    // Whatever takes a list may go through all of it.
    for (let index = 0; index < value.length; index++) {
      const option = value[index]!;
      if (option.kind === "aggregate") this.spend(option.items.length >> 1);
    }
    return value;
  }

  /** Tells whether there are that many steps left. */
  spend(steps: number): boolean {
    this.graph.isCutShort = (this.steps += steps) > MAX_STEPS;
    return !this.graph.isCutShort;
  }
}
