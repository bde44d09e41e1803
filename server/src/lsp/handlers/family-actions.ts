import { CodeActionKind, type CodeAction } from "vscode-languageserver/node";
import { familyFixes, type FamilyFix } from "../../features/actions/fix-family";
import type { Diagnostic } from "../../lints/diagnostic";
import type { SourceFile } from "../../syntax/source-file";
import type { TextEdit } from "../../syntax/span";
import { editsOf } from "../convert";
import { diagnosticOf } from "../diagnostics/convert";
import { searchedPaths } from "../searched-paths";
import type { Services } from "../services";
import { gatherInSlices } from "../slices";

/** Each costs a search of the workspace. */
const MAX_FAMILIES = 2;

/** For the diagnostics that a request is about, the fixes of all their like in the workspace. */
export async function familyActions(
  { documents, settings, workspace }: Pick<Services, "documents" | "settings" | "workspace">,
  file: SourceFile,
  meant: readonly Diagnostic[],
): Promise<CodeAction[]> {
  // The edits of one file would not fit after a key in another.
  const versions = Array.from(documents, (each) => [each.file, each.file.version] as const);
  const isAbandoned = (): boolean => versions.some(([each, version]) => each.version !== version);
  const samples = new Map(meant.flatMap((each) => (each.family ? [[each.family.key, each]] : [])));
  const actions: CodeAction[] = [];
  for (const sample of [...samples.values()].slice(0, MAX_FAMILIES)) {
    const steps = (): Iterator<FamilyFix[]> =>
      familyFixes(workspace, sample, searchedPaths(workspace, [file.path], settings.folders));
    const { found = [] } = (await gatherInSlices(workspace, steps, isAbandoned)) ?? {};
    const fixed = found.filter(({ edits }) => edits.length > 0);
    // A lone use under the cursor has its own fix.
    if (fixed.length < (sample.family!.isFollower ? 1 : 2)) continue;
    const byFile = new Map<SourceFile, TextEdit[]>();
    for (const { file, edits } of fixed)
      if (!byFile.get(file)?.push(...edits)) byFile.set(file, [...edits]);
    const changes = [...byFile].map(([each, edits]) => [
      documents.uriOf(each.path),
      editsOf(each, edits),
    ]);
    const share =
      fixed.length < found.length ? `${fixed.length} of ${found.length}` : `all ${fixed.length}`;
    const uses = found.length === 1 ? "the one use" : `${share} uses`;
    actions.push({
      title: `Replace ${uses} of \`${sample.family!.name}\`${byFile.size > 1 ? ` in ${byFile.size} files` : ""}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(file, sample)],
      edit: { changes: Object.fromEntries(changes) },
    });
  }
  return isAbandoned() ? [] : actions;
}
