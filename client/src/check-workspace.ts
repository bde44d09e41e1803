import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { DiagnosticSeverity, WorkDoneProgress } from "vscode-languageclient/node";
import {
  type CheckWorkspaceParams,
  checkWorkspaceRequest,
  type FileDiagnostics,
} from "../../server/src/lsp/protocol";
import type { Server } from "./server";

/** The server publishes what it finds, and keeps that true from then on. */
export async function checkWorkspace(server: Server): Promise<void> {
  if (!vscode.workspace.workspaceFolders?.length) {
    void vscode.window.showInformationMessage("Open a folder to check its doc comments.");
    return;
  }
  const files = await vscode.window.withProgress(
    {
      location: vscode.ProgressLocation.Notification,
      title: "Checking doc comments",
      cancellable: true,
    },
    (progress, token) => requestCheck(server, progress, token),
  );
  if (!files) return;

  // The Problems panel does not list hints.
  const listed = files.some(({ diagnostics }) =>
    diagnostics.some(({ severity }) => severity !== DiagnosticSeverity.Hint),
  );
  if (listed) await vscode.commands.executeCommand("workbench.panel.markers.view.focus");
  else void vscode.window.showInformationMessage("No errors or warnings in doc comments.");
}

/** Resolves to nothing if the user cancels. */
async function requestCheck(
  server: Server,
  progress: vscode.Progress<{ message?: string; increment?: number }>,
  token: vscode.CancellationToken,
): Promise<FileDiagnostics[] | undefined> {
  const client = await server.running();
  server.followsWorkspace = true;
  const workDoneToken = randomUUID();
  let reported = 0;
  const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
    if (step.kind === "end") return;
    const percentage = step.percentage ?? reported;
    progress.report({ message: step.message, increment: percentage - reported });
    reported = percentage;
  });
  try {
    const params: CheckWorkspaceParams = { workDoneToken, follows: true };
    const files = await client.sendRequest<FileDiagnostics[]>(checkWorkspaceRequest, params, token);
    return token.isCancellationRequested ? undefined : files;
  } catch (error) {
    if (token.isCancellationRequested) return undefined;
    throw error;
  } finally {
    listener.dispose();
  }
}
