import * as vscode from "vscode";
import { servedDocuments } from "../documents";
import { withDocMarkers } from "./paste-markers";

/** The API of VS Code 1.97, which the typings of the oldest release that we support lack. */
interface PasteApi {
  readonly DocumentDropOrPasteEditKind?: { readonly Text?: { append(part: string): unknown } };
  readonly DocumentPasteEdit: new (
    insertText: string,
    title: string,
    kind: unknown,
  ) => { additionalEdit?: vscode.WorkspaceEdit };
  readonly languages: {
    registerDocumentPasteEditProvider(
      selector: vscode.DocumentSelector,
      provider: object,
      metadata: object,
    ): vscode.Disposable;
  };
}

/** Gives pasted lines their `///`. Older releases paste as they always did. */
export function registerPaste(): vscode.Disposable {
  const api = vscode as unknown as PasteApi;
  const [major = 0, minor = 0] = vscode.version.split(".").map(Number);
  const kind =
    (major > 1 || minor >= 97) && api.DocumentDropOrPasteEditKind?.Text?.append("zigDoc");
  if (!kind) return vscode.Disposable.from();

  async function provideDocumentPasteEdits(
    document: vscode.TextDocument,
    [range, ...others]: readonly vscode.Range[],
    transfer: vscode.DataTransfer,
  ): Promise<object[]> {
    const pasted = await transfer.get("text/plain")?.asString();
    if (!pasted || !range || others.length > 0) return [];
    const before = document.lineAt(range.start).text.slice(0, range.start.character);
    const after = document.lineAt(range.end).text.slice(range.end.character);
    const text = withDocMarkers(pasted, before, after);
    if (text === undefined) return [];
    // Its own text would go in as a snippet, whose lines VS Code indents once more.
    const edit = new api.DocumentPasteEdit("", "Paste as Doc Comment", kind);
    edit.additionalEdit = new vscode.WorkspaceEdit();
    if (!range.isEmpty) edit.additionalEdit.delete(document.uri, range);
    edit.additionalEdit.insert(document.uri, range.end, text);
    return [edit];
  }

  return api.languages.registerDocumentPasteEditProvider(
    servedDocuments,
    { provideDocumentPasteEdits },
    { providedPasteEditKinds: [kind], pasteMimeTypes: ["text/plain"] },
  );
}
