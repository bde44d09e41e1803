import { CodeActionKind, type CodeAction } from "vscode-languageserver/node";
import type { Diagnostic } from "../../lints/diagnostic";
import { isStaleMention } from "../../lints/rules/stale-reference";
import type { Renaming } from "../../features/rename/stale-mentions";
import { subjectAt } from "../../features/subject";
import { Environment } from "../../resolve/evaluate/environment";
import type { Member } from "../../syntax/outline";
import { spellingOfName } from "../../syntax/tokens";
import { editsOf } from "../convert";
import type { Document } from "../documents";
import type { Services } from "../services";
import { diagnosticOf } from "./convert";
import type { StaleMentions } from "./stale-mentions";

/** Each costs a search of the workspace. */
const MAX_RENAMINGS = 4;

export interface StaleActionRequest {
  readonly document: Document;
  /** The diagnostics that the request is about. */
  readonly meant: readonly Diagnostic[];
  /** Set to offer the fix on a name in code too, if its declaration has just been renamed. */
  readonly cursor?: number;
}

/** The fixes that change all stale mentions of a declaration, in whichever files they are. */
export async function staleActions(
  { documents, workspace }: Pick<Services, "documents" | "workspace">,
  stale: StaleMentions,
  { document: { file }, meant, cursor }: StaleActionRequest,
): Promise<CodeAction[]> {
  // The edits of one file would not fit after a key in another.
  const versions = Array.from(documents, (each) => [each.file, each.file.version] as const);
  const isAbandoned = (): boolean => versions.some(([each, version]) => each.version !== version);

  const wanted: { name: string; successor: Member; diagnostics: Diagnostic[] }[] = [];
  for (const each of meant.filter(isStaleMention)) {
    const { name, successor } = each;
    const same = wanted.find((other) => other.name === name && other.successor === successor);
    if (same) same.diagnostics.push(each);
    else if (successor) wanted.push({ name, successor, diagnostics: [each] });
  }
  if (wanted.length === 0 && cursor !== undefined) {
    const subject = await workspace.answer(() =>
      subjectAt(file, cursor, Environment.of(workspace)),
    );
    const [declaration] = subject?.declarations ?? [];
    if (declaration?.kind === "member") {
      for (const name of await stale.formerNamesOf(declaration.member, isAbandoned))
        wanted.push({ name, successor: declaration.member, diagnostics: [] });
    }
  }

  const actions: CodeAction[] = [];
  for (const { name, successor, diagnostics } of wanted.slice(0, MAX_RENAMINGS)) {
    const renaming = await stale.renaming(name, successor, file.path, isAbandoned);
    const count = [...(renaming?.values() ?? [])].flat().length;
    // A lone mention under the cursor has its own fix.
    if (renaming === undefined || count <= Math.min(diagnostics.length, 1)) continue;
    const changes = [...renaming].map(([each, edits]) => [
      documents.uriOf(each.path),
      editsOf(each, edits),
    ]);
    actions.push({
      title: titleOf(name, successor, count, renaming),
      kind: CodeActionKind.QuickFix,
      ...(diagnostics.length > 0 && {
        diagnostics: diagnostics.map((each) => diagnosticOf(file, each)),
      }),
      edit: { changes: Object.fromEntries(changes) },
    });
  }
  return isAbandoned() ? [] : actions;
}

function titleOf(name: string, successor: Member, count: number, { size }: Renaming): string {
  const mentions = count === 1 ? "the mention" : `all ${count} mentions`;
  const change = `\`${spellingOfName(name)}\` to \`${spellingOfName(successor.name)}\``;
  return `Change ${mentions} of ${change}${size > 1 ? ` in ${size} files` : ""}`;
}
