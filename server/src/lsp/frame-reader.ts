import {
  AbstractMessageReader,
  type DataCallback,
  type Disposable,
  type Message,
} from "vscode-languageserver/node";
import { causeOf } from "../workspace/files/failures";

const HEADER = /content-length: *(\d{1,9})\r\n(?:[\w-]+:.*\r\n)*\r\n/i;
const MAX_HEADER_LENGTH = 1024;

/**
 * Splits a stream into messages. It skips whatever comes before a header, so one bad frame costs one
 * message; the library's reader never finds its way back.
 */
export class FrameReader extends AbstractMessageReader {
  private chunks: Buffer[] = [];
  private size = 0;
  private bodyLength: number | undefined;

  constructor(
    private readonly input: NodeJS.ReadableStream,
    private readonly onMalformed: (cause: string) => void,
  ) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    const onData = (chunk: Buffer): void => {
      this.chunks.push(chunk);
      this.size += chunk.length;
      for (let body = this.nextBody(); body; body = this.nextBody()) {
        try {
          callback(JSON.parse(body.toString()) as Message);
        } catch (error) {
          this.onMalformed(`The message is not valid JSON-RPC: ${causeOf(error)}`);
        }
      }
    };
    this.input.on("data", onData);
    return { dispose: () => void this.input.off("data", onData) };
  }

  private nextBody(): Buffer | undefined {
    while (this.bodyLength === undefined) {
      const header = HEADER.exec(this.joined().toString("latin1", 0, 2 * MAX_HEADER_LENGTH));
      if (header) {
        this.take(header.index + header[0].length);
        this.bodyLength = Number(header[1]);
      } else if (this.size > 2 * MAX_HEADER_LENGTH) this.take(MAX_HEADER_LENGTH);
      else return undefined;
    }
    if (this.size < this.bodyLength) return undefined;
    const body = this.take(this.bodyLength);
    this.bodyLength = undefined;
    return body;
  }

  private take(length: number): Buffer {
    const all = this.joined();
    this.size -= length;
    this.chunks = this.size > 0 ? [all.subarray(length)] : [];
    return all.subarray(0, length);
  }

  private joined(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks, this.size)];
    return this.chunks[0]!;
  }
}
