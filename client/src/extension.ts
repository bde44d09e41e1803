import * as vscode from "vscode";
import { checkWorkspace } from "./check-workspace";
import { Diagnostics } from "./diagnostics";
import { isServedDocument } from "./documents";
import { lookUp } from "./look-up";
import { Preview } from "./preview";
import { Server } from "./server";
import { StatusItem } from "./status-item";
import { toggleDocComment } from "./toggle-doc-comment";
import { ZlsDetector } from "./zls-detector";

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("Zig Docs", { log: true });
  const zls = new ZlsDetector();
  const diagnostics = new Diagnostics();
  const started = new Server(context, output, zls, diagnostics);
  const preview = new Preview(context.extensionUri, started);
  server = started;

  context.subscriptions.push(
    output,
    zls,
    diagnostics,
    preview,
    new StatusItem(started),
    vscode.commands.registerCommand("zigDocLsp.openPreview", (uri: unknown) =>
      openPreview(preview, uri),
    ),
    vscode.commands.registerCommand("zigDocLsp.lookUp", () => lookUp(started)),
    vscode.commands.registerCommand("zigDocLsp.checkWorkspace", () =>
      checkWorkspace(started, diagnostics),
    ),
    vscode.commands.registerTextEditorCommand("zigDocLsp.toggleDocComment", toggleSelections),
    vscode.commands.registerCommand("zigDocLsp.restart", () => started.restart()),
    vscode.commands.registerCommand("zigDocLsp.showOutput", () => output.show(true)),
  );
  await started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

/** The button in an editor's title passes its file, which need not be the active one. */
async function openPreview(preview: Preview, uri: unknown): Promise<void> {
  const document =
    uri instanceof vscode.Uri
      ? await vscode.workspace.openTextDocument(uri)
      : vscode.window.activeTextEditor?.document;
  if (document && isServedDocument(document)) preview.show(document);
  else void vscode.window.showInformationMessage("Open a Zig file to preview its docs.");
}

function toggleSelections(editor: vscode.TextEditor, builder: vscode.TextEditorEdit): void {
  const done = new Set<number>();
  for (const { start, end } of editor.selections) {
    const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
    const lines: vscode.TextLine[] = [];
    for (let line = start.line; line <= last; line++) {
      if (!done.has(line)) lines.push(editor.document.lineAt(line));
      done.add(line);
    }
    for (const edit of toggleDocComment(lines)) {
      const from = new vscode.Position(edit.line, edit.column);
      // An insertion, unlike an empty replacement, leaves the cursor after the marker.
      if (edit.removed === 0) builder.insert(from, edit.inserted);
      else builder.replace(new vscode.Range(from, from.translate(0, edit.removed)), edit.inserted);
    }
  }
}
