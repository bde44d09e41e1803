import {
  MessageType,
  ShowMessageNotification,
  type ShowMessageParams,
} from "vscode-languageserver/node";
import { configMessage, INVALID_CONFIG } from "../features/diagnostics/config-problem";
import { fileFault } from "./diagnostics/convert";
import { statusNotification, type Status } from "./protocol";
import type { Session } from "./session";

/** What the user is told outside any Zig file: bad settings, a bad config file, a missing std. */
export class Notices {
  private readonly said = new Set<string>();
  private lastStatus = "";
  /** By config file: what was last said of it, and a Zig file that it holds for. */
  private readonly badConfigs = new Map<string, { said: string; user: string }>();

  constructor(private readonly session: Session) {}

  warnOnce(message: string): void {
    if (!this.said.has(message)) this.warn(message);
    this.said.add(message);
  }

  /** Starts the search for the std of `path` if need be, and says how it ends. */
  async reviewStd(path: string): Promise<void> {
    const { connection, settings, workspace } = this.session;
    await settings.ready;
    const status: Status = await workspace.modules.stdStatus(path);
    if (JSON.stringify(status) === this.lastStatus) return;
    this.lastStatus = JSON.stringify(status);
    if (status.problem) this.warnOnce(status.problem);
    await connection.sendNotification(statusNotification, status);
  }

  /** Reports the faults in the config file of `path`, and withdraws those that have been mended. */
  reviewConfig(path: string): void {
    const { delivery, documents, workspace } = this.session;
    for (const [file, { user }] of this.badConfigs) {
      if (workspace.configFor(user).problems[0]?.file === file) continue;
      this.badConfigs.delete(file);
      delivery.publish(documents.uriOf(file), []);
    }
    const { problems } = workspace.configFor(path);
    const [first] = problems;
    const said = JSON.stringify(problems);
    if (first === undefined || this.badConfigs.get(first.file)?.said === said) return;
    this.badConfigs.set(first.file, { said, user: path });
    const others = problems.length > 1 ? ` (and ${problems.length - 1} more)` : "";
    this.warn(`${first.file}, line ${first.line}: ${configMessage(first)}${others}`);
    delivery.publish(
      documents.uriOf(first.file),
      problems.map((each) => fileFault(INVALID_CONFIG, configMessage(each), each.line - 1)),
    );
  }

  private warn(message: string): void {
    const params: ShowMessageParams = {
      type: MessageType.Warning,
      message: `Zig Docs: ${message}`,
    };
    void this.session.connection.sendNotification(ShowMessageNotification.type, params);
  }
}
