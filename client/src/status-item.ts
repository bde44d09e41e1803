import * as vscode from "vscode";
import { servedDocuments } from "./documents";
import type { Server } from "./server";

/** Shows which std is in use, or how to set one, and whether we are deferring to ZLS. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.languages.createLanguageStatusItem("zigDocLsp", servedDocuments);
  private readonly listener: vscode.Disposable;

  constructor(private readonly server: Server) {
    this.item.name = "Zig Doc LSP";
    this.listener = server.onDidChange(() => this.update());
    this.update();
  }

  dispose(): void {
    this.listener.dispose();
    this.item.dispose();
  }

  private update(): void {
    const { item, server } = this;
    const { Error, Information, Warning } = vscode.LanguageStatusSeverity;
    item.text = server.settings().companion ? "Zig Doc LSP (beside ZLS)" : "Zig Doc LSP";

    if (server.isStopped) {
      item.severity = Error;
      item.detail = "The server has stopped.";
      item.command = { title: "Restart", command: "zigDocLsp.restart" };
    } else if (!server.status) {
      item.severity = Information;
      item.detail = "Looking for std…";
      item.command = { title: "Show Output", command: "zigDocLsp.showOutput" };
    } else if (server.status.stdDir) {
      item.severity = server.status.problem ? Warning : Information;
      item.detail = [`std: ${server.status.stdDir}`, server.status.problem].join(" ").trim();
      item.command = openPathSettings("Change");
    } else {
      item.severity = Warning;
      // The pop-up does not wrap, so the whole sentence would push the button out of sight.
      item.detail = "Zig's standard library was not found.";
      item.command = {
        ...openPathSettings("Set the Path"),
        tooltip: server.status.problem,
      };
    }
  }
}

function openPathSettings(title: string): vscode.Command {
  // In a remote window, the User tab does not list settings that belong to a machine.
  const action = vscode.env.remoteName ? "openRemoteSettings" : "openSettings";
  return { title, command: `workbench.action.${action}`, arguments: [{ query: "zigDocLsp.zig" }] };
}
