import * as vscode from "vscode";
import { checkWorkspace } from "./check-workspace";
import { Diagnostics } from "./diagnostics";
import { DiskWatcher } from "./disk-watcher";
import { isServedDocument } from "./documents";
import { registerHover } from "./hover";
import { lookUp } from "./look-up";
import { MentionMarks } from "./mention-marks";
import { onFirstNeed } from "./pages";
import { Preview } from "./preview";
import { registerShowDocs } from "./preview-commands";
import { Renamer } from "./rename";
import { RenameProvider } from "./rename-provider";
import { Server } from "./server";
import { StatusItem } from "./status-item";
import { registerWritingAids } from "./writing";
import { ZlsDetector } from "./zls-detector";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel("Zig Doc LSP", { log: true });
  const zls = new ZlsDetector();
  const diagnostics = new Diagnostics();
  const disk = new DiskWatcher();
  const started = new Server(context, output, zls, diagnostics, disk);
  const preview = new Preview(context.extensionUri, started, disk);
  server = started;

  context.subscriptions.push(
    output,
    zls,
    diagnostics,
    disk,
    preview,
    new StatusItem(started),
    new MentionMarks(started, disk),
    new RenameProvider(new Renamer(started)),
    registerHover(started),
    onFirstNeed(() => void started.start()),
    registerShowDocs(preview),
    registerWritingAids(),
    vscode.commands.registerCommand("zigDocLsp.openPreview", (uri: unknown) =>
      openPreview(preview, uri),
    ),
    vscode.commands.registerCommand("zigDocLsp.lookUp", (options?: { showsDocs?: boolean }) =>
      lookUp(started, options?.showsDocs === true),
    ),
    vscode.commands.registerCommand("zigDocLsp.checkWorkspace", () => checkWorkspace(started)),
    vscode.commands.registerCommand("zigDocLsp.restart", () => started.restart()),
    vscode.commands.registerCommand("zigDocLsp.showOutput", () => output.show(true)),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

/** The button in an editor's title passes its file, which need not be the active one. */
async function openPreview(preview: Preview, uri: unknown): Promise<void> {
  const document =
    uri instanceof vscode.Uri
      ? await vscode.workspace.openTextDocument(uri)
      : vscode.window.activeTextEditor?.document;
  if (document && isServedDocument(document)) preview.show(document);
  else void vscode.window.showInformationMessage("Open a Zig file to preview its docs.");
}
