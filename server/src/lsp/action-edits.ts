// A code action in the form that its client can carry out.

import {
  ErrorCodes,
  ExecuteCommandRequest,
  ResponseError,
  type CodeAction,
  type Command,
  type ExecuteCommandParams,
  type Position,
  type ShowDocumentParams,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type { Insertion } from "../lints/edits/insertion";
import { lineStart } from "../syntax/lines";
import type { Client } from "./capabilities";
import { editsOf, rangeOf } from "./convert";
import type { Document } from "./documents";
import { applyActionCommand } from "./protocol";
import type { Session } from "./session";

/** What the server has to do for a client that cannot. */
interface Remainder {
  readonly edit?: WorkspaceEdit;
  readonly show?: ShowDocumentParams;
}

/** Leaves the cursor inside the new text: by a snippet, or else by moving it afterwards. */
export function insertionFor(
  client: Client,
  { uri, file, version }: Document,
  insertion: Insertion,
): Pick<CodeAction, "edit" | "command"> {
  const { text, selection } = insertion;
  const before = text.slice(0, selection.start);
  const selected = text.slice(selection.start, selection.end);
  if (client.takesSnippetEdits) {
    // Editors indent a snippet's lines by what precedes it on its line, so nothing may.
    const start = lineStart(file.text, insertion.start);
    const value =
      escapeSnippet(file.text.slice(start, insertion.start) + before) +
      (selected ? `\${0:${escapeSnippet(selected)}}` : "$0") +
      escapeSnippet(text.slice(selection.end));
    const range = rangeOf(file, { start, end: insertion.end });
    const edits = [{ range, snippet: { kind: "snippet" as const, value } }];
    return { edit: { documentChanges: [{ textDocument: { uri, version }, edits }] } };
  }
  const edit = { changes: { [uri]: editsOf(file, [insertion]) } };
  if (!client.showsDocuments) return { edit };
  const start = after(rangeOf(file, insertion).start, before);
  const show = { uri, takeFocus: true, selection: { start, end: after(start, selected) } };
  return { edit, command: commandOf("Move the cursor", { show }) };
}

/** A client that takes no literals takes commands, and the server has it apply their edits. */
export function actionsFor(client: Client, actions: CodeAction[]): (CodeAction | Command)[] {
  if (client.takesActionLiterals) return actions;
  if (!client.appliesEdits) return [];
  return actions.map(({ title, edit, command }) =>
    commandOf(title, { ...(command?.arguments?.[0] as Remainder | undefined), edit }),
  );
}

export function handleActionCommand(session: Session): void {
  const { window, workspace } = session.connection;
  session.onRequest<ExecuteCommandParams | null>(ExecuteCommandRequest.method, async (params) => {
    if (params?.command !== applyActionCommand)
      throw new ResponseError(ErrorCodes.InvalidParams, `Unknown command ${params?.command}.`);
    const { edit, show } = (params.arguments?.[0] ?? {}) as Remainder;
    if (edit && !(await workspace.applyEdit({ edit })).applied) return null;
    if (show) await window.showDocument(show);
    return null;
  });
}

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, "\\$&");
}

function commandOf(title: string, remainder: Remainder): Command {
  return { title, command: applyActionCommand, arguments: [remainder] };
}

function after({ line, character }: Position, text: string): Position {
  const lines = text.split("\n");
  const start = lines.length === 1 ? character : 0;
  return { line: line + lines.length - 1, character: start + lines.at(-1)!.length };
}
