// ZLS across its crashes: starts it, restarts it with what it has missed, and tells the user once.
// It may write to the editor and read the open documents, and knows nothing of our own server.

import {
  Diagnostic,
  DidChangeTextDocumentNotification,
  ExitNotification,
  PublishDiagnosticsNotification,
  ShutdownRequest,
  type DidChangeTextDocumentParams,
  type InitializeParams,
  type PublishDiagnosticsParams,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { causeOf } from "../../../workspace/files/failures";
import { takesWholeTexts } from "../capabilities";
import type { Editor } from "../editor";
import { isRequest, newRequest, type Notification, type Reply, type Request } from "../messages";
import type { OpenDocuments } from "../open-documents";
import { soundPartOf } from "../shapes";
import { EditorState } from "./editor-state";
import type { Command } from "./program";
import { Run, type OnResponse } from "./run";

/** The text that made it crash may be mended a few keys later. */
const RESTART_DELAYS_MS = [0, 1000, 3000];
/** After so long without trouble, the next is a new matter, with its own message and restarts. */
const FORGIVEN_AFTER_MS = 10 * 60_000;
const EXIT_WITHIN_MS = 300;

export interface ZlsEvents {
  diagnostics(params: PublishDiagnosticsParams): void;
  ended(): void;
}

export class Zls {
  /** Those of its last handshake. */
  capabilities: ServerCapabilities | undefined;
  /** Settles at its first handshake, or with nothing when there will be none. */
  readonly greeted = new Promise<ServerCapabilities | undefined>((done) => (this.greet = done));
  private greet!: (capabilities: ServerCapabilities | undefined) => void;
  private readonly state: EditorState;
  private run: Run | undefined;
  private restarts = 0;
  private hasWarned = false;
  private lastLogged = "";
  private forgiveness: NodeJS.Timeout | undefined;
  /** Set once the editor is leaving. */
  private onLastEnd: (() => void) | undefined;

  constructor(
    private readonly command: Command,
    params: InitializeParams,
    private readonly editor: Editor,
    private readonly documents: OpenDocuments,
    private readonly events: ZlsEvents,
  ) {
    this.state = new EditorState(params);
    this.start();
  }

  ask(request: Request, done: OnResponse): void {
    if (this.run && !this.isAboutMarkdown(request)) this.run.ask(request, done);
    else done(undefined);
  }

  /** For an answer that is to be read, and not only passed on. */
  async askChecked(request: Request): Promise<Reply | undefined> {
    const response = await new Promise<Reply | undefined>((done) => this.ask(request, done));
    if (response === undefined || response.error) return response;
    const result = soundPartOf(request.method, response.result);
    if (result !== response.result) this.report(`ZLS answered ${request.method} in a wrong shape.`);
    return result === undefined ? undefined : { result };
  }

  /** Takes a notification that the open documents have already followed. */
  notify(message: Notification): void {
    if (this.isAboutMarkdown(message)) return;
    const isChange = message.method === DidChangeTextDocumentNotification.method;
    const needsText = isChange && (!this.capabilities || takesWholeTexts(this.capabilities));
    this.run?.send(needsText ? this.withWholeText(message) : message);
    this.state.followEditor(message);
  }

  shutDown(): Promise<unknown> {
    this.onLastEnd ??= () => {};
    return new Promise((done) => this.ask(newRequest(ShutdownRequest.method, undefined), done));
  }

  exit(): Promise<void> {
    return new Promise((done) => {
      this.onLastEnd = done;
      if (this.run === undefined) return done();
      this.run.send({ method: ExitNotification.method });
      setTimeout(() => this.run?.end("did not exit"), EXIT_WITHIN_MS);
    });
  }

  private isAboutMarkdown({ params }: Notification): boolean {
    const named = params as { textDocument?: { uri?: unknown } } | null | undefined;
    return this.documents.isMarkdown(named?.textDocument?.uri);
  }

  private start(): void {
    if (this.onLastEnd) return;
    try {
      const run: Run = new Run(this.command, this.state.params, {
        ready: (capabilities) => this.greet((this.capabilities = capabilities)),
        call: (message) => this.called(message, run),
        trouble: (what) => this.report(`ZLS ${what}.`),
        end: (how) => this.ended(how),
      });
      this.run = run;
      for (const message of [...this.state.missed(), ...this.documents.openings()])
        run.send(message);
    } catch (error) {
      this.report(`ZLS cannot be started: ${causeOf(error)}. Check the value of --zls.`);
      this.greet(undefined);
    }
  }

  private called(message: Notification, run: Run): void {
    if (message.method === PublishDiagnosticsNotification.method) {
      const { uri, diagnostics } = message.params as PublishDiagnosticsParams;
      this.events.diagnostics({ uri: String(uri), diagnostics: diagnostics.filter(Diagnostic.is) });
    } else if (this.state.isNews(message)) this.editor.relay(message, run);
    else if (isRequest(message)) run.send({ id: message.id, result: null });
  }

  private ended(how: string): void {
    this.run = undefined;
    if (this.onLastEnd) return this.onLastEnd();
    this.state.zlsEnded(this.editor);
    this.events.ended();
    const delay = RESTART_DELAYS_MS[this.restarts++];
    if (delay === undefined) {
      this.report(`ZLS ${how}, and is not restarted again.`);
      return this.greet(undefined);
    }
    this.report(
      `ZLS ${how}, and is restarted (${this.restarts} of ${RESTART_DELAYS_MS.length} tries).`,
    );
    if (delay === 0) this.start();
    else setTimeout(() => this.start(), delay);
  }

  private report(trouble: string): void {
    if (this.onLastEnd) return;
    if (!this.hasWarned) this.editor.warn(`${trouble} Doc comment features go on.`);
    else if (trouble !== this.lastLogged) this.editor.log(trouble);
    this.hasWarned = true;
    this.lastLogged = trouble;
    clearTimeout(this.forgiveness);
    this.forgiveness = setTimeout(() => {
      this.hasWarned = false;
      this.restarts = 0;
    }, FORGIVEN_AFTER_MS);
  }

  private withWholeText(change: Notification): Notification {
    const { textDocument } = change.params as DidChangeTextDocumentParams;
    const text = this.documents.get(textDocument.uri)?.getText();
    if (text === undefined) return change;
    return { ...change, params: { textDocument, contentChanges: [{ text }] } };
  }
}
