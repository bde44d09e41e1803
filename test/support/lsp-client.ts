/* eslint-disable @typescript-eslint/no-explicit-any */
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { pathToFileURL } from "node:url";
import { bareEnvironment, commandScript } from "./run-command";

export interface Message {
  id?: number | string | null;
  method?: string;
  params?: any;
  result?: any;
  error?: { code: number; message: string };
}

export interface ClientOptions {
  /** Any language server's command line. The default is the built server, in a bare environment. */
  command?: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

export interface InitializeOptions {
  capabilities?: Record<string, any>;
  initializationOptions?: unknown;
  processId?: number | null;
  /** Paths. */
  folders?: string[];
}

export const serverCommand = [process.execPath, commandScript, "--stdio"];

/** Nearly every editor declares this. */
const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

export function uriOf(path: string): string {
  return pathToFileURL(path).href;
}

/** Drives a language server over its stdio. It frames messages itself, so it can send bad ones too. */
export class LspClient {
  readonly process: ChildProcessWithoutNullStreams;
  /** The server's notifications and requests, in order. A long run may empty it. */
  readonly received: Message[] = [];
  /** The latest `publishDiagnostics` of each URI. */
  readonly published = new Map<string, { version?: number; diagnostics: any[] }>();
  /** Answers to the server's requests, by method. All others get null. */
  readonly handlers: Record<string, (params: any) => unknown> = {
    "workspace/configuration": ({ items }) => items.map(() => null),
  };
  readonly exited: Promise<number | null>;
  stderr = "";
  lastRequestId = 0;
  private readonly versions = new Map<string, number>();
  private readonly waiters = new Set<(message: Message | undefined) => void>();
  private unread: Buffer = Buffer.alloc(0);
  private hasExited = false;

  constructor({ command, cwd, env = command ? process.env : bareEnvironment }: ClientOptions = {}) {
    const [program, ...args] = command ?? serverCommand;
    this.process = spawn(program, args, { cwd, env });
    this.process.stdout.on("data", (chunk) => this.read(chunk));
    this.process.stderr.on("data", (chunk) => (this.stderr += chunk));
    this.process.stdin.on("error", () => {});
    this.exited = new Promise((resolve) => this.process.on("close", resolve));
    this.process.on("close", () => {
      this.hasExited = true;
      for (const waiter of this.waiters) waiter(undefined);
    });
  }

  /** Shakes hands, and gives the server's result. */
  async initialize({
    capabilities = {},
    initializationOptions,
    folders,
    processId = process.pid,
  }: InitializeOptions = {}) {
    const result = await this.request("initialize", {
      processId,
      rootUri: folders?.[0] ? uriOf(folders[0]) : null,
      workspaceFolders: folders?.map((path) => ({ uri: uriOf(path), name: path })) ?? null,
      capabilities: { ...capabilities, textDocument: { codeAction, ...capabilities.textDocument } },
      initializationOptions,
    });
    this.notify("initialized", {});
    return result;
  }

  /** Rejects with an error that has the response's `code`. */
  async request(method: string, params?: unknown): Promise<any> {
    const id = ++this.lastRequestId;
    const answered = this.next((message) => message.id === id && message.method === undefined);
    this.send({ id, method, params });
    const { result, error } = await answered;
    if (error) throw Object.assign(new Error(error.message), { code: error.code });
    return result;
  }

  notify(method: string, params?: unknown): void {
    this.send({ method, params });
  }

  sendBody(body: string): void {
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  open(uri: string, text: string): void {
    this.versions.set(uri, 1);
    this.published.delete(uri);
    const textDocument = { uri, languageId: "zig", version: 1, text };
    this.notify("textDocument/didOpen", { textDocument });
  }

  /** Gives the document's new version. */
  change(uri: string, ...contentChanges: { range?: object; text: string }[]): number {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
    return version;
  }

  close(uri: string): void {
    this.versions.delete(uri);
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  hover(uri: string, line: number, character: number): Promise<any> {
    const position = { line, character };
    return this.request("textDocument/hover", { textDocument: { uri }, position });
  }

  /** The pushed diagnostics, once they are for the current version (if they say) and `accept` them. */
  async diagnostics(uri: string, accept: (found: any[]) => boolean = () => true): Promise<any[]> {
    const isReady = () => {
      const latest = this.published.get(uri);
      const isStale = latest?.version !== undefined && latest.version !== this.versions.get(uri);
      return latest !== undefined && !isStale && accept(latest.diagnostics);
    };
    if (!isReady()) await this.next(isReady);
    return this.published.get(uri)!.diagnostics;
  }

  /** The parameters of the first message of that method, past or future, that `accept` takes. */
  async message(method: string, accept: (params: any) => boolean = () => true): Promise<any> {
    const matches = (message: Message) => message.method === method && accept(message.params);
    return (this.received.find(matches) ?? (await this.next(matches))).params;
  }

  /** The next message that matches. Rejects if the server exits first. */
  next(matches: (message: Message) => boolean): Promise<Message> {
    return new Promise((resolve, reject) => {
      const waiter = (message: Message | undefined) => {
        if (message !== undefined && !matches(message)) return;
        this.waiters.delete(waiter);
        if (message) resolve(message);
        else reject(new Error(`The server has exited. ${this.stderr}`));
      };
      if (this.hasExited) waiter(undefined);
      else this.waiters.add(waiter);
    });
  }

  /** Shuts the server down, by force if need be, and gives its exit code. */
  async stop(): Promise<number | null> {
    const timer = setTimeout(() => this.process.kill("SIGKILL"), 10_000);
    await this.request("shutdown").catch(() => {});
    this.notify("exit");
    // A relay between us and the server ends only with its input.
    this.process.stdin.end();
    return this.exited.finally(() => clearTimeout(timer));
  }

  private send(message: Message): void {
    this.sendBody(JSON.stringify({ jsonrpc: "2.0", ...message }));
  }

  private read(chunk: Buffer): void {
    this.unread = this.unread.length > 0 ? Buffer.concat([this.unread, chunk]) : chunk;
    for (let gap; (gap = this.unread.indexOf("\r\n\r\n")) >= 0;) {
      const length = /content-length: *(\d+)/i.exec(this.unread.toString("latin1", 0, gap))![1];
      const end = gap + 4 + Number(length);
      if (this.unread.length < end) return;
      const body = this.unread.toString("utf8", gap + 4, end);
      this.unread = this.unread.subarray(end);
      this.receive(JSON.parse(body));
    }
  }

  private receive(message: Message): void {
    const { id, method, params } = message;
    if (method !== undefined) {
      this.received.push(message);
      if (method === "textDocument/publishDiagnostics") this.published.set(params.uri, params);
      if (id !== undefined) this.send({ id, result: this.handlers[method]?.(params) ?? null });
    }
    for (const waiter of [...this.waiters]) waiter(message);
  }
}
