import type { Container, Member } from "../../../syntax/outline";
import type { BuildModule, BuildOption } from "./graph";

/** These keep a script that doubles a value in a loop from filling the memory. */
const MAX_OPTIONS = 8;
const MAX_STRING_LENGTH = 1024;
export const MAX_ITEMS = 1000;

/** A struct, tuple, array, list or map. Pointers and optionals are the value that they hold. */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly fields: Map<string, Value>;
  readonly items: Value[];
  type?: Container;
}

export type Single =
  | Aggregate
  | { readonly kind: "unknown" }
  | { readonly kind: "string"; readonly text: string }
  /** An enum tag, `true`, `false` or `null`. */
  | { readonly kind: "tag"; readonly text: string; readonly type?: Container }
  /** A `LazyPath`. */
  | { readonly kind: "path"; readonly text: string }
  /** A dotted name below `std`, whose source is never read. */
  | { readonly kind: "std"; readonly text: string }
  | { readonly kind: "builder"; readonly folder: string }
  /** `b.graph` */
  | { readonly kind: "build-graph" }
  /** What `b.addOptions()` gives, and the file that it generates. */
  | { readonly kind: "options"; readonly options: BuildOption[] }
  /** Stands beside the unknown value that `b.option` gives, to tell where it came from. */
  | { readonly kind: "flag"; readonly text: string; readonly description: string }
  /** It has no folder while it is not fetched. */
  | { readonly kind: "dependency"; readonly folder: string | undefined }
  | { readonly kind: "module"; readonly module: BuildModule }
  | {
      readonly kind: "module-table";
      readonly table: Map<string, BuildModule[]>;
      readonly owner?: BuildModule;
    }
  /** The `modules` of a dependency's builder. */
  | { readonly kind: "foreign-modules"; readonly folder: string }
  | { readonly kind: "namespace"; readonly container: Container }
  | { readonly kind: "function"; readonly member: Member }
  /** `.init(…)`, until its type is known. */
  | { readonly kind: "untyped-call"; readonly name: string; readonly inputs: readonly Value[] };

/** All that an expression may be, depending on the options and the target of a build. */
export type Value = readonly Single[];

export const UNKNOWN: Value = [{ kind: "unknown" }];
/** The value of `return` and the like. */
const NOTHING: Value = [];

export function either(values: readonly Value[]): Value {
  let first: Value = NOTHING;
  for (const value of values) {
    if (value.length === 0 || value === first) continue;
    if (first.length > 0) return merged(values);
    first = value;
  }
  return first;
}

function merged(values: readonly Value[]): Value {
  const options: Single[] = [];
  for (const value of values) {
    for (const option of value) {
      if (options.length === MAX_OPTIONS) return options;
      const index = options.findIndex((known) => areAlike(known, option));
      options[index < 0 ? options.length : index] = option;
    }
  }
  return options;
}

function areAlike(a: Single, b: Single): boolean {
  if (a === b || a.kind !== b.kind) return a === b;
  if (a.kind === "module") return a.module === (b as typeof a).module;
  return "text" in a && a.text === (b as typeof a).text;
}

export function mapOptions(value: Value, map: (option: Single) => Value): Value {
  return value.length === 1 ? map(value[0]!) : either(value.map(map));
}

export function optionsOf<Kind extends Single["kind"]>(
  value: Value | undefined,
  kind: Kind,
): Extract<Single, { kind: Kind }>[] {
  return (value ?? []).filter((option) => option.kind === kind) as Extract<
    Single,
    { kind: Kind }
  >[];
}

export function textValue(
  kind: "string" | "tag" | "path" | "std",
  texts: readonly string[],
): Value {
  if (texts.length === 1 && texts[0]!.length <= MAX_STRING_LENGTH)
    return [{ kind, text: texts[0]! }];
  const fitting = texts.filter((text) => text.length <= MAX_STRING_LENGTH);
  return fitting.length > 0 ? either(fitting.map((text) => [{ kind, text }])) : UNKNOWN;
}

export function stringsOf(value: Value | undefined): string[] {
  return optionsOf(value, "string").map(({ text }) => text);
}

export function modulesOf(value: Value | undefined): BuildModule[] {
  return optionsOf(value, "module").map(({ module }) => module);
}

export function moduleValue(modules: readonly BuildModule[]): Value {
  return either(modules.map((module) => [{ kind: "module", module }]));
}

/** The tag that `value` certainly is. */
export function onlyTagOf(value: Value): string | undefined {
  return value.length === 1 && value[0]!.kind === "tag" ? value[0]!.text : undefined;
}

export function aggregate(items: readonly Value[] = [], fields: [string, Value][] = []): Aggregate {
  return { kind: "aggregate", fields: new Map(fields), items: items.slice(0, MAX_ITEMS) };
}

export function appendItems(list: Aggregate, items: readonly Value[]): void {
  list.items.push(...items.slice(0, MAX_ITEMS - list.items.length));
}

export function itemsOf(value: Value | undefined): Value[] {
  return optionsOf(value, "aggregate").flatMap(({ items }) => items);
}

/** A field as it was written or assigned, without its default. */
export function writtenField(value: Value | undefined, name: string): Value {
  return mapOptions(
    value ?? NOTHING,
    (option) => (option.kind === "aggregate" && option.fields.get(name)) || NOTHING,
  );
}

export function addToField({ fields }: Aggregate, name: string, value: Value): void {
  fields.set(name, either([fields.get(name) ?? [], value]));
}
