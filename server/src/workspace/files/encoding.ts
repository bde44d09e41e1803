import { isAscii, isUtf8 } from "node:buffer";

/** A file that is not UTF-8, which Zig refuses too. */
class EncodingError extends Error {}

/** Decodes a source file. A byte order mark stays in the text, so that writing it back loses nothing. */
export function decodeSource(bytes: Uint8Array, kind = "Zig source"): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wide = wideEncodingOf(buffer);
  if (wide) throw new EncodingError(`the file is ${wide}, and ${kind} must be UTF-8`);
  if (isAscii(buffer)) return buffer.toString("latin1");
  if (isUtf8(buffer)) return buffer.toString("utf8");
  const line = buffer
    .toString("latin1")
    .split("\n")
    .findIndex((text) => !isUtf8(Buffer.from(text, "latin1")));
  throw new EncodingError(
    `line ${line + 1} is not valid UTF-8; the file may be in a legacy encoding such as Windows-1252`,
  );
}

/** By the byte order mark, or else by the zero bytes beside the first two ASCII characters. */
function wideEncodingOf(buffer: Buffer): string | undefined {
  const head = buffer.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)$/.test(head)) return "UTF-32";
  if (/^(fffe|feff|((?!00)..00){2}|(00(?!00)..){2})/.test(head)) return "UTF-16";
  return undefined;
}
