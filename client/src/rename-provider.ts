import * as vscode from "vscode";
import { isServedDocument, servedDocuments } from "./documents";
import { documentSelector as pages, isPage } from "./pages";
import type { Renamer } from "./rename";

const renewalMilliseconds = 1000;
/** A request may be on its way to one that has just been outdated. */
const keptRegistrations = 4;

/**
 * VS Code gives a rename to the provider that registered last, and nothing announces that ZLS has
 * started or restarted. So ours registers again and again while a file of ours is active.
 */
export class RenameProvider implements vscode.Disposable {
  /** Oldest first. */
  private registrations = [this.register()];
  /** The one that opened the input box. VS Code comes back to it, however long the user types. */
  private prepared: vscode.Disposable | undefined;
  private readonly timer = setInterval(() => this.renew(), renewalMilliseconds);
  private readonly listener = vscode.window.onDidChangeActiveTextEditor(() => this.renew());

  constructor(private readonly renamer: Renamer) {}

  dispose(): void {
    clearInterval(this.timer);
    vscode.Disposable.from(this.listener, ...this.registrations).dispose();
  }

  private renew(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !(isServedDocument(document) || isPage(document))) return;
    const all = [...this.registrations, this.register()];
    const outdated = all.slice(0, -keptRegistrations).filter((each) => each !== this.prepared);
    vscode.Disposable.from(...outdated).dispose();
    this.registrations = all.filter((each) => !outdated.includes(each));
  }

  private register(): vscode.Disposable {
    const registration = vscode.languages.registerRenameProvider([...servedDocuments, ...pages], {
      prepareRename: (document, position) => {
        if (this.renamer.isAskingZlsAt(document, position)) return undefined;
        this.prepared = registration;
        return this.renamer.prepare(document, position);
      },
      provideRenameEdits: (document, position, newName, token) =>
        this.renamer.isAskingZlsAt(document, position)
          ? undefined
          : this.renamer.rename(document, position, newName, token),
    });
    return registration;
  }
}
