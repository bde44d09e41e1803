import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  LanguageClient,
  type Middleware,
  State,
  type StaticFeature,
  TransportKind,
} from "vscode-languageclient/node";
import {
  checkWorkspaceRequest,
  type CheckWorkspaceParams,
  type Settings,
  settingsSection,
  type Status,
  statusCapability,
  statusNotification,
} from "../../server/src/lsp/protocol";
import { reviewCapability } from "../../server/src/lsp/rename-protocol";
import { foldsOfCode } from "./code-folding";
import type { Diagnostics } from "./diagnostics";
import type { DiskWatcher } from "./disk-watcher";
import { messageOf, servedDocuments } from "./documents";
import { pagesFeature } from "./pages";
import { settingsFor } from "./settings";
import { traceChannel } from "./trace-channel";
import { stepOutOfSpan } from "./writing/auto-closing";
import type { ZlsDetector } from "./zls-detector";

/** The language server's process, and the settings it has been given. */
export class Server {
  /** What the running server last said about std. */
  status: Status | undefined;
  /** Whether Check Workspace has been run, so that a new server must take it up. */
  followsWorkspace = false;
  private readonly changed = new vscode.EventEmitter<void>();
  /** The server started or stopped, or its status or settings changed. */
  readonly onDidChange = this.changed.event;
  private client: LanguageClient | undefined;
  private restarting = Promise.resolve();
  private wasStarted = false;
  private sentSettings = "";

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly output: vscode.LogOutputChannel,
    private readonly zls: ZlsDetector,
    private readonly diagnostics: Diagnostics,
    disk: DiskWatcher,
  ) {
    const sendSettings = (): void => this.sendSettingsIfChanged();
    context.subscriptions.push(
      this.changed,
      zls.onDidChange(sendSettings),
      disk.onDidChange(() => this.announceDiskChange()),
      vscode.workspace.onDidChangeConfiguration(sendSettings),
      vscode.workspace.onDidGrantWorkspaceTrust(sendSettings),
      vscode.workspace.onDidChangeWorkspaceFolders(sendSettings),
      // Nothing announces that the official extension has finished installing a Zig.
      vscode.window.onDidChangeActiveTextEditor(sendSettings),
    );
  }

  get isRunning(): boolean {
    return this.client?.state === State.Running;
  }

  get isStopped(): boolean {
    const state = this.client?.state;
    return state === State.Stopped || state === State.StartFailed;
  }

  /** The client, once it can take requests. */
  async running(): Promise<LanguageClient> {
    await this.start();
    if (this.client && !this.isStopped) return this.client;
    throw new Error('The server is not running. Run "Zig Doc LSP: Restart Server".');
  }

  settings(scope?: vscode.Uri): Settings {
    const globalStorage = this.context.globalStorageUri;
    return settingsFor(scope, { globalStorage, zlsIsServing: this.zls.isServing });
  }

  /** Does nothing after the first start. */
  start(): Promise<void> {
    return this.wasStarted ? this.restarting : this.restart();
  }

  restart(): Promise<void> {
    this.wasStarted = true;
    this.restarting = this.restarting
      .then(async () => {
        await this.stop();
        await this.zls.refresh();
        this.client = this.createClient();
        await this.client.start();
      })
      .catch((error) => this.output.error(`The server did not start: ${messageOf(error)}`));
    return this.restarting;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that hangs is ended by the client, which then rejects.
    await client?.dispose().catch((error) => this.output.warn(messageOf(error)));
  }

  private createClient(): LanguageClient {
    const module = this.context.asAbsolutePath("dist/zig-doc-lsp.js");
    const run = { module, transport: TransportKind.ipc };
    const client = new LanguageClient(
      settingsSection,
      "Zig Doc LSP",
      { run, debug: { ...run, options: { execArgv: ["--nolazy", "--inspect=6009"] } } },
      {
        documentSelector: servedDocuments,
        outputChannel: this.output,
        traceOutputChannel: traceChannel(this.output),
        initializationOptions: () => {
          this.sentSettings = this.allSettings();
          return this.settings();
        },
        middleware: this.middleware(),
      },
    );
    client.registerFeature(ownCapabilities);
    client.registerFeature(pagesFeature(client));
    client.onNotification(statusNotification, (status: Status) => {
      this.status = status;
      this.changed.fire();
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        this.sendSettingsIfChanged();
        if (this.followsWorkspace) this.checkWorkspaceQuietly(client);
      } else {
        this.status = undefined;
        this.diagnostics.clear();
      }
      this.changed.fire();
    });
    return client;
  }

  private middleware(): Middleware {
    return {
      workspace: {
        configuration: ({ items }) =>
          items.map(({ section, scopeUri }) =>
            section === settingsSection
              ? this.settings(scopeUri ? vscode.Uri.parse(scopeUri) : undefined)
              : null,
          ),
      },
      handleDiagnostics: (uri, diagnostics) => this.diagnostics.set(uri, diagnostics),
      // `registerHover` serves it, from a lower place in the stack.
      provideHover: () => null,
      provideCompletionItem: async (document, position, context, token, next) => {
        // Read now: typing may go on while the server answers.
        const isBeforeCloser = document.lineAt(position).text[position.character] === "`";
        const list = await next(document, position, context, token);
        if (isBeforeCloser && list && "items" in list) stepOutOfSpan(list, position);
        return list;
      },
      provideCodeActions: (document, range, context, token, next) => {
        const widened = this.diagnostics.widenCodeActionRequest(document, range, context);
        return next(document, widened.range, widened.context, token);
      },
      provideFoldingRanges: async (document, context, token, next) => {
        const docBlocks = (await next(document, context, token)) ?? [];
        if (this.zls.isServing) return docBlocks;
        const tabSize = vscode.workspace.getConfiguration("editor", document).get("tabSize", 4);
        const code = foldsOfCode(document.getText().split(/\r?\n/), tabSize);
        return [...docBlocks, ...code.map(({ start, end }) => new vscode.FoldingRange(start, end))];
      },
    };
  }

  private sendSettingsIfChanged(): void {
    if (this.client?.state !== State.Running) return;
    const current = this.allSettings();
    if (current === this.sentSettings) return;
    this.sentSettings = current;
    const settings = { [settingsSection]: this.settings() };
    this.client
      .sendNotification(DidChangeConfigurationNotification.type, { settings })
      .catch((error) => this.output.warn(messageOf(error)));
    this.changed.fire();
  }

  /** The server needs no list: it compares all that it has read. */
  private announceDiskChange(): void {
    if (this.client?.state !== State.Running) return;
    this.client
      .sendNotification(DidChangeWatchedFilesNotification.type, { changes: [] })
      .catch((error) => this.output.warn(messageOf(error)));
  }

  private checkWorkspaceQuietly(client: LanguageClient): void {
    const params: CheckWorkspaceParams = { follows: true };
    client
      .sendRequest(checkWorkspaceRequest, params)
      .catch((error) => this.output.warn(messageOf(error)));
  }

  private allSettings(): string {
    const scopes = vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [undefined];
    return JSON.stringify(scopes.map((scope) => this.settings(scope)));
  }
}

const ownCapabilities: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { [statusCapability]: true, [reviewCapability]: true };
    // Pulled diagnostics would go straight to the editor, past `Diagnostics`.
    delete capabilities.textDocument?.diagnostic;
    delete capabilities.workspace?.diagnostics;
  },
  initialize() {},
  getState: () => ({ kind: "static" }),
  clear() {},
};
