// The ways into the docs browser.
import * as vscode from "vscode";
import type { LanguageClient, TextDocumentPositionParams } from "vscode-languageclient/node";
import { docsAddressRequest } from "../../server/src/lsp/docs-protocol";
import { isServedDocument } from "./documents";
import { targetAt, type Preview } from "./preview";

export const showDocsCommand = "zigDocLsp.showDocs";

/** Its argument is an address from a hover, or a location from Look Up. Without, it takes the cursor. */
export function registerShowDocs(preview: Preview): vscode.Disposable {
  return vscode.commands.registerCommand(showDocsCommand, (place: unknown) => {
    const editor = vscode.window.activeTextEditor;
    if (typeof place === "string") preview.showDocs({ address: place });
    else if (place instanceof vscode.Location)
      preview.showDocs(
        targetAt(place.uri, place.range.start, place.range.isEmpty ? "place" : "name"),
      );
    else if (editor && isServedDocument(editor.document))
      preview.showDocs(targetAt(editor.document.uri, editor.selection.active, "name"));
    else void vscode.window.showInformationMessage("Put the cursor on a name in a Zig file.");
  });
}

/** The link stands in a text of its own, since only that one may run a command. */
export async function addDocsLink(
  hover: vscode.Hover,
  client: LanguageClient,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<void> {
  const address = await client
    .sendRequest<string | null>(docsAddressRequest, { textDocument, position })
    .catch(() => null);
  if (address === null) return;
  // VS Code decodes the arguments twice.
  const query = encodeURIComponent(JSON.stringify([address]).replaceAll("%", "\\u0025"));
  const link = new vscode.MarkdownString(
    `[Show Docs](<command:${showDocsCommand}?${query}> "Open its page")`,
  );
  link.isTrusted = { enabledCommands: [showDocsCommand] };
  hover.contents.push(link);
}
