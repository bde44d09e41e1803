import * as vscode from "vscode";
import { settingsSection } from "../../server/src/lsp/protocol";

/**
 * The language client traces only while its channel's log level is Trace, which an extension cannot
 * set. This view of the channel takes its level from `trace.server`, so the setting alone is enough.
 */
export function traceChannel(output: vscode.LogOutputChannel): vscode.LogOutputChannel {
  function level(): vscode.LogLevel {
    const trace = vscode.workspace.getConfiguration(settingsSection).get("trace.server", "off");
    return trace === "off" ? vscode.LogLevel.Info : vscode.LogLevel.Trace;
  }
  const onDidChangeLogLevel: vscode.Event<vscode.LogLevel> = (listener) =>
    vscode.workspace.onDidChangeConfiguration(() => listener(level()));

  return Object.create(output, {
    logLevel: { get: level },
    onDidChangeLogLevel: { value: onDidChangeLogLevel },
    trace: { value: (message: string) => output.info(message) },
  }) as vscode.LogOutputChannel;
}
