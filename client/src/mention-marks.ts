import * as vscode from "vscode";
import type { Range } from "vscode-languageclient/node";
import {
  type ResolvedMentionsParams,
  resolvedMentionsRequest,
} from "../../server/src/lsp/mention-protocol";
import type { DiskWatcher } from "./disk-watcher";
import { isServedDocument } from "./documents";
import { createMark, ExampleColours } from "./example-colours";
import type { Server } from "./server";

const pauseMilliseconds = 200;
/** Lines past those in view that are marked too, so that scrolling seldom shows them bare. */
const marginLines = 150;

/**
 * Colours the names in doc comments that lead to a declaration, and examples. They are decorations, since
 * VS Code takes a document's semantic tokens from one provider, and that should be ZLS.
 */
export class MentionMarks implements vscode.Disposable {
  private mark: vscode.TextEditorDecorationType | undefined;
  private readonly examples = new ExampleColours();
  private timer: NodeJS.Timeout | undefined;
  private pending: vscode.CancellationTokenSource | undefined;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly server: Pick<Server, "running" | "onDidChange">,
    disk: DiskWatcher,
  ) {
    const updateFor = (document: vscode.TextDocument): void => {
      if (isServedDocument(document)) this.updateSoon();
    };
    this.listeners = vscode.Disposable.from(
      server.onDidChange(() => this.updateSoon()),
      // An edit in one file can change what a name in another leads to.
      vscode.workspace.onDidChangeTextDocument(({ document }) => updateFor(document)),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration("zigDocLsp.markMentions")) this.updateSoon();
      }),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) =>
        updateFor(textEditor.document),
      ),
      vscode.window.onDidChangeVisibleTextEditors(() => this.updateSoon(0)),
      disk.onDidChange(() => this.updateSoon()),
      // Files outside the workspace may have changed while the window was in the background.
      vscode.window.onDidChangeWindowState(({ focused }) => focused && this.updateSoon()),
    );
    this.updateSoon();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.pending?.cancel();
    this.listeners.dispose();
    this.mark?.dispose();
    this.examples.dispose();
  }

  private updateSoon(delay = pauseMilliseconds): void {
    clearTimeout(this.timer);
    this.pending?.cancel();
    this.timer = setTimeout(() => void this.update(), delay);
  }

  private async update(): Promise<void> {
    const { token } = (this.pending = new vscode.CancellationTokenSource());
    for (const editor of vscode.window.visibleTextEditors) {
      if (!isServedDocument(editor.document)) continue;
      // The status item tells of a server that is not running; here it only means no marks.
      await this.paint(editor, token).catch(() => {
        if (this.mark && !token.isCancellationRequested) editor.setDecorations(this.mark, []);
      });
      if (token.isCancellationRequested) return;
    }
  }

  private async paint(editor: vscode.TextEditor, token: vscode.CancellationToken): Promise<void> {
    const { document, visibleRanges } = editor;
    const client = await this.server.running();
    const first = Math.max(0, (visibleRanges[0]?.start.line ?? 0) - marginLines);
    const last = (visibleRanges.at(-1)?.end.line ?? 0) + marginLines;
    const params: ResolvedMentionsParams = {
      textDocument: { uri: document.uri.toString() },
      range: { start: { line: first, character: 0 }, end: { line: last, character: 0 } },
    };
    const found = vscode.workspace.getConfiguration("zigDocLsp", document).get("markMentions", true)
      ? await client.sendRequest<Range[] | null>(resolvedMentionsRequest, params, token)
      : [];
    if (found === null || token.isCancellationRequested) return;
    const ranges = found.map((range) => client.protocol2CodeConverter.asRange(range));
    editor.setDecorations((this.mark ??= createMark("textLink.foreground")), ranges);
    // A ZLS that is busy or failing must not hold up or wipe the marks.
    this.examples.paint(editor, client, params, ranges, token).catch(() => {});
  }
}
