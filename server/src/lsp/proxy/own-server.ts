import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Disposable,
  type MessageReader,
  type MessageWriter,
} from "vscode-languageserver/node";
import {
  isCall,
  newRequest,
  type Message,
  type Notification,
  type Reply,
  type Request,
} from "./messages";

/** About as long as a quick completion takes. */
const HOLD_MS = 5;

/** Our own connection, on a transport in memory. Its handlers take it for the editor. */
export class OwnServer {
  private readonly inbox = new Inbox();
  private readonly waiting = new Map<unknown, (reply: Reply) => void>();
  private readonly held: Message[] = [];
  private holding: NodeJS.Timeout | undefined;
  readonly reader: MessageReader = this.inbox;
  readonly writer: MessageWriter = new Outbox((message) => this.received(message));

  constructor(private readonly onCall: (message: Notification) => void) {}

  send(message: Message): void {
    this.held.push(message);
    this.flush();
  }

  /** For an edit: the completion that follows it should reach ZLS before our work on it begins. */
  sendSoon(message: Message): void {
    this.held.push(message);
    this.holding ??= setTimeout(() => this.flush(), HOLD_MS);
  }

  ask(request: Request): Promise<Reply> {
    return new Promise((resolve) => {
      this.waiting.set(request.id, resolve);
      this.send(request);
    });
  }

  /** Settles when it has handled what was sent before: it takes messages in order. */
  caughtUp(): Promise<unknown> {
    return this.ask(newRequest("$/caughtUp", {}));
  }

  private flush(): void {
    clearTimeout(this.holding);
    this.holding = undefined;
    for (const message of this.held.splice(0)) this.inbox.deliver({ jsonrpc: "2.0", ...message });
  }

  private received(message: Message): void {
    if (isCall(message)) return this.onCall(message);
    this.waiting.get(message.id)?.(message);
    this.waiting.delete(message.id);
  }
}

class Inbox extends AbstractMessageReader {
  deliver: DataCallback = () => {};

  listen(callback: DataCallback): Disposable {
    this.deliver = callback;
    return { dispose: () => void (this.deliver = () => {}) };
  }
}

class Outbox extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly take: (message: Message) => void) {
    super();
  }

  async write(message: object): Promise<void> {
    this.take(message);
  }

  end(): void {}
}
