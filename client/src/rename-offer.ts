import * as vscode from "vscode";
import { isServedDocument } from "./documents";

/** A rename reaches its files one after another. */
const pauseMilliseconds = 400;
const fixTitle = /^Change (?:the mention|all \d+ mentions) of /;
/** How many uses of the new name are tried, should the text have moved before the click. */
const maxTries = 5;

/**
 * After ZLS has renamed something, offers to update the doc comments that mention it, which may
 * all be in closed files. VS Code announces no rename, so any edit that could be one is put to the
 * server, which alone knows whether mentions were left behind.
 */
export class RenameOffer implements vscode.Disposable {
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
    clearTimeout(this.timer);
    if (reason === vscode.TextDocumentChangeReason.Undo) this.lastOffered = undefined;
    if (reason !== undefined || !mayBeRename(contentChanges)) return;
    const offset = contentChanges.reduce((first, it) => Math.min(first, it.rangeOffset), Infinity);
    this.timer = setTimeout(() => void this.offer(document, offset), pauseMilliseconds);
  }

  private async offer(document: vscode.TextDocument, offset: number): Promise<void> {
    const word = document.getWordRangeAtPosition(document.positionAt(offset), /\w+/);
    if (word === undefined) return;
    const name = document.getText(word);
    const title = (await fixAt(document, word.start))?.title;
    if (title === undefined || title === this.lastOffered) return;
    this.lastOffered = title;
    const question = `${title.replaceAll("`", "'")}?`;
    if (!(await vscode.window.showInformationMessage(question, "Update Doc Comments"))) return;
    this.lastOffered = undefined;

    for (const use of usesOf(name, document.getText(), offset).slice(0, maxTries)) {
      const edit = (await fixAt(document, document.positionAt(use)))?.edit;
      if (edit && (await vscode.workspace.applyEdit(edit, { isRefactoring: true }))) return;
    }
    vscode.window.setStatusBarMessage("No mention of the old name was found any more.", 4000);
  }
}

/** VS Code trims a rename's edits to the letters that differ. Typing, with any number of cursors, is left out. */
function mayBeRename(changes: readonly vscode.TextDocumentContentChangeEvent[]): boolean {
  const isTyped =
    (vscode.window.activeTextEditor?.selections.length ?? 1) >= changes.length &&
    changes.every(({ text }) => text.length <= 1);
  return !isTyped && changes.every(({ range, text }) => range.isSingleLine && /^\w*$/.test(text));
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
