import type { Diagnostic as LspDiagnostic } from "vscode-languageserver/node";
import type { Diagnostic } from "../../features/diagnostics/diagnostic";
import { placementErrors } from "../../features/diagnostics/placement";
import { logFault } from "../connection";
import type { Document } from "../documents";
import type { Services } from "../services";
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
  private isStopped = false;

  constructor(
    private readonly services: Services,
    private readonly onLinted: (path: string) => void,
  ) {}

  current(document: Document): Diagnostic[] {
    return placementErrors(document.file).concat(this.lints.known(document));
  }

  /** Does nothing for a client that pulls. */
  push(document: Document): void {
    if (this.services.client.pullsDiagnostics) return;
    this.publish(
      document.uri,
      diagnosticsOf(document.file, this.current(document)),
      document.version,
    );
  }

  /** Does nothing for a client that pulls. */
  publish(uri: string, diagnostics: LspDiagnostic[], version?: number): void {
    const { client, connection } = this.services;
    if (client.pullsDiagnostics || this.isStopped) return;
    void connection.sendDiagnostics({ uri, version, diagnostics });
  }

  pull(document: Document): LspDiagnostic[] {
    return diagnosticsOf(document.file, this.current(document));
  }

  /** After this, nothing is pushed. */
  stop(): void {
    this.isStopped = true;
    for (const document of this.services.documents) this.lints.closed(document);
  }

  private async lint(
    { file, uri }: Document,
    isAbandoned: () => boolean,
  ): Promise<LintResult | undefined> {
    const { connection, settings } = this.services;
    try {
      await settings.ready;
      const result = await lintFile(this.services, file, isAbandoned);
      this.onLinted(file.path);
      return result;
    } catch (error) {
      logFault(connection, `Linting ${uri}`, error);
      return { found: [], inputs: new Map() };
    }
  }

  private lintsChanged(document: Document): void {
    const { client, connection } = this.services;
    this.push(document);
    if (!client.pullsDiagnostics) return;
    this.refreshTimer ??= setTimeout(() => {
      this.refreshTimer = undefined;
      connection.languages.diagnostics.refresh().catch(() => {});
    }, REFRESH_AFTER_MS);
  }
}
