import {
  CompletionRequest,
  CompletionTriggerKind,
  ErrorCodes,
  ExecuteCommandRequest,
  LSPErrorCodes,
  ResponseError,
  type CompletionParams,
  type ExecuteCommandParams,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { causeOf } from "../../workspace/files/failures";
import { settingsSection } from "../protocol";
import type { Editor } from "./editor";
import { Exchange, type Parties } from "./exchange";
import { MERGERS } from "./merge";
import {
  CANCEL,
  cancelledId,
  isObject,
  listOf,
  type Notification,
  type Reply,
  type Request,
} from "./messages";

type Side = "ours" | "theirs" | "neither";

/** Gives each request of the editor to the server, or the two, that can answer it. */
export class Requests {
  ownCapabilities: ServerCapabilities = {};
  private readonly cancellers = new Map<unknown, () => void>();

  constructor(
    private readonly editor: Editor,
    private readonly parties: Parties,
  ) {}

  answer(request: Request): void {
    const merger = MERGERS.get(request.method);
    if (merger && isObject(request.params)) {
      // Half of a result must not be streamed past the merge.
      const params = { ...request.params, partialResultToken: undefined };
      return this.merge(request, (exchange) => merger(exchange, request.method, params as never));
    }
    const side = this.sideOf(request);
    if (side === "theirs") this.passToZls(request);
    else if (side === "ours") this.passToOwn(request);
    else this.editor.reply(request.id, { result: null });
  }

  cancel(message: Notification): void {
    this.cancellers.get(cancelledId(message))?.();
  }

  private sideOf({ method, params }: Request): Side {
    if (method.startsWith(`${settingsSection}/`) || MERGERS.has(method)) return "ours";
    if (method === ExecuteCommandRequest.method) {
      const { command } = (params ?? {}) as ExecuteCommandParams;
      if (this.ownCapabilities.executeCommandProvider?.commands.includes(command)) return "ours";
    }
    return method === CompletionRequest.method ? this.completer(params) : "theirs";
  }

  /** The editor has both servers' trigger characters, and neither expects the other's. */
  private completer(params: unknown): Side {
    const { textDocument, position, context } = (params ?? {}) as CompletionParams;
    // ZLS exits on a message that it cannot read; our server says what is wrong with it.
    if (typeof textDocument?.uri !== "string" || !isObject(position)) return "ours";
    const isOurs = this.parties.documents.isInDocComment({ textDocument, position });
    const [chosen, other] = isOurs
      ? [this.ownCapabilities, this.parties.zls.capabilities]
      : [this.parties.zls.capabilities, this.ownCapabilities];
    const triggers = (server: ServerCapabilities | undefined): boolean | undefined => {
      const characters = server?.completionProvider?.triggerCharacters;
      return characters && listOf(characters).includes(context?.triggerCharacter ?? "");
    };
    const isTriggered = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    if (isTriggered && triggers(other) && triggers(chosen) === false) return "neither";
    return isOurs ? "ours" : "theirs";
  }

  /** Under the editor's own id, so that the response can go back as the bytes that ZLS wrote. */
  private passToZls(request: Request): void {
    const { id } = request;
    this.cancellers.set(id, () => this.parties.zls.notify({ method: CANCEL, params: { id } }));
    // The user has been told if ZLS is away. An error would tell them again at every key.
    this.parties.zls.ask(request, (response) =>
      this.finish(request, response?.body ?? { result: null }),
    );
  }

  private passToOwn(request: Request): void {
    const { id } = request;
    this.cancellers.set(id, () => this.parties.own.send({ method: CANCEL, params: { id } }));
    void this.parties.own.ask(request).then((reply) => this.finish(request, reply));
  }

  private merge(request: Request, work: (exchange: Exchange) => Promise<unknown>): void {
    const exchange = new Exchange(this.parties);
    const cancelled = new Promise<Reply>((resolve) => {
      const error = { code: LSPErrorCodes.RequestCancelled, message: "Cancelled." };
      this.cancellers.set(request.id, () => resolve({ error }));
    });
    const worked = work(exchange).then(
      (result): Reply => (result ? { result } : { error: exchange.error }),
      (error: unknown): Reply => {
        const code = error instanceof ResponseError ? error.code : ErrorCodes.InternalError;
        return { error: { code, message: causeOf(error) } };
      },
    );
    void Promise.race([cancelled, worked]).then((reply) => {
      this.finish(request, reply);
      exchange.end();
    });
  }

  private finish({ id }: Request, reply: Reply | Buffer): void {
    this.cancellers.delete(id);
    this.editor.reply(id, reply);
  }
}
