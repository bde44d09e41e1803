import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { type LookUpItem, type LookUpParams, lookUpRequest } from "../../server/src/lsp/protocol";
import { isServedDocument, messageOf } from "./documents";
import { showDocsCommand } from "./preview-commands";
import type { Server } from "./server";

interface Choice extends vscode.QuickPickItem {
  location?: vscode.Location;
}

const docsButton = { iconPath: new vscode.ThemeIcon("book"), tooltip: "Show Docs" };

/** Searches declarations as the user types, and opens the source or the docs of the one that is picked. */
export async function lookUp(server: Server, showsDocs: boolean): Promise<void> {
  const client = await server.running();
  const editor = vscode.window.activeTextEditor;
  const zigEditor = editor && isServedDocument(editor.document) ? editor : undefined;
  const textDocument = zigEditor && { uri: zigEditor.document.uri.toString() };

  const picker = vscode.window.createQuickPick<Choice>();
  picker.placeholder = "Search the project and std by name or by docs: mem.eql, trim whitespace";
  // Keeps the server's ranking. VS Code honours this property, but its stable typings lack it.
  Object.assign(picker, { sortByLabel: false });
  if (zigEditor?.selection.isSingleLine) {
    picker.value = zigEditor.document.getText(zigEditor.selection).trim();
  }

  function open(choice: Choice | undefined, inDocs = showsDocs): void {
    if (!choice?.location) return;
    picker.hide();
    const { uri, range } = choice.location;
    if (inDocs) void vscode.commands.executeCommand(showDocsCommand, choice.location);
    else void vscode.window.showTextDocument(uri, { selection: range });
  }

  let pending: vscode.CancellationTokenSource | undefined;
  let isListCurrent = false;
  let openBestMatch = false;
  let isIndexBuilt = false;
  async function search(query: string): Promise<void> {
    pending?.cancel();
    pending = new vscode.CancellationTokenSource();
    const { token } = pending;
    picker.busy = true;
    isListCurrent = openBestMatch = false;
    // The first search builds the index, so what is known by then is shown meanwhile.
    for (const isHurried of isIndexBuilt ? [false] : [true, false]) {
      const choices = await choicesFor(client, { query, textDocument, isHurried }, token);
      if (token.isCancellationRequested) return;
      // The best match is followed wherever it goes; one that the user has moved to is kept.
      const [active] = picker.activeItems;
      const chosen = isListCurrent && active !== picker.items[0] ? active?.label : undefined;
      picker.items = choices;
      if (chosen) picker.activeItems = choices.filter(({ label }) => label === chosen).slice(0, 1);
      isListCurrent = choices.length > 0;
    }
    isIndexBuilt = true;
    picker.busy = false;
    if (openBestMatch) open(picker.items[0]);
  }

  picker.onDidChangeValue(search);
  picker.onDidTriggerItemButton(({ item }) => open(item, true));
  picker.onDidAccept(() => {
    // Enter can outrun the answer. The list is then an earlier query's, or has just been replaced.
    if (!isListCurrent) openBestMatch = true;
    else open(picker.selectedItems[0] ?? picker.items[0]);
  });
  picker.onDidHide(() => {
    pending?.cancel();
    picker.dispose();
  });
  picker.show();
  await search(picker.value);
}

async function choicesFor(
  client: LanguageClient,
  params: LookUpParams,
  token: vscode.CancellationToken,
): Promise<Choice[]> {
  try {
    const found = await client.sendRequest<LookUpItem[]>(lookUpRequest, params, token);
    return found.map(({ name, kind, summary, location }) => ({
      label: name,
      description: kind,
      detail: summary.replace(/\s+/g, " "),
      // The server has matched already, by rules that the picker's own filter lacks.
      alwaysShow: true,
      buttons: [docsButton],
      location: client.protocol2CodeConverter.asLocation(location),
    }));
  } catch (error) {
    return [{ label: `$(error) ${messageOf(error)}`, alwaysShow: true }];
  }
}
