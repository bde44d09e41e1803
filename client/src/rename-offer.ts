import * as vscode from "vscode";
import { isServedDocument } from "./documents";

/** A rename reaches its files one after another. */
const pauseMilliseconds = 400;
const fixTitle = /^Change (?:the mention|all \d+ mentions) of /;
/** How many uses of the new name are put to the server. */
const maxTries = 5;

/**
 * After ZLS has renamed something, offers to update the doc comments that mention it, which may
 * all be in closed files. VS Code announces no rename, so any edit that could be one is put to the
 * server, which alone knows whether mentions were left behind.
 */
export class RenameOffer implements vscode.Disposable {
  /** Where each document first differs, for the edits since the last pause. */
  private readonly edited = new Map<vscode.TextDocument, number>();
  private timer: NodeJS.Timeout | undefined;
  private lastOffered: string | undefined;
  private readonly listener = vscode.workspace.onDidChangeTextDocument((change) =>
    this.changed(change),
  );

  dispose(): void {
    clearTimeout(this.timer);
    this.listener.dispose();
  }

  private changed({ contentChanges, document, reason }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !isServedDocument(document)) return;
    if (reason === vscode.TextDocumentChangeReason.Undo) this.lastOffered = undefined;
    if (reason !== undefined || isTyped(contentChanges)) this.edited.clear();
    // VS Code trims a rename's edits to the letters that differ.
    else if (contentChanges.every(({ range, text }) => range.isSingleLine && /^\w*$/.test(text))) {
      const first = contentChanges.reduce((min, it) => Math.min(min, it.rangeOffset), Infinity);
      this.edited.set(document, first);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.review(), pauseMilliseconds);
    }
  }

  /** The server may not know what a use in some file means, so the active file goes first. */
  private async review(): Promise<void> {
    const active = vscode.window.activeTextEditor?.document;
    const edited = [...this.edited].sort(([a], [b]) => Number(b === active) - Number(a === active));
    this.edited.clear();
    for (const [document, offset] of edited.slice(0, maxTries)) {
      const word = document.getWordRangeAtPosition(document.positionAt(offset), /\w+/);
      const name = word && document.getText(word);
      const fix = word && (await fixAt(document, word.start));
      if (name && fix) return this.offer(fix.title, document, name, offset);
    }
  }

  private async offer(
    title: string,
    document: vscode.TextDocument,
    name: string,
    offset: number,
  ): Promise<void> {
    if (title === this.lastOffered) return;
    this.lastOffered = title;
    const question = `${title.replaceAll("`", "'")}?`;
    if (!(await vscode.window.showInformationMessage(question, "Update Doc Comments"))) return;
    this.lastOffered = undefined;

    // The text may have moved before the click.
    for (const use of usesOf(name, document.getText(), offset).slice(0, maxTries)) {
      const edit = (await fixAt(document, document.positionAt(use)))?.edit;
      if (edit && (await vscode.workspace.applyEdit(edit, { isRefactoring: true }))) return;
    }
    vscode.window.setStatusBarMessage("No mention of the old name was found any more.", 4000);
  }
}

/** At most one letter at each cursor. */
function isTyped(changes: readonly vscode.TextDocumentContentChangeEvent[]): boolean {
  const cursors = vscode.window.activeTextEditor?.selections.length ?? 1;
  return changes.length <= cursors && changes.every(({ text }) => text.length <= 1);
}

async function fixAt(
  { uri }: vscode.TextDocument,
  position: vscode.Position,
): Promise<vscode.CodeAction | undefined> {
  const actions = await vscode.commands
    .executeCommand<vscode.CodeAction[]>(
      "vscode.executeCodeActionProvider",
      uri,
      new vscode.Range(position, position),
      vscode.CodeActionKind.QuickFix.value,
    )
    // The document has been closed meanwhile.
    .then(undefined, () => []);
  return actions.find(({ title }) => fixTitle.test(title));
}

/** Nearest first. */
function usesOf(name: string, text: string, near: number): number[] {
  return Array.from(text.matchAll(new RegExp(`\\b${name}\\b`, "g")), ({ index }) => index).sort(
    (left, right) => Math.abs(left - near) - Math.abs(right - near),
  );
}
