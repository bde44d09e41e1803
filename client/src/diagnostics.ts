import * as vscode from "vscode";
import { overlap, repeats, stemsFrom } from "../../server/src/lsp/twin-errors";
import { findOpenDocument } from "./documents";

type ByUri = Map<string, vscode.Diagnostic[]>;

/**
 * Decides what the editor shows: the server's findings for open files, the last workspace check's
 * for the rest, and no placement error that another provider already shows on the same comment.
 */
export class Diagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("zig-doc-lsp");
  private readonly live: ByUri = new Map();
  private readonly checked: ByUri = new Map();
  private readonly shown: ByUri = new Map();
  private readonly watcher = vscode.workspace.createFileSystemWatcher("**/*.zig", true);
  private readonly listeners = [
    vscode.languages.onDidChangeDiagnostics(({ uris }) => {
      for (const uri of uris) this.show(uri.toString());
    }),
    vscode.workspace.onDidSaveTextDocument((document) => this.keepIfSaved(document)),
    this.watcher.onDidDelete((uri) => this.forgetChecked(uri.toString())),
    this.watcher.onDidChange((uri) => {
      if (!findOpenDocument(uri.toString())) this.forgetChecked(uri.toString());
    }),
  ];

  setLive(uri: vscode.Uri, diagnostics: vscode.Diagnostic[]): void {
    const key = uri.toString();
    const document = findOpenDocument(key);
    if (document || diagnostics.length > 0) this.live.set(key, diagnostics);
    else this.live.delete(key);
    if (document) this.keepIfSaved(document);
    this.show(key);
  }

  setChecked(files: [vscode.Uri, vscode.Diagnostic[]][]): void {
    const earlier = [...this.checked.keys()];
    this.checked.clear();
    for (const [uri, diagnostics] of files) this.checked.set(uri.toString(), diagnostics);
    for (const key of [...earlier, ...this.checked.keys()]) this.show(key);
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
    for (const map of [this.live, this.checked, this.shown]) map.clear();
    this.collection.clear();
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners, this.watcher, this.collection).dispose();
  }

  private show(key: string): void {
    const all = this.live.get(key) ?? this.checked.get(key) ?? [];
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

  /** A checked file that is mended and then closed must not get its old findings back. */
  private keepIfSaved(document: vscode.TextDocument): void {
    const key = document.uri.toString();
    const live = this.live.get(key);
    if (live && !document.isDirty && this.checked.has(key)) this.checked.set(key, live);
  }

  private forgetChecked(key: string): void {
    if (this.checked.delete(key)) this.show(key);
  }
}
