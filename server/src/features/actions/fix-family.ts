import { lintSteps } from "../../lints";
import type { Diagnostic } from "../../lints/diagnostic";
import type { SourceFile } from "../../syntax/source-file";
import type { TextEdit } from "../../syntax/span";
import type { Workspace } from "../../workspace/workspace";
import { otherOwnerOf } from "../rename/owners";

export interface FamilyFix {
  readonly file: SourceFile;
  /** None for a member of the family that has no fix where it stands. */
  readonly edits: readonly TextEdit[];
}

/** The fix of each diagnostic of the family of `sample` in the project's own files, in short steps. */
export function* familyFixes(
  workspace: Workspace,
  sample: Diagnostic,
  paths: Iterable<string>,
): Generator<FamilyFix[]> {
  const { key, name } = sample.family!;
  const only = { codes: new Set([sample.code]) };
  for (const path of paths) {
    yield [];
    if (otherOwnerOf(workspace, path, [])) continue;
    const file = workspace.files.get(path);
    if (!file?.text.includes(name) || workspace.configFor(path).isExcluded) continue;
    for (const step of lintSteps(workspace, file, { includeHints: true, only })) {
      yield step
        .filter(({ family }) => family?.key === key && !family.isFollower)
        .map(({ fixes }) => ({ file, edits: fixes()[0]?.edits ?? [] }));
    }
  }
}
