import { FrameSplitter } from "../../frame-reader";
import { FrameWriter } from "../../frame-writer";
import { noteActivity } from "../../idle";
import {
  bodyOf,
  isCall,
  isObject,
  type Id,
  type Message,
  type Notification,
  type Reply,
} from "../messages";
import { start, type Command, type Started } from "./program";

/** Tells which request a garbled response was for. */
const RESPONSE_HEAD = /^\{(?:"jsonrpc":"2\.0",)?"id":(\d+|"[^"\\]*"),"(?:result|error)":/;
const MAX_RUBBISH_LENGTH = 1 << 20;
const MAX_UNREAD_LENGTH = 1 << 27;
/** A grandchild may keep the output open, so its end cannot be waited for. */
const LAST_OUTPUT_MS = 100;

export interface Response extends Reply {
  /** The whole message, as ZLS wrote it. */
  readonly body: Buffer;
}

export interface ProcessEvents {
  call(message: Notification): void;
  /** No response if it is garbled. */
  response(id: Id, response: Response | undefined): void;
  rubbish(): void;
  /** Once. `how` completes "ZLS …". */
  end(how: string): void;
}

/** A running ZLS: messages in and out, and whatever else it prints. */
export class ZlsProcess {
  private readonly started: Started;
  private readonly writer: FrameWriter;
  private readonly frames = new FrameSplitter();
  private hasEnded = false;

  constructor(
    command: Command,
    private readonly events: ProcessEvents,
  ) {
    this.started = start(command);
    const { child } = this.started;
    const exited = (code: number | null, signal: string | null): void =>
      this.end(`stopped (${signal ?? `exit code ${code}`})`);
    child.on("error", (error) => this.end(`could not be run (${error.message})`));
    child.on("close", exited);
    child.on("exit", (code, signal) => setTimeout(exited, LAST_OUTPUT_MS, code, signal));
    child.stdin.on("error", () => {});
    child.stdout.on("data", (chunk: Buffer) => this.read(chunk));
    child.stderr.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    this.writer = new FrameWriter(child.stdin);
  }

  send(message: Message): void {
    if (this.hasEnded) return;
    this.writer.writeBody(bodyOf(message));
    if (this.started.child.stdin.writableLength > MAX_UNREAD_LENGTH)
      this.end("has stopped reading");
  }

  end(how: string): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.started.kill();
    this.started.child.stdin.destroy();
    this.started.child.stdout.destroy();
    this.events.end(how);
  }

  private read(chunk: Buffer): void {
    noteActivity();
    const skipped = this.frames.skipped;
    for (const body of this.frames.bodiesEndingIn(chunk)) if (!this.hasEnded) this.take(body);
    if (this.frames.skipped > skipped) this.events.rubbish();
    if (this.frames.skipped > MAX_RUBBISH_LENGTH) this.end("keeps printing what is not LSP");
  }

  private take(body: Buffer): void {
    const message = parsed(body.toString());
    if (isObject(message) && isCall(message)) return this.call(message);
    if (isResponse(message)) return this.events.response(message.id!, { ...message, body });
    this.events.rubbish();
    const head = RESPONSE_HEAD.exec(body.toString("utf8", 0, 128));
    const id = isObject(message) ? message.id : head && parsed(head[1]!);
    if (id !== undefined && id !== null) this.events.response(id as Id, undefined);
  }

  private call(message: Notification): void {
    try {
      this.events.call(message);
    } catch {
      // Its parameters are not those of its method.
      this.events.rubbish();
    }
  }
}

function isResponse(message: unknown): message is Message {
  if (!isObject(message) || message.id === undefined) return false;
  const { error } = message;
  if (error === undefined || error === null) return "result" in message;
  return isObject(error) && typeof error.code === "number" && typeof error.message === "string";
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
