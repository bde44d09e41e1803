import {
  LogMessageNotification,
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver/node";
import type { FrameWriter } from "../frame-writer";
import {
  bodyOf,
  CANCEL,
  cancelledId,
  isRequest,
  type Id,
  type Message,
  type Notification,
  type Reply,
} from "./messages";

/** Some editors never answer a request that they do not know. */
const MAX_UNANSWERED = 1000;

/** A server that the editor's answers go back to. */
export interface Caller {
  send(message: Message): void;
}

interface Question {
  readonly caller: Caller;
  readonly id: Id;
}

/** The editor, as two servers share it. Their requests get new ids, since ZLS uses one id many times. */
export class Editor {
  private readonly unanswered = new Map<unknown, Question>();
  private lastId = 0;

  constructor(private readonly writer: FrameWriter) {}

  /** Passes on a server's request or notification. */
  relay(message: Notification, caller: Caller): void {
    if (isRequest(message)) {
      const id = ++this.lastId;
      this.unanswered.set(id, { caller, id: message.id });
      this.unanswered.delete(id - MAX_UNANSWERED);
      this.writer.writeBody(bodyOf({ ...message, id }));
    } else if (message.method === CANCEL) {
      for (const [id, question] of this.unanswered) {
        if (question.caller === caller && question.id === cancelledId(message))
          this.notify(CANCEL, { id });
      }
    } else this.writer.writeBody(bodyOf(message));
  }

  /** Takes the editor's answer back to the server that asked. */
  answered(response: Message): void {
    const question = this.unanswered.get(response.id);
    this.unanswered.delete(response.id);
    question?.caller.send({ ...response, id: question.id });
  }

  /** A buffer is a whole response, as ZLS wrote it. */
  reply(id: Id, reply: Reply | Buffer): void {
    if (Buffer.isBuffer(reply)) return this.writer.writeBody(reply);
    const { error, result = null } = reply;
    this.writer.writeBody(bodyOf(error ? { id, error } : { id, result }));
  }

  notify(method: string, params: unknown): void {
    this.writer.writeBody(bodyOf({ method, params }));
  }

  warn(message: string): void {
    const params = { type: MessageType.Warning, message: `Zig Doc LSP: ${message}` };
    this.notify(ShowMessageNotification.method, params);
  }

  log(message: string): void {
    this.notify(LogMessageNotification.method, { type: MessageType.Warning, message });
  }
}
