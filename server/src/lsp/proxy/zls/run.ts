import {
  InitializeRequest,
  type InitializeParams,
  type InitializeResult,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { isObject, newRequest, type Message, type Notification, type Request } from "../messages";
import { ZlsProcess, type Response } from "./process";
import type { Command } from "./program";

/** A request this late makes us ask whether ZLS answers anything. It says null to unknown methods. */
const PROBE_AFTER_MS = 2000;
const PROBE = "zigDocLsp/ping";
const REQUEST_LIMIT_MS = 10_000;
const SEARCH_LIMIT_MS = 60_000;
const SEARCHES = new Set(["textDocument/references", "textDocument/rename", "workspace/symbol"]);
const HUNG_AFTER_MS = 30_000;

/** Gets ZLS's response, or nothing if none will come. */
export type OnResponse = (response: Response | undefined) => void;

export interface RunEvents {
  ready(capabilities: ServerCapabilities): void;
  call(message: Notification): void;
  /** `what` and `how` complete "ZLS …". */
  trouble(what: string): void;
  end(how: string): void;
}

/** One life of ZLS, from the handshake on. Every request gets exactly one outcome, in a bounded time. */
export class Run {
  private readonly process: ZlsProcess;
  private readonly handshake: Request;
  private readonly pending = new Map<unknown, { done: OnResponse; timer: NodeJS.Timeout }>();
  /** ZLS refuses all that comes before the handshake is over. */
  private held: Message[] | undefined = [];
  /** Set from a probe until the next response. */
  private silence: NodeJS.Timeout | undefined;
  private isUnresponsive = false;

  constructor(
    command: Command,
    params: InitializeParams,
    private readonly events: RunEvents,
  ) {
    this.process = new ZlsProcess(command, {
      call: (message) => events.call(message),
      response: (id, response) => this.responded(id, response),
      rubbish: () => events.trouble("printed something that is not LSP"),
      end: (how) => this.ended(how),
    });
    this.handshake = newRequest(InitializeRequest.method, params);
    this.probe(this.handshake);
  }

  send(message: Message): void {
    if (this.held && message.method !== undefined) this.held.push(message);
    else this.process.send(message);
  }

  ask(request: Request, done: OnResponse): void {
    if (this.isUnresponsive) return done(undefined);
    const limit = SEARCHES.has(request.method) ? SEARCH_LIMIT_MS : REQUEST_LIMIT_MS;
    const giveUp = (): void => {
      this.events.trouble(`did not answer ${request.method} in ${limit / 1000} s`);
      this.settle(request.id, undefined);
    };
    const wait = {
      done,
      timer: setTimeout(() => {
        wait.timer = setTimeout(giveUp, limit - PROBE_AFTER_MS);
        this.probe(newRequest(PROBE, {}));
      }, PROBE_AFTER_MS),
    };
    this.settle(request.id, undefined);
    this.pending.set(request.id, wait);
    this.send(request);
  }

  end(how: string): void {
    this.process.end(how);
  }

  private probe(request: Request): void {
    if (this.silence) return;
    const unresponsiveAfter = REQUEST_LIMIT_MS - PROBE_AFTER_MS;
    this.silence = setTimeout(() => {
      this.isUnresponsive = true;
      this.events.trouble("is not answering");
      this.silence = setTimeout(() => this.end("has hung"), HUNG_AFTER_MS - REQUEST_LIMIT_MS);
    }, unresponsiveAfter);
    this.process.send(request);
  }

  private responded(id: unknown, response: Response | undefined): void {
    if (this.held && id !== this.handshake.id) return;
    clearTimeout(this.silence);
    this.silence = undefined;
    this.isUnresponsive = false;
    if (!this.held) return this.settle(id, response);

    const { result, error } = response ?? {};
    const capabilities = (result as InitializeResult | undefined)?.capabilities;
    if (!isObject(capabilities)) {
      return this.end(`refused to start (${error?.message ?? "it named no capabilities"})`);
    }
    const { held } = this;
    this.held = undefined;
    this.events.ready(capabilities);
    for (const message of held) this.send(message);
  }

  private settle(id: unknown, response: Response | undefined): void {
    const wait = this.pending.get(id);
    this.pending.delete(id);
    clearTimeout(wait?.timer);
    wait?.done(response);
  }

  private ended(how: string): void {
    clearTimeout(this.silence);
    for (const id of [...this.pending.keys()]) this.settle(id, undefined);
    this.events.end(how);
  }
}
