import { randomUUID } from "node:crypto";
import * as vscode from "vscode";

/** From client/media/preview.js. */
export type PageMessage =
  | { kind: "ready" | "follow" | "lookUp" }
  | { kind: "go"; steps: number }
  | { kind: "scrolled"; scroll: number }
  | { kind: "open"; href: string };

const viewType = "zigDocLsp.preview";

/** Where the docs browser is already, unless it would cover the editor there; or else next to that. */
export function columnBeside(editor: vscode.TextEditor | undefined): vscode.ViewColumn {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const isBrowser = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputWebview && input.viewType.endsWith(viewType);
  const present = all.find(({ tabs }) => tabs.some(isBrowser))?.viewColumn;
  const taken = editor?.viewColumn;
  if (present !== undefined && present !== taken) return present;
  // "Beside" goes by the active group, which need not be the editor's.
  const isActive = taken === undefined || taken === activeTabGroup.viewColumn;
  return isActive ? vscode.ViewColumn.Beside : taken + 1;
}

/** An empty docs browser. Its pages can load nothing, and run no script of their own. */
export function createPanel(
  extensionUri: vscode.Uri,
  viewColumn: vscode.ViewColumn,
): vscode.WebviewPanel {
  const [media, styles] = ["client/media", "dist/site"].map((folder) =>
    vscode.Uri.joinPath(extensionUri, folder),
  ) as [vscode.Uri, vscode.Uri];
  const panel = vscode.window.createWebviewPanel(
    viewType,
    "Zig Doc LSP",
    { viewColumn, preserveFocus: true },
    {
      enableScripts: true,
      enableForms: false,
      enableFindWidget: true,
      localResourceRoots: [media, styles],
    },
  );
  const { webview } = panel;
  const nonce = randomUUID();
  const address = (folder: vscode.Uri, name: string): vscode.Uri =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, name));
  const policy = `default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="stylesheet" href="${address(styles, "content.css")}">
    <link rel="stylesheet" href="${address(media, "preview.css")}">
  </head>
  <body>
    <div class="toolbar">
      <button name="back" title="Back" aria-label="Back" disabled>←</button>
      <button name="forward" title="Forward" aria-label="Forward" disabled>→</button>
      <span class="place"></span>
      <button name="lookUp">Look Up</button>
      <button name="follow" title="Show the declaration at the cursor">Follow Cursor</button>
    </div>
    <main></main>
    <script nonce="${nonce}" src="${address(media, "preview.js")}"></script>
  </body>
</html>`;
  return panel;
}
