import { MessageType, ShowMessageNotification, type Connection } from "vscode-languageserver/node";

/** Messages that the editor shows outside any file. */
export class Warnings {
  private readonly said = new Set<string>();

  constructor(private readonly connection: Connection) {}

  show(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `Zig Doc LSP: ${message}`,
    });
  }

  showOnce(message: string): void {
    if (!this.said.has(message)) this.show(message);
    this.said.add(message);
  }
}
