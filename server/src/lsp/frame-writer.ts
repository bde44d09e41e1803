import { AbstractMessageWriter, type MessageWriter } from "vscode-languageserver/node";
import type { Writable } from "node:stream";

/** Writes each message at once and whole. The stream's owner hears of its errors. */
export class FrameWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly output: Writable) {
    super();
  }

  async write(message: object): Promise<void> {
    this.writeBody(JSON.stringify(message));
  }

  writeBody(body: Buffer | string): void {
    this.output.cork();
    this.output.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n`);
    this.output.write(body);
    this.output.uncork();
  }

  end(): void {
    this.output.end();
  }
}
