import {
  CodeActionKind,
  type AnnotatedTextEdit,
  type CodeAction,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type { Diagnostic } from "../../lints/diagnostic";
import { isStaleMention } from "../../lints/rules/stale-reference";
import type { MentionEdit } from "../../features/rename";
import { subjectAt } from "../../features/subject";
import { Environment } from "../../resolve/evaluate/environment";
import type { Member } from "../../syntax/outline";
import { spellingOfName } from "../../syntax/tokens";
import { rangeOf } from "../convert";
import type { Document, Documents } from "../documents";
import { changeMentionsData, reviewLabel } from "../rename-protocol";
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
  { client, documents, workspace }: Pick<Services, "client" | "documents" | "workspace">,
  stale: StaleMentions,
  { document: { file }, meant, cursor }: StaleActionRequest,
): Promise<CodeAction[]> {
  // The edits of one file would not fit after a key in another.
  const isAbandoned = documents.watchForEdits();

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
    const seen = diagnostics.map(({ start, end }) => ({ file, start, end }));
    const all = await stale.editsAfter({ name, successor, origin: file, seen }, isAbandoned);
    const edits = all?.filter(({ needsReview }) => client.reviewsEdits || !needsReview) ?? [];
    // A lone mention under the cursor has its own fix.
    if (edits.length <= Math.min(diagnostics.length, 1)) continue;
    actions.push({
      title: titleOf(name, successor, edits, all!.length),
      kind: CodeActionKind.QuickFix,
      data: changeMentionsData,
      ...(diagnostics.length > 0 && {
        diagnostics: diagnostics.map((each) => diagnosticOf(file, each)),
      }),
      edit: workspaceEditOf(edits, documents),
    });
  }
  return isAbandoned() ? [] : actions;
}

function titleOf(name: string, successor: Member, edits: MentionEdit[], total: number): string {
  const all = total === 1 ? "the mention" : `all ${total} mentions`;
  const mentions = edits.length < total ? `${edits.length} of ${total} mentions` : all;
  const change = `\`${spellingOfName(name)}\` to \`${spellingOfName(successor.name)}\``;
  const { size } = new Set(edits.map(({ file }) => file));
  return `Change ${mentions} of ${change}${size > 1 ? ` in ${size} files` : ""}`;
}

function workspaceEditOf(edits: readonly MentionEdit[], documents: Documents): WorkspaceEdit {
  const changes: Record<string, (TextEdit | AnnotatedTextEdit)[]> = {};
  for (const { file, start, end, text, needsReview } of edits) {
    const edit = { range: rangeOf(file, { start, end }), newText: text };
    (changes[documents.uriOf(file.path)] ??= []).push(
      needsReview ? { ...edit, annotationId: "review" } : edit,
    );
  }
  if (!edits.some(({ needsReview }) => needsReview)) return { changes };
  return {
    documentChanges: Object.entries(changes).map(([uri, list]) => ({
      textDocument: { uri, version: documents.get(uri)?.version ?? null },
      edits: list,
    })),
    changeAnnotations: { review: { label: reviewLabel, needsConfirmation: true } },
  };
}
