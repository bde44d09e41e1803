// The constants of a module that `b.addOptions()` generates.

import type { Node } from "../../../syntax/tree/nodes";
import type { BuildOption } from "./graph";
import type { Scope } from "./scope";
import { MAX_ITEMS, optionsOf, stringsOf, type Value } from "./values";

const MAX_ENUM_LENGTH = 20_000;

/** Notes what a call of `method` adds. Types are no values here, so theirs is taken from the text. */
export function addOption(
  options: BuildOption[],
  method: string,
  firstArgument: Node | undefined,
  inputs: readonly Value[],
  scope: Scope,
): void {
  const isPath = method.startsWith("addOptionPath");
  if ((method !== "addOption" && !isPath) || firstArgument === undefined) return;
  const [name, ...otherNames] = stringsOf(inputs[isPath ? 0 : 1]);
  if (name === undefined || otherNames.length > 0 || options.length >= MAX_ITEMS) return;

  const written = scope.container.file.text.slice(firstArgument.start, firstArgument.end);
  const type = isPath
    ? { type: "[]const u8", declarations: [] }
    : typeOf(written, inputs[0]!, scope);
  const [flag, ...otherFlags] = optionsOf(inputs.at(-1), "flag");
  const origin =
    flag && otherFlags.length === 0
      ? { name: flag.text, description: flag.description }
      : undefined;
  if (type) options.push({ name, ...type, flag: origin });
}

/** Like Zig, it gives the module its own copy of an enum. */
function typeOf(
  written: string,
  value: Value,
  scope: Scope,
): Pick<BuildOption, "type" | "declarations"> | undefined {
  const [, wrappers = "", path = ""] = /^(.*?)([\w.]*)$/s.exec(written)!;
  const container = optionsOf(value, "namespace")[0]?.container;
  const name = container?.owner?.name;
  if (name && container.kind === "enum" && container.end - container.start < MAX_ENUM_LENGTH) {
    const fields = container.members
      .filter(({ kind }) => kind === "field")
      .map(
        ({ docs, start, nameSpan, file }) =>
          `    ${file.text.slice(docs?.start ?? start, nameSpan.end)},\n`,
      );
    return {
      type: wrappers + name,
      declarations: [`pub const ${name} = enum {\n${fields.join("")}};`],
    };
  }
  // A helper's type parameter means nothing outside it.
  return scope.local(path) || written.includes("\n")
    ? undefined
    : { type: written, declarations: [] };
}
