// The parts of the standard library that the language itself refers to.

import { basename } from "node:path";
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
export function isStdComparison(member: Member, env: Environment): boolean {
  return ["expectEqual", "expectEqualDeep", "expectError"].some((name) =>
    isStdFunction(member, "testing", name, env),
  );
}

/** It takes some of the fields of a struct, and fills in the others. */
export function isStdZeroInit(member: Member, env: Environment): boolean {
  return isStdFunction(member, "mem", "zeroInit", env);
}

/** The types of std that reflection builds from another type's field names. */
export function reflectedStdType(
  member: Member,
  [first, second]: readonly Lazy[],
  env: Environment,
): Value | undefined {
  const isEnum = isStdFunction(member, "meta", "FieldEnum", env);
  if (!first || !(isEnum || isStdFunction(member, "enums", "EnumFieldStruct", env)))
    return undefined;
  const view = isEnum ? { isTagEnum: true } : { eachField: second ?? (() => UNKNOWN) };
  return mapOptions(first(), (of) =>
    of.kind === "container"
      ? { kind: "container", container: of.container, env: of.env, ...view }
      : UNKNOWN,
  );
}

/** What an `anytype` parameter of std stands for, where its function's docs fix that. */
export function impliedStdParameter(
  member: Member,
  position: number,
  env: Environment,
): Value | undefined {
  const argument = (callee: Member | undefined): Lazy | undefined => {
    const first = callee?.parameters?.members[0];
    return first && env.argumentFor(first);
  };
  if (position === 1 && isStdZeroInit(member, env)) return argument(member)?.();
  const isTable = ["init", "initComptime"].some((name) =>
    isStdFunction(member, "static_string_map", name, env),
  );
  const value = isTable && position === 0 ? argument(member.container.owner) : undefined;
  if (value === undefined) return undefined;
  const row: Value = { kind: "tuple", elements: [() => UNKNOWN, value] };
  return { kind: "pointer", size: "slice", child: () => row };
}

function isStdFunction(member: Member, module: string, name: string, env: Environment): boolean {
  const { path } = member.file;
  if (member.name !== name || basename(path) !== `${module}.zig`) return false;
  return env.workspace.modules.stdHolding(path) !== undefined;
}
