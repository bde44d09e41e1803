// The parts of the standard library that the language itself refers to.

import { basename, dirname } from "node:path";
import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { valueOf } from "./declared-values";
import type { Environment } from "./environment";
import { memberValue } from "./members";
import { mapOptions, UNKNOWN, type Lazy, type Value } from "./values";

/** The type at a dotted `path` below `std.builtin`, in the std that `file` uses. */
export function builtinType(file: SourceFile, path: string, env: Environment): Value {
  const std = env.workspace.importOf(file, "std");
  if (std === undefined) return UNKNOWN;
  const root = valueOf({ kind: "file", file: std, env });
  // Releases after 0.16 call it `std.lang`.
  const home = std.root.membersNamed("lang").length > 0 ? "lang" : "builtin";
  return [home, ...path.split(".")].reduce(memberValue, root);
}

/** These take `anytype` twice, and give both arguments one type. */
export function isStdComparison(member: Member): boolean {
  return ["expectEqual", "expectEqualDeep", "expectError"].some((name) =>
    isStdFunction(member, "testing", name),
  );
}

/** The types of std that reflection builds from another type's field names. */
export function reflectedStdType(
  member: Member,
  [first, second]: readonly Lazy[],
): Value | undefined {
  const isEnum = isStdFunction(member, "meta", "FieldEnum");
  if (!first || !(isEnum || isStdFunction(member, "enums", "EnumFieldStruct"))) return undefined;
  const view = isEnum ? { isTagEnum: true } : { eachField: second ?? (() => UNKNOWN) };
  return mapOptions(first(), (of) =>
    of.kind === "container"
      ? { kind: "container", container: of.container, env: of.env, ...view }
      : UNKNOWN,
  );
}

function isStdFunction(member: Member, module: string, name: string): boolean {
  const { path } = member.file;
  return (
    member.name === name && basename(path) === `${module}.zig` && basename(dirname(path)) === "std"
  );
}
