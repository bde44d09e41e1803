import { randomUUID } from "node:crypto";
import { basename } from "node:path";
import * as vscode from "vscode";
import {
  type PreviewParams,
  previewRequest,
  type PreviewResult,
} from "../../server/src/lsp/protocol";
import { isServedDocument, messageOf } from "./documents";
import { escapeHtml, renderPage } from "./preview-html";
import type { Server } from "./server";

type PageMessage = { kind: "ready" } | { kind: "open"; href: string };

const typingPauseMilliseconds = 200;

/**
 * The generated page of the active Zig file. VS Code's Markdown preview does not serve: it refuses
 * `file:` links, and takes the relative links of a virtual document for virtual documents.
 */
export class Preview implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private document: vscode.TextDocument | undefined;
  private timer: NodeJS.Timeout | undefined;
  private pending: vscode.CancellationTokenSource | undefined;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly server: Server,
  ) {
    this.listeners = vscode.Disposable.from(
      server.onDidChange(() => this.updateSoon()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.document) this.updateSoon();
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (!this.panel || !editor || !isServedDocument(editor.document)) return;
        this.document = editor.document;
        this.updateSoon();
      }),
    );
  }

  show(document: vscode.TextDocument): void {
    this.document = document;
    if (this.panel) this.panel.reveal(undefined, true);
    else this.panel = this.createPanel();
    void this.update();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
    this.panel?.dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const media = vscode.Uri.joinPath(this.extensionUri, "client", "media");
    const panel = vscode.window.createWebviewPanel(
      "zigDocLsp.preview",
      "Zig Docs",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        localResourceRoots: [media],
      },
    );
    panel.webview.html = emptyPage(panel.webview, media);
    panel.webview.onDidReceiveMessage((message: PageMessage) =>
      message.kind === "ready" ? this.update() : this.openSource(message.href),
    );
    panel.onDidDispose(() => {
      this.pending?.cancel();
      this.panel = this.document = undefined;
    });
    return panel;
  }

  private updateSoon(): void {
    clearTimeout(this.timer);
    if (this.panel) this.timer = setTimeout(() => void this.update(), typingPauseMilliseconds);
  }

  private async update(): Promise<void> {
    const { panel, document } = this;
    // A hidden page is unloaded, and asks again when it comes back.
    if (!panel?.visible || !document) return;
    panel.title = `Docs: ${basename(document.fileName)}`;
    this.pending?.cancel();
    this.pending = new vscode.CancellationTokenSource();
    const { token } = this.pending;
    const uri = document.uri.toString();

    let html: string;
    try {
      const client = await this.server.running();
      const params: PreviewParams = { textDocument: { uri } };
      const page = await client.sendRequest<PreviewResult | null>(previewRequest, params, token);
      html = await renderPage(page?.markdown ?? "This file has no page.");
    } catch (error) {
      html = `<p>No preview: ${escapeHtml(messageOf(error))}</p>`;
    }
    if (!token.isCancellationRequested) await panel.webview.postMessage({ uri, html });
  }

  private async openSource(href: string): Promise<void> {
    const target = vscode.Uri.parse(href);
    // A comment can hold any link, and a `file:` URI with a host would reach the network.
    if (!["file", "untitled"].includes(target.scheme)) return;
    if (target.authority !== "" && target.authority !== this.document?.uri.authority) return;

    const line = Math.max(0, Number(/^L(\d+)/.exec(target.fragment)?.[1] ?? 1) - 1);
    const source = vscode.window.visibleTextEditors.find((it) => it.document === this.document);
    try {
      await vscode.window.showTextDocument(target.with({ fragment: "" }), {
        viewColumn: source?.viewColumn ?? vscode.ViewColumn.One,
        selection: new vscode.Range(line, 0, line, 0),
      });
    } catch (error) {
      void vscode.window.showErrorMessage(messageOf(error));
    }
  }
}

function emptyPage(webview: vscode.Webview, media: vscode.Uri): string {
  const nonce = randomUUID();
  const address = (name: string): vscode.Uri =>
    webview.asWebviewUri(vscode.Uri.joinPath(media, name));
  const policy = `default-src 'none'; img-src https:; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html>
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="stylesheet" href="${address("preview.css")}">
  </head>
  <body><main></main><script nonce="${nonce}" src="${address("preview.js")}"></script></body>
</html>`;
}
