// The writing aids that LSP cannot carry, or that VS Code must do without waiting for the server.

import * as vscode from "vscode";
import { reflowKind } from "../../../server/src/lsp/protocol";
import { registerAutoClosing } from "./auto-closing";
import { registerPaste } from "./paste";
import { toggleDocComment } from "./toggle-doc-comment";

export function registerWritingAids(): vscode.Disposable {
  return vscode.Disposable.from(
    registerAutoClosing(),
    registerPaste(),
    vscode.commands.registerTextEditorCommand("zigDocLsp.toggleDocComment", toggleSelections),
    vscode.commands.registerCommand("zigDocLsp.reflow", reflowSelection),
  );
}

async function reflowSelection(): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    editor.document.uri,
    editor.selection,
    reflowKind,
  );
  const edit = actions[0]?.edit;
  if (edit) await vscode.workspace.applyEdit(edit);
  else vscode.window.setStatusBarMessage("No doc comment here needs reflowing.", 4000);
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
