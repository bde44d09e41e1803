import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type InitializeParams,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { isPagePath } from "../comments/page/page-file";
import { RULES } from "../lints/rules";
import type { SourceFile } from "../syntax/source-file";
import type { Settings } from "../workspace/config/settings";
import { Workspace } from "../workspace/workspace";
import { clientOf, type Client } from "./capabilities";
import { logFault } from "./connection";
import { ClosedFiles } from "./diagnostics/closed-files";
import { Delivery } from "./diagnostics/delivery";
import { DiskPoller } from "./diagnostics/disk-poller";
import { Documents, type Document } from "./documents";
import { noteActivity } from "./idle";
import { Notices } from "./notices";
import { isForPages } from "./pages";
import type { Services } from "./services";
import { ClientSettings, type Folder, type SettingsHost } from "./settings";
import { Uris } from "./uris";
import { Warnings } from "./warnings";

export interface DocumentParams {
  readonly textDocument: TextDocumentIdentifier;
}

/** How long answers wait for `zig env`. If it takes longer, the lints run again afterwards. */
const ZIG_ENV_PATIENCE_MS = 2000;

/** All that the server holds for its client, and the ways in which handlers answer. */
export class Session implements Services {
  readonly client: Client;
  readonly warnings: Warnings;
  readonly settings: ClientSettings;
  readonly uris = new Uris();
  readonly workspace: Workspace = new Workspace({
    rules: RULES,
    settingsFor: (path) => this.settings.for(path),
    readsInSlices: true,
    zigEnvPatience: {
      ms: ZIG_ENV_PATIENCE_MS,
      onLate: () => this.settingsChanged(),
    },
  });
  readonly documents: Documents = new Documents(
    this.workspace.files,
    this.uris,
    () => this.settings.folders,
  );
  readonly delivery: Delivery = new Delivery(this, (path) => {
    this.notices.reviewConfig(path);
    void this.notices.reviewStd(path);
  });
  readonly notices: Notices = new Notices(this, (uri, found) => this.delivery.publish(uri, found));
  readonly disk: DiskPoller = new DiskPoller(this, this.delivery.lints);
  readonly closedFiles: ClosedFiles = new ClosedFiles(this, this.delivery, this.notices);
  isShutDown = false;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
    fromFlags: Settings,
  ) {
    this.client = clientOf(params.capabilities, params.clientInfo?.name);
    this.warnings = new Warnings(connection);
    const root = params.rootUri ?? (params.rootPath && this.uris.uriOf(params.rootPath));
    const listed = Array.isArray(params.workspaceFolders) ? params.workspaceFolders : [];
    const folders = this.foldersOf(listed.length === 0 && root ? [{ uri: root }] : listed);
    const host: SettingsHost = {
      fetch: this.client.givesConfiguration
        ? (items) => connection.workspace.getConfiguration(items)
        : undefined,
      onChange: () => this.settingsChanged(),
      onProblem: (problem) => this.warnings.showOnce(`a setting is ignored: ${problem}`),
    };
    this.settings = new ClientSettings(host, folders, params.initializationOptions, fromFlags);
  }

  /** Only those on a disk. */
  foldersOf(listed: readonly { uri: string }[]): Folder[] {
    return listed
      .map(({ uri }) => ({ uri, path: this.uris.pathOf(uri) }))
      .filter(({ uri, path }) => uri !== path);
  }

  /** A fault in `handler` is logged and costs only its answer. A cancelled request ends at once. */
  onRequest<Params>(
    method: string,
    handler: (params: Params, token: CancellationToken) => unknown,
  ): void {
    // The token comes last, after however many parameters were sent.
    this.connection.onRequest(method, async (...args: unknown[]) => {
      const token = args.pop() as CancellationToken;
      try {
        if (this.isShutDown) throw shuttingDown();
        if (token.isCancellationRequested) throw cancelled();
        return await new Promise((resolve, reject) => {
          token.onCancellationRequested(() => reject(cancelled()));
          Promise.resolve(handler(args[0] as Params, token)).then(resolve, reject);
        });
      } catch (error) {
        if (!(error instanceof ResponseError)) logFault(this.connection, method, error);
        throw error;
      } finally {
        noteActivity();
      }
    });
  }

  /** The answer for a document that is not open is null. */
  onDocumentRequest<Params extends DocumentParams>(
    method: string,
    handler: (document: Document, params: Params, token: CancellationToken) => unknown,
  ): void {
    this.onRequest<Params | null>(method, (params, token) => {
      const uri = params?.textDocument?.uri;
      if (typeof uri !== "string") throw invalid("The request names no document.");
      const document = this.documents.get(uri);
      const isServed = document && (!isPagePath(document.file.path) || isForPages(method));
      return isServed ? handler(document, params!, token) : null;
    });
  }

  /** Asks about the text as it is now, however long the parser, the settings or std take to come. */
  async ask<T>(document: Document, question: (file: SourceFile) => T): Promise<T> {
    const snapshot = document.snapshot();
    await this.settings.ready;
    return this.workspace.answer(() => question(snapshot()));
  }

  shutDown(): void {
    if (this.isShutDown) throw shuttingDown();
    this.isShutDown = true;
    this.delivery.stop();
    this.closedFiles.stop();
  }

  private settingsChanged(): void {
    this.delivery.lints.settingsChanged();
    this.closedFiles.settingsChanged();
  }
}

function invalid(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

function shuttingDown(): ResponseError {
  return new ResponseError(ErrorCodes.InvalidRequest, "Shutting down.");
}

function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
}
