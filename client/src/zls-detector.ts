import * as vscode from "vscode";
import { isServedDocument } from "./documents";

const pollMilliseconds = 1500;

/**
 * Knows whether ZLS is serving Zig files now. Settings cannot tell: ZLS may be stopped, have
 * crashed or be run by another extension. A running ZLS has registered its semantic token legend,
 * which the editor hands over without asking the server. No event announces it, hence the timer.
 */
export class ZlsDetector implements vscode.Disposable {
  isServing = false;
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly timer = setInterval(() => void this.refresh(), pollMilliseconds);

  async refresh(): Promise<void> {
    const editor = vscode.window.visibleTextEditors.find((it) => isServedDocument(it.document));
    if (!editor) return;
    let legend: vscode.SemanticTokensLegend | undefined;
    try {
      legend = await vscode.commands.executeCommand(
        "vscode.provideDocumentSemanticTokensLegend",
        editor.document.uri,
      );
    } catch {
      return; // The document was closed meanwhile.
    }
    const isServing = legend?.tokenTypes.includes("errorTag") ?? false;
    if (isServing === this.isServing) return;
    this.isServing = isServing;
    this.changed.fire();
  }

  dispose(): void {
    clearInterval(this.timer);
    this.changed.dispose();
  }
}
