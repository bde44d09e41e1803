// ZLS sees nothing in a comment, so a rename from a mention starts at a place in code.

import { isAbsolute } from "node:path";
import { isInExample } from "../../mentions/examples/code";
import { nameOf, usesOf } from "../../mentions/search";
import { locationOf, type Declaration } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import { docBlockAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { subjectAt } from "../subject";
import type { SpanInFile } from "./index";

export interface MentionToRename extends SpanInFile {
  readonly name: string;
  readonly declarations: readonly [Declaration, ...Declaration[]];
}

/** None in code, for a file or a module, which has no name to change, and for an example's own. */
export function mentionAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
): MentionToRename | undefined {
  if (file.refusal || !docBlockAt(file, offset)) return undefined;
  const subject = subjectAt(file, offset, Environment.of(workspace));
  const [first, ...others] = subject?.declarations.filter(isInCode) ?? [];
  if (subject === undefined || first === undefined) return undefined;
  const { start, end } = subject;
  return { file, start, end, name: nameOf(first), declarations: [first, ...others] };
}

function isInCode(declaration: Declaration): boolean {
  const { file } = locationOf(declaration);
  // Our stand-ins for generated modules are no files.
  const isWritten = file.isOpen || isAbsolute(file.path);
  return declaration.kind !== "file" && isWritten && !isInExample(declaration);
}

/**
 * Where code names what the mention does. A use in the same file comes before the declaration,
 * since ZLS searches the modules of both the file that asks and the file that declares.
 */
export function namesakeInCode({ file, declarations }: MentionToRename): SpanInFile {
  const home = locationOf(declarations[0]);
  if (home.file.path !== file.path) {
    for (const [use] of usesOf(declarations[0], [file.path])) {
      if (use && !use.isThroughAlias) return use;
    }
  }
  return { file: home.file, start: home.span.start, end: home.span.end };
}
