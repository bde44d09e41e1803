// The parts of std, beyond `std.Build`, that scripts make names and lists of modules with.

import { callBuildApi } from "./build-api";
import type { Reading } from "./reading";
import { formatted, joined } from "./strings";
import {
  addToField,
  aggregate,
  appendItems,
  either,
  itemsOf,
  MAX_ITEMS,
  optionsOf,
  textValue,
  UNKNOWN,
  type Aggregate,
  type Value,
} from "./values";

export function callStd(name: string, inputs: readonly Value[], reading: Reading): Value {
  const last = inputs.at(-1);
  switch (name) {
    case "std.fmt.comptimePrint":
    case "std.fmt.allocPrint":
      return formatted(inputs.at(-2), last);
    case "std.fs.path.join":
    case "std.Io.Dir.path.join":
      return joined(itemsOf(last), "/");
    case "std.mem.concat":
      if (itemsOf(last).some((part) => optionsOf(part, "aggregate").length > 0))
        return [aggregate(itemsOf(last).flatMap(itemsOf))];
      return joined(itemsOf(last), "");
    case "std.meta.tags":
    case "std.enums.values": {
      const type = optionsOf(last, "namespace")[0]?.container;
      return [aggregate(fieldNames(last).map((text) => [{ kind: "tag", text, type }]))];
    }
    case "std.meta.fields": {
      const names = fieldNames(last).map((field) => textValue("string", [field]));
      return [aggregate(names.map((field) => [aggregate([], [["name", field]])]))];
    }
    case "std.Build.Module.create": {
      const [builder] = optionsOf(inputs[0], "builder");
      return builder ? callBuildApi(builder, "createModule", inputs.slice(1), reading) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** Lists and maps. Their allocator, if they take one, comes first. */
export function callCollection(self: Aggregate, name: string, inputs: readonly Value[]): Value {
  const last = inputs.at(-1) ?? UNKNOWN;
  switch (name.replace(/AssumeCapacity$|NoClobber$/, "")) {
    case "append":
    case "insert":
      appendItems(self, [last]);
      return UNKNOWN;
    case "appendSlice":
      appendItems(self, itemsOf(last));
      return UNKNOWN;
    case "toOwnedSlice":
    case "slice":
      return [self];
    case "put":
      for (const key of keysOf(inputs.at(-2) ?? [])) addToField(self, key, last);
      return UNKNOWN;
    case "get":
      return either([UNKNOWN, ...keysOf(last).map((key) => self.fields.get(key) ?? [])]);
    default:
      return UNKNOWN;
  }
}

function keysOf(value: Value): string[] {
  return value.flatMap((option) => ("text" in option ? [option.text] : []));
}

function fieldNames(type: Value | undefined): string[] {
  const members = optionsOf(type, "namespace")[0]?.container.members ?? [];
  return members
    .slice(0, MAX_ITEMS)
    .filter(({ kind }) => kind === "field")
    .map(({ name }) => name);
}
