// `--zls`: a layer between the editor and our own connection, which starts ZLS and makes one server of
// the two. It deals in messages alone, and never touches the workspace.

import {
  ConfigurationRequest,
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  ExitNotification,
  InitializeRequest,
  PublishDiagnosticsNotification,
  ShutdownRequest,
  type DidChangeConfigurationParams,
  type DidChangeTextDocumentParams,
  type InitializeParams,
  type InitializeResult,
  type PublishDiagnosticsParams,
} from "vscode-languageserver/node";
import { causeOf } from "../../workspace/files/failures";
import { clientOf } from "../capabilities";
import type { Layer } from "../connection";
import { noteActivity } from "../idle";
import { sharedCapabilities } from "./capabilities";
import { MergedDiagnostics } from "./diagnostics";
import { Editor } from "./editor";
import { PATIENCE_MS } from "./exchange";
import { jointResult, registerSemanticTokens, within } from "./handshake";
import {
  CANCEL,
  isCall,
  isObject,
  isRequest,
  type Message,
  type Notification,
  type Request,
} from "./messages";
import { OpenDocuments } from "./open-documents";
import { OwnServer } from "./own-server";
import { Requests } from "./requests";
import { OwnSettings, zlsOptions } from "./settings";
import { Zls } from "./zls";
import type { Command } from "./zls/program";

/** `namesOwnZig` says whether our command line names a std, which then holds against ZLS's settings. */
export function inFrontOf(command: Command, namesOwnZig: boolean): Layer {
  return (reader, writer) => {
    const proxy = new Proxy(command, new Editor(writer), new OwnSettings(namesOwnZig));
    reader.listen((message) => proxy.fromEditor(message as Message));
    return proxy.own;
  };
}

class Proxy {
  readonly own = new OwnServer((message) => this.fromOwn(message));
  private readonly documents = new OpenDocuments();
  private readonly diagnostics: MergedDiagnostics;
  private zls: Zls | undefined;
  /** Only between `initialize` and `shutdown`. At other times, our server says what is wrong. */
  private requests: Requests | undefined;

  constructor(
    private readonly command: Command,
    private readonly editor: Editor,
    private readonly settings: OwnSettings,
  ) {
    this.diagnostics = new MergedDiagnostics(editor, this.documents);
  }

  fromEditor(message: Message): void {
    noteActivity();
    if (!isCall(message)) this.editor.answered(message);
    else if (isRequest(message)) void this.request(message);
    else if (message.method === CANCEL) this.requests?.cancel(message);
    else if (message.method === ExitNotification.method) void this.exit(message);
    else this.notify(message);
  }

  private async request(request: Request): Promise<void> {
    const { id, method, params } = request;
    if (method === InitializeRequest.method && !this.zls && isObject(params)) {
      return this.initialize(request, params as unknown as InitializeParams);
    }
    const isShutdown = method === ShutdownRequest.method;
    if (this.requests && !isShutdown && method !== InitializeRequest.method) {
      return this.requests.answer(request);
    }
    const theirs = isShutdown && this.requests ? this.zls?.shutDown() : undefined;
    if (isShutdown) this.requests = undefined;
    const reply = await this.own.ask(request);
    if (theirs) await within(PATIENCE_MS, theirs, undefined);
    this.editor.reply(id, reply);
  }

  private async initialize(request: Request, params: InitializeParams): Promise<void> {
    const { documents, editor, own } = this;
    const options: unknown = params.initializationOptions;
    const shared = { ...params, capabilities: sharedCapabilities(params.capabilities) };
    const theirParams = { ...shared, initializationOptions: zlsOptions(options) };
    // Ours for the same text must be in first, or an error that we explain would show for a moment.
    const afterOurs = (work: () => void): void => void own.caughtUp().then(work);
    const zls = (this.zls = new Zls(this.command, theirParams, editor, documents, {
      diagnostics: (published) => afterOurs(() => this.diagnostics.setTheirs(published)),
      ended: () => afterOurs(() => this.diagnostics.dropTheirs()),
    }));
    const { followsFileLinks } = clientOf(params.capabilities, params.clientInfo?.name);
    const parties = { own, zls, documents, followsFileLinks };
    const requests = (this.requests = new Requests(editor, parties));

    const initializationOptions = this.settings.fromOptions(options);
    const reply = await own.ask({ ...request, params: { ...shared, initializationOptions } });
    if (reply.error) return editor.reply(request.id, reply);
    const ours = reply.result as InitializeResult;
    requests.ownCapabilities = ours.capabilities;
    const { result, isGuessed } = await jointResult(ours, zls);
    editor.reply(request.id, { result });
    if (isGuessed) registerSemanticTokens(editor, params.capabilities, await zls.greeted);
  }

  private notify(message: Notification): void {
    const { method, params } = message;
    const isEdit = method === DidChangeTextDocumentNotification.method;
    if (method === DidChangeConfigurationNotification.method) {
      const pushed: unknown = (params as DidChangeConfigurationParams | undefined)?.settings;
      this.own.send({ method, params: { settings: this.settings.fromPush(pushed) } });
    } else if (isEdit) this.own.sendSoon(message);
    else this.own.send(message);
    if (this.requests === undefined) return;
    try {
      this.documents.follow(message);
      this.zls?.notify(message);
      if (isEdit) this.diagnostics.edited(params as DidChangeTextDocumentParams);
    } catch (error) {
      this.editor.log(`${method} is malformed: ${causeOf(error)}`);
    }
  }

  private async exit(message: Notification): Promise<void> {
    await this.zls?.exit();
    this.own.send(message);
  }

  private fromOwn(message: Notification): void {
    if (message.method === PublishDiagnosticsNotification.method) {
      this.diagnostics.setOurs(message.params as PublishDiagnosticsParams);
    } else if (message.method === ConfigurationRequest.method && isRequest(message)) {
      this.settings.pull(message, this.editor, this.own);
    } else this.editor.relay(message, this.own);
  }
}
