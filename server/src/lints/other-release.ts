// What std lacks or deprecates says little to a project that is written for another release of Zig.

import { dirname } from "node:path";
import type { Environment } from "../resolve/evaluate/environment";
import type { SourceFile } from "../syntax/source-file";
import { isBelow } from "../workspace/files/folders";
import type { Violation } from "./rule";

/** `finding` as it holds for `file`, given what it rests on. A pinned release drops it. */
export function forRelease(
  finding: Violation,
  file: SourceFile,
  grounds: "std" | (() => readonly SourceFile[]),
  { workspace: { modules } }: Environment,
): Violation[] {
  const mismatch = modules.releaseMismatchFor(file.path);
  const std = mismatch && modules.pathOf(file, "std");
  if (!std) return [finding];
  if (grounds !== "std" && !grounds().some(({ path }) => isBelow(dirname(std), path)))
    return [finding];
  if (mismatch.source === ".zigversion") return [];
  const remark = `in the std of Zig ${mismatch.std}; this project names Zig ${mismatch.project}`;
  return [{ ...finding, message: `${finding.message} (${remark})`, isHint: true }];
}
