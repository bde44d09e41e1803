import { dirname, relative, sep } from "node:path";
import type { Container, Member } from "../syntax/outline";
import { signatureOf } from "../syntax/outline/signature";
import type { SourceFile } from "../syntax/source-file";
import { spellingOfName } from "../syntax/tokens";
import { valueOf } from "./evaluate/declared-values";
import type { Environment } from "./evaluate/environment";
import { memberValue } from "./evaluate/members";

/** The names of the members that lead from the file to `container`. */
export function containerPath(container: Container): string[] {
  const names: string[] = [];
  for (let { owner } = container; owner; owner = owner.container.owner) {
    if (owner.name !== "") names.unshift(spellingOfName(owner.name));
  }
  return names;
}

/** `Parser.init`, from the top of the member's file. A test goes by its head, as in `test "empty"`. */
export function qualifiedNameOf(member: Member): string {
  const names = containerPath(member.container);
  if (member.kind === "test" || member.kind === "comptime") names.push(signatureOf(member));
  else if (member.name !== "") names.push(spellingOfName(member.name));
  return names.join(".");
}

/** `std.mem.Allocator` for std's `mem/Allocator.zig`, provided that this path does lead there. */
export function stdPathOf(file: SourceFile, env: Environment): string | undefined {
  const root = env.workspace.modules.stdHolding(file.path);
  const std = root && env.workspace.files.get(root.path);
  if (std === undefined || std === file) return std && "std";
  const names = relative(dirname(std.path), file.path)
    .replace(/\.zig$/, "")
    .split(sep);
  const reached = names.reduce(memberValue, valueOf({ kind: "file", file: std, env }));
  const leadsThere = reached.kind === "container" && reached.container === file.root;
  return leadsThere ? ["std", ...names].join(".") : undefined;
}
