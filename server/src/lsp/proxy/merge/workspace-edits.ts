import { TextDocumentEdit, type TextEdit, type WorkspaceEdit } from "vscode-languageserver/node";
import type { PlacedEdit } from "../../rename-protocol";
import type { OpenDocuments } from "../open-documents";

export function editsIn({ changes, documentChanges }: WorkspaceEdit): PlacedEdit[] {
  const byFile = documentChanges
    ? documentChanges
        .filter(TextDocumentEdit.is)
        .map(({ textDocument, edits }) => [textDocument.uri, edits as TextEdit[]] as const)
    : Object.entries(changes ?? {});
  return byFile.flatMap(([uri, edits]) => edits.map((edit) => ({ ...edit, uri })));
}

/** An edit of the same form, with only what it does to whole files. */
export function withoutTextEdits({ documentChanges }: WorkspaceEdit): WorkspaceEdit {
  if (!documentChanges) return { changes: {} };
  return { documentChanges: documentChanges.filter((each) => !TextDocumentEdit.is(each)) };
}

/** A file keeps one list, however its URI is spelled: an editor applies two one after the other. */
export function withEdits(
  base: WorkspaceEdit,
  added: readonly PlacedEdit[],
  documents: OpenDocuments,
): WorkspaceEdit {
  const whole = structuredClone(base);
  const lists = new Map<string, unknown[]>();
  for (const [uri, edits] of Object.entries(whole.changes ?? {})) {
    lists.set(documents.keyOf(uri), edits);
  }
  for (const { textDocument, edits } of whole.documentChanges?.filter(TextDocumentEdit.is) ?? []) {
    lists.set(documents.keyOf(textDocument.uri), edits);
  }
  for (const { uri, ...edit } of added) {
    const key = documents.keyOf(uri);
    if (!lists.has(key)) {
      const edits: TextEdit[] = [];
      lists.set(key, edits);
      const textDocument = { uri, version: documents.get(uri)?.version ?? null };
      if (whole.documentChanges) whole.documentChanges.unshift({ textDocument, edits });
      else (whole.changes ??= {})[uri] = edits;
    }
    lists.get(key)!.push(edit);
  }
  return whole;
}
