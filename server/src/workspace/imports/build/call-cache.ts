import type { Member } from "../../../syntax/outline";
import type { Single, Value } from "./values";

/** Large builds call the same helpers for each target. With the same inputs, they tell nothing new. */
export class CallCache {
  private readonly results = new Map<string, Value>();
  private readonly numbers = new Map<object | string, number>();

  get(callee: Member, inputs: readonly Value[], call: () => Value): Value {
    const described = inputs.map((input) => input.map((option) => this.describe(option)));
    const key = JSON.stringify([this.numberOf(callee), described]);
    const result = this.results.get(key) ?? call();
    this.results.set(key, result);
    return result;
  }

  private describe(option: Single): unknown {
    if (option.kind === "aggregate") {
      return [this.numberOf(option), option.items.length, option.fields.size];
    }
    if (option.kind === "module") return this.numberOf(option.module);
    if (option.kind === "tag" && option.type) return [option.text, this.numberOf(option.type)];
    if ("folder" in option) return [option.kind, option.folder];
    return this.numberOf("text" in option ? `${option.kind} ${option.text}` : option);
  }

  private numberOf(thing: object | string): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.numbers.size);
    return this.numbers.get(thing)!;
  }
}
