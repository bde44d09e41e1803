import type { Diagnostic } from "vscode-languageserver/node";
import { configMessage, INVALID_CONFIG } from "../lints/config-problem";
import { fileFault } from "./diagnostics/convert";
import { statusNotification, type Status } from "./protocol";
import type { Services } from "./services";

/** What the user is told outside any Zig file: a bad config file, a std that is missing or unfit. */
export class Notices {
  private lastStatus = "";
  /** By config file: what was last said of it, and a Zig file that it holds for. */
  private readonly badConfigs = new Map<string, { said: string; user: string }>();

  constructor(
    private readonly services: Services,
    private readonly publish: (uri: string, diagnostics: Diagnostic[]) => void,
  ) {}

  /** Starts the search for the std of `path` if need be, and says how it ends. */
  async reviewStd(path: string): Promise<void> {
    const { client, connection, settings, warnings, workspace } = this.services;
    await settings.ready;
    const status: Status = await workspace.modules.stdStatus(path);
    const mismatch = workspace.modules.releases.namedMismatch(path);
    // A dependency's release is not the user's concern.
    if (mismatch && !workspace.modules.isFetched(path)) warnings.showOnce(mismatch.note);
    if (JSON.stringify(status) === this.lastStatus) return;
    this.lastStatus = JSON.stringify(status);
    if (status.problem) warnings.showOnce(status.problem);
    if (client.wantsStatus) await connection.sendNotification(statusNotification, status);
  }

  /** Of the faults in config files. */
  withdrawMended(): void {
    const { documents, workspace } = this.services;
    for (const [file, { user }] of this.badConfigs) {
      if (workspace.configFor(user).problems[0]?.file === file) continue;
      this.badConfigs.delete(file);
      this.publish(documents.uriOf(file), []);
    }
  }

  /** Reports the faults in the config file of `path`, and withdraws those that have been mended. */
  reviewConfig(path: string): void {
    const { documents, warnings, workspace } = this.services;
    this.withdrawMended();
    const { problems } = workspace.configFor(path);
    const [first] = problems;
    const said = JSON.stringify(problems);
    if (first === undefined || this.badConfigs.get(first.file)?.said === said) return;
    this.badConfigs.set(first.file, { said, user: path });
    const others = problems.length > 1 ? ` (and ${problems.length - 1} more)` : "";
    warnings.show(`${first.file}, line ${first.line}: ${configMessage(first)}${others}`);
    this.publish(
      documents.uriOf(first.file),
      problems.map((each) => fileFault(INVALID_CONFIG, configMessage(each), each.line - 1)),
    );
  }
}
