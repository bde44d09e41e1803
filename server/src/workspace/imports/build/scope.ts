import type { Container } from "../../../syntax/outline";
import { either, type Value } from "./values";

/** The locals of a block or function, inside the container that the code is written in. */
export class Scope {
  private locals: Map<string, Value> | undefined;
  private variables: Set<string> | undefined;
  private deferred: Map<string, () => void> | undefined;
  /** What `return` or `break` has handed to this function, block or loop. */
  private results: Value = [];

  constructor(
    readonly container: Container,
    private readonly outer?: Scope,
    /** The labels that lead here. That of a loop is empty. */
    private readonly labels: readonly (string | undefined)[] = [],
  ) {}

  inner(...labels: (string | undefined)[]): Scope {
    return new Scope(this.container, this, labels);
  }

  declare(name: string, value: Value, isVariable = false): void {
    (this.locals ??= new Map()).set(name, value);
    if (isVariable) (this.variables ??= new Set()).add(name);
  }

  /** `declare` is called when the constant is first used. */
  defer(name: string, declare: () => void): void {
    (this.deferred ??= new Map()).set(name, declare);
  }

  local(name: string): Value | undefined {
    const declare = this.deferred?.get(name);
    if (declare) {
      this.deferred!.delete(name);
      declare();
    }
    return this.locals?.get(name) ?? this.outer?.local(name);
  }

  isDeferred(name: string): boolean {
    return this.deferred?.has(name) || this.outer?.isDeferred(name) === true;
  }

  isVariable(name: string): boolean {
    return this.variables?.has(name) || this.outer?.isVariable(name) === true;
  }

  /** The old value stays possible, unless the assignment stands in the block of the declaration. */
  assign(name: string, value: Value, isCertain = true): void {
    const old = this.locals?.get(name);
    if (old) this.locals!.set(name, isCertain ? value : either([old, value]));
    else this.outer?.assign(name, value, false);
  }

  /** Hands `value` to the scope with that label, or without one to the function. */
  leave(value: Value, label?: string): void {
    const isTarget = label === undefined ? this.outer === undefined : this.labels.includes(label);
    if (isTarget) this.results = either([this.results, value]);
    else this.outer?.leave(value, label);
  }

  get result(): Value {
    return this.results;
  }
}
