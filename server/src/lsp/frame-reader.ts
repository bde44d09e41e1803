import {
  AbstractMessageReader,
  type DataCallback,
  type Disposable,
  type Message,
} from "vscode-languageserver/node";
import { causeOf } from "../workspace/files/failures";

const HEADER = /(?:content-type:.*\r\n)?content-length: *(\d{1,9})\r\n(?:[\w-]+:.*\r\n)*\r\n/i;
const MAX_HEADER_LENGTH = 1024;

/** Reads the messages of a stream. One that is no JSON is reported, and costs only itself. */
export class FrameReader extends AbstractMessageReader {
  constructor(
    private readonly input: NodeJS.ReadableStream,
    private readonly onMalformed: (cause: string) => void,
  ) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    const frames = new FrameSplitter();
    const onData = (chunk: Buffer): void => {
      for (const body of frames.bodiesEndingIn(chunk)) {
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
}

/** Skips whatever comes before a header; the library's reader never finds its way back. */
export class FrameSplitter {
  /** How many bytes have been found outside any frame. */
  skipped = 0;
  private chunks: Buffer[] = [];
  private size = 0;
  private bodyLength: number | undefined;

  *bodiesEndingIn(chunk: Buffer): Generator<Buffer> {
    this.chunks.push(chunk);
    this.size += chunk.length;
    for (let body = this.nextBody(); body; body = this.nextBody()) yield body;
  }

  private nextBody(): Buffer | undefined {
    while (this.bodyLength === undefined) {
      const header = HEADER.exec(this.joined().toString("latin1", 0, 2 * MAX_HEADER_LENGTH));
      if (header) {
        this.skipped += header.index;
        this.take(header.index + header[0].length);
        this.bodyLength = Number(header[1]);
      } else if (this.size > 2 * MAX_HEADER_LENGTH) {
        this.skipped += this.take(MAX_HEADER_LENGTH).length;
      } else return undefined;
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
