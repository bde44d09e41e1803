import {
  MessageType,
  ShowMessageNotification,
  type ShowMessageParams,
} from "vscode-languageserver/node";
import type { Session } from "./session";

/** What the user is told outside any Zig file: bad settings, a bad config file, a missing std. */
export class Notices {
  private readonly said = new Set<string>();

  constructor(private readonly session: Session) {}

  warnOnce(message: string): void {
    if (this.said.has(message)) return;
    this.said.add(message);
    const params: ShowMessageParams = {
      type: MessageType.Warning,
      message: `zig-doc-lsp: ${message}`,
    };
    void this.session.connection.sendNotification(ShowMessageNotification.type, params);
  }
}
