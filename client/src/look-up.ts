import * as vscode from "vscode";
import { type LookUpItem, type LookUpParams, lookUpRequest } from "../../server/src/lsp/protocol";
import { isServedDocument, messageOf } from "./documents";
import type { Server } from "./server";

interface Choice extends vscode.QuickPickItem {
  location?: vscode.Location;
}

/** Searches declarations as the user types, and opens the one that is picked. */
export async function lookUp(server: Server): Promise<void> {
  const client = await server.running();
  const editor = vscode.window.activeTextEditor;
  const zigEditor = editor && isServedDocument(editor.document) ? editor : undefined;
  const textDocument = zigEditor && { uri: zigEditor.document.uri.toString() };

  const picker = vscode.window.createQuickPick<Choice>();
  picker.placeholder = "Search the project and std by name, such as mem.eql";
  // Keeps the server's ranking. VS Code honours this property, but its stable typings lack it.
  Object.assign(picker, { sortByLabel: false });
  if (zigEditor?.selection.isSingleLine) {
    picker.value = zigEditor.document.getText(zigEditor.selection).trim();
  }

  function open(choice: Choice | undefined): void {
    if (!choice?.location) return;
    picker.hide();
    const { uri, range } = choice.location;
    void vscode.window.showTextDocument(uri, { selection: range });
  }

  let pending: vscode.CancellationTokenSource | undefined;
  let openBestMatch = false;
  async function search(query: string): Promise<void> {
    pending?.cancel();
    pending = new vscode.CancellationTokenSource();
    const { token } = pending;
    picker.busy = true;
    openBestMatch = false;
    let choices: Choice[];
    try {
      const params: LookUpParams = { query, textDocument };
      const found = await client.sendRequest<LookUpItem[]>(lookUpRequest, params, token);
      choices = found.map(({ name, kind, summary, location }) => ({
        label: name,
        description: kind,
        detail: summary.replace(/\s+/g, " "),
        // The server has matched already, by rules that the picker's own filter lacks.
        alwaysShow: true,
        location: client.protocol2CodeConverter.asLocation(location),
      }));
    } catch (error) {
      choices = [{ label: `$(error) ${messageOf(error)}`, alwaysShow: true }];
    }
    if (token.isCancellationRequested) return;
    picker.items = choices;
    picker.busy = false;
    if (openBestMatch) open(choices[0]);
  }

  picker.onDidChangeValue(search);
  picker.onDidAccept(() => {
    // Enter can outrun the answer. The list is then an earlier query's, or has just been replaced.
    if (picker.busy) openBestMatch = true;
    else open(picker.selectedItems[0] ?? picker.items[0]);
  });
  picker.onDidHide(() => {
    pending?.cancel();
    picker.dispose();
  });
  picker.show();
  await search(picker.value);
}
