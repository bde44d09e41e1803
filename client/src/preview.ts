import * as vscode from "vscode";
import { docsPageRequest } from "../../server/src/lsp/docs-protocol";
import type { DocsPage, DocsPageParams } from "../../server/src/lsp/docs-protocol";
import type { DiskWatcher } from "./disk-watcher";
import { isServedDocument, messageOf } from "./documents";
import { History } from "./preview-history";
import { columnBeside, createPanel, type PageMessage } from "./preview-panel";
import type { Server } from "./server";

type Target = DocsPageParams["target"];

const pauseMilliseconds = 150;

/** The docs browser: the site's pages, which the server makes on demand. */
export class Preview implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private history = new History();
  private follows = false;
  /** The Zig editor that was last active. */
  private editor: vscode.TextEditor | undefined;
  /** The key of the page on show, until a text changes. */
  private shown: string | undefined;
  /** The file that it is the page of. */
  private source: vscode.Uri | undefined;
  private timer: NodeJS.Timeout | undefined;
  private pending: vscode.CancellationTokenSource | undefined;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly server: Server,
    private readonly disk: DiskWatcher,
  ) {
    this.listeners = vscode.Disposable.from(
      server.onDidChange(() => this.refresh()),
      disk.onDidChange(() => this.refresh()),
      // Its unsaved text goes with it.
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document.languageId === "zig" && this.mayShow(document)) this.refresh();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (isServedDocument(document) && contentChanges.length > 0 && this.mayShow(document))
          this.refresh();
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === vscode.window.activeTextEditor) this.follow(textEditor);
      }),
    );
  }

  /** Shows the declaration at the document's cursor, and follows that from then on. */
  show(document: vscode.TextDocument): void {
    const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
    this.editor = editors.find((editor) => editor?.document === document);
    const position = this.editor?.selection.active ?? new vscode.Position(0, 0);
    this.open(targetAt(document.uri, position, "place"), true, this.editor);
  }

  /** Shows a page, which stays while the reader goes on typing. */
  showDocs(target: Target): void {
    this.open(target, false, vscode.window.activeTextEditor);
  }

  dispose(): void {
    this.listeners.dispose();
    this.panel?.dispose();
  }

  private open(target: Target, follows: boolean, beside: vscode.TextEditor | undefined): void {
    const column = columnBeside(beside);
    if (this.panel) this.panel.reveal(column, true);
    else {
      this.panel = createPanel(this.extensionUri, column);
      this.panel.webview.onDidReceiveMessage((message: PageMessage) => this.receive(message));
      this.panel.onDidDispose(() => {
        this.interrupt();
        this.panel = undefined;
        this.history = new History();
      });
    }
    this.follows = follows;
    this.history.add({ target, isFollowed: follows });
    void this.update();
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isServedDocument(editor.document)) return;
    this.editor = editor;
    if (!this.panel || !this.follows) return;
    const target = targetAt(editor.document.uri, editor.selection.active, "place");
    this.history.add({ target, isFollowed: true });
    this.updateSoon();
  }

  private async receive(message: PageMessage): Promise<void> {
    const { history } = this;
    switch (message.kind) {
      case "scrolled":
        if (history.current && !this.timer && !this.pending)
          history.current.scroll = message.scroll;
        return;
      case "lookUp":
        return vscode.commands.executeCommand("zigDocLsp.lookUp", { showsDocs: true });
      case "open":
        if (!message.href.startsWith("zig-docs:")) return this.openSource(message.href);
        history.add({ target: { address: message.href }, isFollowed: false });
        break;
      case "go":
        history.go(message.steps);
        break;
      case "follow":
        this.follows = !this.follows;
        this.follow(this.editor);
        break;
      case "ready":
        this.shown = undefined;
    }
    await this.update();
  }

  /** Typing in the project does not change a page of std, which may take long to make. */
  private mayShow({ uri }: vscode.TextDocument): boolean {
    if (this.source === undefined || this.source.toString() === uri.toString()) return true;
    return (
      vscode.workspace.getWorkspaceFolder(this.source) === vscode.workspace.getWorkspaceFolder(uri)
    );
  }

  private refresh(): void {
    this.shown = undefined;
    if (this.panel) this.updateSoon();
  }

  private updateSoon(): void {
    this.interrupt();
    this.timer = setTimeout(() => void this.update(), pauseMilliseconds);
  }

  private interrupt(): void {
    clearTimeout(this.timer);
    this.pending?.cancel();
    this.timer = this.pending = undefined;
  }

  private async update(): Promise<void> {
    const { panel, history } = this;
    const visit = history.current;
    this.interrupt();
    // A hidden page is unloaded, and asks again when it comes back.
    if (!panel?.visible || !visit) return;
    const { token } = (this.pending = new vscode.CancellationTokenSource());
    let page: DocsPage | null = null;
    let problem = "There are no docs here.";
    try {
      const client = await this.server.running();
      const params: DocsPageParams = { target: visit.target, shown: this.shown };
      page = await client.sendRequest<DocsPage | null>(docsPageRequest, params, token);
    } catch (error) {
      problem = `No docs: ${messageOf(error)}`;
    }
    if (token.isCancellationRequested) return;
    this.pending = undefined;
    this.shown = page?.key;
    this.source = page ? vscode.Uri.parse(page.uri) : undefined;
    this.disk.alsoWatch(this.source);
    if (page) {
      if (!visit.isFollowed) visit.target = { address: page.address };
      panel.title = `Docs: ${page.title}`;
    }
    const toolbar = { back: history.canGo(-1), forward: history.canGo(1), follows: this.follows };
    await panel.webview.postMessage({ page, problem, toolbar, ...visit });
  }

  private async openSource(href: string): Promise<void> {
    const target = vscode.Uri.parse(href);
    if (!["file", "untitled"].includes(target.scheme)) return;
    // A `file:` URI with a host would reach the network.
    if (target.authority !== "" && target.authority !== this.editor?.document.uri.authority) return;
    const line = Math.max(0, Number(/^L(\d+)/.exec(target.fragment)?.[1] ?? 1) - 1);
    try {
      await vscode.window.showTextDocument(target.with({ fragment: "" }), {
        viewColumn: this.editor?.viewColumn ?? vscode.ViewColumn.One,
        selection: new vscode.Range(line, 0, line, 0),
      });
    } catch (error) {
      void vscode.window.showErrorMessage(messageOf(error));
    }
  }
}

export function targetAt(uri: vscode.Uri, at: vscode.Position, of: "name" | "place"): Target {
  const position = { line: at.line, character: at.character };
  return { textDocument: { uri: uri.toString() }, position, of };
}
