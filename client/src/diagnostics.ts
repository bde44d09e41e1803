import * as vscode from "vscode";
import { overlap, repeats, stemsFrom } from "../../server/src/lsp/twin-errors";

type ByUri = Map<string, vscode.Diagnostic[]>;

/** Shows the server's findings, but no placement error that another provider shows on the same comment. */
export class Diagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("zig-doc-lsp");
  private readonly live: ByUri = new Map();
  private readonly shown: ByUri = new Map();
  private readonly listener = vscode.languages.onDidChangeDiagnostics(({ uris }) => {
    for (const uri of uris) this.show(uri.toString());
  });

  set(uri: vscode.Uri, diagnostics: vscode.Diagnostic[]): void {
    const key = uri.toString();
    if (diagnostics.length > 0) this.live.set(key, diagnostics);
    else this.live.delete(key);
    this.show(key);
  }

  /** Makes a request on another provider's squiggle reach the fault of ours that lies behind it. */
  widenCodeActionRequest(
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ): { range: vscode.Range; context: vscode.CodeActionContext } {
    const key = document.uri.toString();
    const theirs = this.errorsOfOthers(key).filter((error) => overlap(error.range, range));
    const lineAt = (line: number): string =>
      line < document.lineCount ? document.lineAt(line).text : "";
    const behind = (this.live.get(key) ?? []).filter(
      (ours) =>
        !context.diagnostics.includes(ours) &&
        (this.isHiddenAt(key, ours, range) || theirs.some((it) => stemsFrom(it, ours, lineAt))),
    );
    return {
      range: behind.reduce((union, ours) => union.union(ours.range), range),
      context: { ...context, diagnostics: [...context.diagnostics, ...behind] },
    };
  }

  clear(): void {
    for (const map of [this.live, this.shown]) map.clear();
    this.collection.clear();
  }

  dispose(): void {
    vscode.Disposable.from(this.listener, this.collection).dispose();
  }

  private show(key: string): void {
    const all = this.live.get(key) ?? [];
    const theirs = all.length > 0 ? this.errorsOfOthers(key) : [];
    const visible = all.filter((ours) => !theirs.some((error) => repeats(error, ours)));
    const before = this.shown.get(key) ?? [];
    // Setting the collection raises the event that brought us here.
    if (visible.length === before.length && visible.every((it, i) => it === before[i])) return;
    if (visible.length > 0) this.shown.set(key, visible);
    else this.shown.delete(key);
    this.collection.set(vscode.Uri.parse(key), visible.length > 0 ? visible : undefined);
  }

  private isHiddenAt(key: string, ours: vscode.Diagnostic, range: vscode.Range): boolean {
    return overlap(ours.range, range) && !this.shown.get(key)?.includes(ours);
  }

  private errorsOfOthers(key: string): vscode.Diagnostic[] {
    const ours = new Set(this.shown.get(key));
    return vscode.languages
      .getDiagnostics(vscode.Uri.parse(key))
      .filter((it) => it.severity === vscode.DiagnosticSeverity.Error && !ours.has(it));
  }
}
