import { PageFile } from "../../comments/page/page-file";
import type { DocBlock, StrayComment } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { Diagnostic, Fix } from "../diagnostic";
import { codeGuard } from "../edits/code-guard";
import { blockComments } from "./block-comment";
import type { PlacementFault } from "./fault";
import { invalidCharacter, swallowsLines, type SharedFix } from "./invalid-character";
import { misplaced } from "./misplaced";
import { misplacedTopLevel } from "./misplaced-top-level";
import { onBlock } from "./on-block";
import { sameLine } from "./same-line";
import { unattached } from "./unattached";

/** The doc comments that Zig refuses, in source order. It needs no parser and no other file. */
export function placementErrors(file: SourceFile): Diagnostic[] {
  const { refusal } = file;
  if (refusal) return [{ ...refusal, severity: "warning", fixes: () => [] }];
  if (file instanceof PageFile) return [];
  const errors: Diagnostic[] = [];
  const shared: SharedFix = {};
  for (const { strays, invalidLines } of file.segments) {
    for (const stray of strays) {
      if (!swallowsLines(stray.block)) errors.push(errorAt(stray.block, faultOf(stray)));
    }
    for (const line of invalidLines) errors.push(errorAt(line, invalidCharacter(line, shared)));
  }
  for (const { start, end, fault } of blockComments(file))
    errors.push({ start, end, severity: "error", ...fault });
  if (errors.length === 0) return errors;
  const keepsCode = codeGuard(file.text);
  let last: { given: Fix; guarded: Fix } | undefined;
  const guarded = (given: Fix): Fix => {
    if (last?.given !== given)
      last = { given, guarded: { ...given, isSafe: given.isSafe && keepsCode(given.edits) } };
    return last.guarded;
  };
  return errors
    .map((error) => ({ ...error, fixes: () => error.fixes().map(guarded) }))
    .sort((a, b) => a.start - b.start);
}

function faultOf(stray: StrayComment): PlacementFault {
  if (stray.block.marker === "//!") return misplacedTopLevel(stray);
  switch (stray.place) {
    case "same-line":
      return sameLine(stray);
    case "test":
    case "comptime":
      return onBlock(stray);
    case "end":
      return unattached(stray);
    default:
      return misplaced(stray);
  }
}

function errorAt({ start, end }: DocBlock, fault: PlacementFault): Diagnostic {
  return { start, end, severity: "error", ...fault };
}
