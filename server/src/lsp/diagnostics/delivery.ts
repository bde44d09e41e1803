import type { Diagnostic as LspDiagnostic } from "vscode-languageserver/node";
import type { Diagnostic } from "../../features/diagnostics/diagnostic";
import { placementErrors } from "../../features/diagnostics/placement";
import { logFault } from "../connection";
import type { Document } from "../documents";
import type { Session } from "../session";
import { BackgroundLints } from "./background-lints";
import { diagnosticsOf } from "./convert";
import { lintFile, type LintResult } from "./lint-file";

/** Several documents' lints often change together. */
const REFRESH_AFTER_MS = 20;

/** Gets diagnostics to the client, by push or by pull. Placement errors never wait for lints. */
export class Delivery {
  readonly lints = new BackgroundLints({
    lint: (document, isAbandoned) => this.lint(document, isAbandoned),
    onChange: (document) => this.lintsChanged(document),
  });
  private refreshTimer: NodeJS.Timeout | undefined;

  constructor(private readonly session: Session) {}

  current(document: Document): Diagnostic[] {
    return placementErrors(document.file).concat(this.lints.known(document));
  }

  /** Does nothing for a client that pulls. */
  push(document: Document): void {
    if (this.session.client.pullsDiagnostics) return;
    this.publish(
      document.uri,
      diagnosticsOf(document.file, this.current(document)),
      document.version,
    );
  }

  /** Does nothing for a client that pulls. */
  publish(uri: string, diagnostics: LspDiagnostic[], version?: number): void {
    const { client, connection, isShutDown } = this.session;
    if (client.pullsDiagnostics || isShutDown) return;
    void connection.sendDiagnostics({ uri, version, diagnostics });
  }

  async pull(document: Document): Promise<LspDiagnostic[]> {
    // A client that cannot be told to ask again has to get everything in this answer.
    if (!this.session.client.refreshesDiagnostics) {
      this.session.disk.poll();
      await this.lints.refreshed(document);
    }
    return diagnosticsOf(document.file, this.current(document));
  }

  private async lint(
    { file, uri }: Document,
    isAbandoned: () => boolean,
  ): Promise<LintResult | undefined> {
    const { connection, notices, settings } = this.session;
    try {
      await settings.ready;
      const result = await lintFile(this.session, file, isAbandoned);
      notices.reviewConfig(file.path);
      void notices.reviewStd(file.path);
      return result;
    } catch (error) {
      logFault(connection, `Linting ${uri}`, error);
      return { found: [], inputs: new Map() };
    }
  }

  private lintsChanged(document: Document): void {
    const { client, connection } = this.session;
    this.push(document);
    if (!client.pullsDiagnostics || !client.refreshesDiagnostics) return;
    this.refreshTimer ??= setTimeout(() => {
      this.refreshTimer = undefined;
      connection.languages.diagnostics.refresh().catch(() => {});
    }, REFRESH_AFTER_MS);
  }
}
