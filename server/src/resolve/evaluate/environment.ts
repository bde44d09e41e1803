import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { contains } from "../../syntax/span";
import type { Workspace } from "../../workspace/workspace";
import { UNKNOWN, type Lazy, type Value } from "./values";

/** Together these end cycles, endless generics and very long alias chains within a moment. */
const MAX_DEPTH = 160;
const MAX_STEPS = 20_000;

interface Effort {
  depth: number;
  steps: number;
  /** Stands in for the `builtin` module, to see what code comes to on one target. */
  readonly builtin?: SourceFile;
}

/**
 * The arguments bound by the calls that led to a piece of code, and what has been worked out under
 * them. It must not outlive an edit: make a new one for each question.
 */
export class Environment {
  readonly top: Environment;
  private readonly known = new Map<object, Value>();
  private twins: Map<SourceFile, Environment> | undefined = undefined;

  private constructor(
    readonly workspace: Workspace,
    private readonly effort: Effort,
    private readonly outer?: Environment,
    private readonly callee?: Member,
    private readonly bound?: ReadonlyMap<Member, Lazy>,
  ) {
    this.top = outer?.top ?? this;
  }

  /** The environment of code as it is written, with no argument bound. */
  static of(workspace: Workspace): Environment {
    return new Environment(workspace, { depth: 0, steps: 0 });
  }

  /** The same arguments, where `builtin` stands in for the module of that name. */
  assuming(builtin: SourceFile | undefined): Environment {
    if (builtin === undefined || builtin === this.effort.builtin) return this;
    let twin = this.twins?.get(builtin);
    if (twin === undefined) {
      twin = this.outer
        ? this.outer.assuming(builtin).enter(this.callee!, this.bound!)
        : new Environment(this.workspace, { depth: 0, steps: 0, builtin });
      (this.twins ??= new Map()).set(builtin, twin);
    }
    return twin;
  }

  get assumedBuiltin(): SourceFile | undefined {
    return this.effort.builtin;
  }

  /** What `@import(name)` means in `importer`. */
  importOf(importer: SourceFile, name: string): SourceFile | undefined {
    const assumed = name === "builtin" ? this.effort.builtin : undefined;
    return assumed ?? this.workspace.importOf(importer, name);
  }

  /** The environment inside a call of `callee`, which was declared in this one. */
  enter(callee: Member, bound: ReadonlyMap<Member, Lazy>): Environment {
    return new Environment(this.workspace, this.effort, this, callee, bound);
  }

  argumentFor(parameter: Member): Lazy | undefined {
    return this.bound?.get(parameter) ?? this.outer?.argumentFor(parameter);
  }

  /** Drops the calls that code at `offset` of the same file lies outside of. */
  visibleAt(offset: number): Environment {
    return this.callee && !contains(this.callee, offset) ? this.outer!.visibleAt(offset) : this;
  }

  /** Works a value out once. One that depends on itself, or takes too long, is unknown. */
  remember(key: object, compute: Lazy): Value {
    const known = this.known.get(key);
    if (known) return known;
    this.known.set(key, UNKNOWN);
    const value = this.bounded(compute, undefined);
    if (value && this.effort.steps <= MAX_STEPS) this.known.set(key, value);
    else this.known.delete(key);
    return value ?? UNKNOWN;
  }

  /** Runs a step that may recurse, or gives `fallback` once the question has had its share. */
  bounded<T, F>(step: () => T, fallback: F): T | F {
    const { effort } = this;
    if (effort.depth === 0) effort.steps = 0;
    if (effort.depth >= MAX_DEPTH || ++effort.steps > MAX_STEPS) return fallback;
    effort.depth++;
    try {
      return step();
    } finally {
      effort.depth--;
    }
  }
}
