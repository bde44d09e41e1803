import * as vscode from "vscode";
import { servedDocuments } from "../documents";
import { asDocumentedCode, withDocMarkers } from "./paste-markers";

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

/** How far above a paste its comment is read, for an open fence. */
const maxLinesAbove = 500;

/** Gives pasted lines their `///`, or takes it from a declaration. Older releases paste as they always did. */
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
    const line = document.lineAt(range.start);
    const code = range.isEmpty
      ? asDocumentedCode(pasted, line.text, ...linesAround(document, line.lineNumber))
      : undefined;
    const docs = withDocMarkers(pasted, before, after);
    const editOf = (title: string, replaced: vscode.Range, text: string): object => {
      // Its own text would go in as a snippet, whose lines VS Code indents once more.
      const edit = new api.DocumentPasteEdit("", title, kind);
      edit.additionalEdit = new vscode.WorkspaceEdit();
      if (!replaced.isEmpty) edit.additionalEdit.delete(document.uri, replaced);
      edit.additionalEdit.insert(document.uri, replaced.end, text);
      return edit;
    };
    return [
      ...(code === undefined ? [] : [editOf("Paste as Code", line.range, code)]),
      ...(docs === undefined ? [] : [editOf("Paste as Doc Comment", range, docs)]),
    ];
  }

  return api.languages.registerDocumentPasteEditProvider(
    servedDocuments,
    { provideDocumentPasteEdits },
    { providedPasteEditKinds: [kind], pasteMimeTypes: ["text/plain"] },
  );
}

function linesAround(
  document: vscode.TextDocument,
  line: number,
): [above: string[], below: string] {
  const first = Math.max(0, line - maxLinesAbove);
  const above = Array.from({ length: line - first }, (_, at) => document.lineAt(first + at).text);
  return [above, line + 1 < document.lineCount ? document.lineAt(line + 1).text : ""];
}
