import {
  createConnection,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
  type Connection,
  type MessageReader,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver/node";
import { FrameReader } from "./frame-reader";
import { FrameWriter } from "./frame-writer";
import { noteActivity } from "./idle";

/** How long the messages that came before the end of input may take to be answered. */
const LAST_ANSWERS_MS = 500;

/** Stands between the client's ends of the transport and the connection, which gets the ends it gives. */
export type Layer = (
  reader: MessageReader,
  writer: FrameWriter,
) => { readonly reader: MessageReader; readonly writer: MessageWriter };

/** A connection that outlives bad messages and stray faults, but not its client. */
export function connect(transport: "stdio" | "node-ipc", layer?: Layer): Connection {
  const isStdio = transport === "stdio";
  const writer = isStdio ? new FrameWriter(process.stdout) : new IPCMessageWriter(process);
  const reject = (message: string): void => {
    const error = { code: ErrorCodes.ParseError, message };
    const response: ResponseMessage = { jsonrpc: "2.0", id: null, error };
    writer.write(response).catch(() => {});
  };
  const reader = isStdio ? new FrameReader(process.stdin, reject) : new IPCMessageReader(process);

  // The status is that of an `exit` that was never sent.
  process.exitCode = 1;
  const messageStrategy: MessageStrategy = {
    handleMessage(message, handle) {
      noteActivity();
      return handle(message);
    },
  };
  const ends = layer && writer instanceof FrameWriter ? layer(reader, writer) : { reader, writer };
  const connection = createConnection(ends.reader, ends.writer, { messageStrategy });

  const leave = (): void => void setTimeout(() => process.exit(), LAST_ANSWERS_MS).unref();
  if (isStdio) process.stdin.on("end", leave).on("error", leave);
  else process.on("disconnect", leave);
  process.stdout.on("error", () => process.exit());
  process.stderr.on("error", () => {});
  process.on("uncaughtException", (error) => logFault(connection, "The server", error));
  // Standard output is the protocol's, whatever a library wants to print.
  console.log = console.info = console.debug = console.error;
  return connection;
}

export function logFault(connection: Connection, what: string, error: unknown): void {
  const message = `${what} failed: ${error instanceof Error ? error.stack : String(error)}`;
  try {
    connection.console.error(message);
  } catch {
    // The connection is closed.
    console.error(message);
  }
}
