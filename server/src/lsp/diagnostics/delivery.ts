import type { Diagnostic as LspDiagnostic } from "vscode-languageserver/node";
import type { Diagnostic } from "../../lints/diagnostic";
import { placementErrors } from "../../lints/placement";
import { logFault } from "../connection";
import type { Document } from "../documents";
import type { Services } from "../services";
import { TypingSpot } from "../typing-spot";
import { BackgroundLints } from "./background-lints";
import { diagnosticsOf } from "./convert";
import { lintFile, type LintResult } from "./lint-file";
import { StaleMentions } from "./stale-mentions";

/** Several documents' lints often change together. */
const REFRESH_AFTER_MS = 20;

/** Gets diagnostics to the client, by push or by pull. Placement errors never wait for lints. */
export class Delivery {
  readonly lints = new BackgroundLints({
    lint: (document, isAbandoned) => this.lint(document, isAbandoned),
    onChange: (document) => this.lintsChanged(document),
  });
  readonly typing = new TypingSpot((document) => this.lintsChanged(document));
  readonly stale: StaleMentions;
  private refreshTimer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(
    private readonly services: Services,
    private readonly onLinted: (path: string) => void,
  ) {
    this.stale = new StaleMentions(services, (document) => this.lints.pastChanged(document));
  }

  current(document: Document): Diagnostic[] {
    const lints = this.typing.shown(document, this.lints.known(document));
    return placementErrors(document.file).concat(lints);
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
    document: Document,
    isAbandoned: () => boolean,
  ): Promise<LintResult | undefined> {
    const { connection, settings } = this.services;
    const { file, uri } = document;
    try {
      await settings.ready;
      const result = await lintFile(this.services, file, isAbandoned);
      this.onLinted(file.path);
      return (
        result && (await this.stale.addTo(result, file, this.lints.known(document), isAbandoned))
      );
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
