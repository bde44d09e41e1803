import * as vscode from "vscode";

const pauseMilliseconds = 100;
/** Builds and git write here all the time. */
const churn = /\/(?:\.git|\.?zig-cache|zig-out|node_modules)\//;

/** Says when something in the workspace has changed on disk, a folder included, once for a burst. */
export class DiskWatcher implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private timer: NodeJS.Timeout | undefined;
  private readonly watcher = this.watch("**/*");
  private outsider: { uri: string; watcher: vscode.Disposable } | undefined;

  /** Watches one file outside the workspace too, in place of the last. */
  alsoWatch(uri: vscode.Uri | undefined): void {
    if (uri?.toString() === this.outsider?.uri) return;
    this.outsider?.watcher.dispose();
    this.outsider = undefined;
    if (uri?.scheme !== "file" || vscode.workspace.getWorkspaceFolder(uri)) return;
    const pattern = new vscode.RelativePattern(vscode.Uri.joinPath(uri, ".."), "*.zig");
    this.outsider = { uri: uri.toString(), watcher: this.watch(pattern) };
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.alsoWatch(undefined);
    this.watcher.dispose();
    this.changed.dispose();
  }

  private watch(pattern: vscode.GlobPattern): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(pattern);
    for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete])
      event((uri) => this.noticed(uri));
    return watcher;
  }

  private noticed(uri: vscode.Uri): void {
    if (churn.test(`/${vscode.workspace.asRelativePath(uri, false)}`)) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed.fire(), pauseMilliseconds);
  }
}
