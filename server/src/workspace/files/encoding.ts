import { isAscii, isUtf8 } from "node:buffer";
import { isPagePath } from "../../comments/page/page-file";

/** A file in an encoding that its reader refuses too. */
class EncodingError extends Error {}

/** A well-formed UTF-8 character, or else one high byte, in text that was read as Latin-1. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}|[\x80-\xff]/g;
/** A stray byte stands as this plus its value: half a surrogate pair, which no UTF-8 decodes to. */
const STRAY_BASE = 0xdc00;

/**
 * Decodes a source file, and keeps its byte order mark. Zig takes any high byte in a string or a
 * comment; one that is not UTF-8 becomes U+FFFD, as in an editor.
 */
export function decodeSource(bytes: Uint8Array): string {
  const buffer = narrowBuffer(bytes, "Zig source");
  return buffer.toString(isAscii(buffer) ? "latin1" : "utf8");
}

/** For the file at `path`. Markdown and ZON may also be UTF-16 or UTF-32, as Windows saves them. */
export function decodeFile(path: string, bytes: Uint8Array): string {
  const mayBeWide = isPagePath(path) || /\.(?:zon|zigversion)$/.test(path);
  const text = (mayBeWide ? decodeWide(bytes) : undefined) ?? decodeSource(bytes);
  // Or the first comment would take the rest of a manifest with it.
  return path.endsWith(".zon") ? text.replace(/\r(?!\n)/g, "\n") : text;
}

/** For text that is published, where no character may be guessed. It loses its byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeWide(bytes) ?? decodeUtf8(bytes, "a text");
  if (text.includes("\0"))
    throw new EncodingError(
      "it holds zero bytes: it is no text, or UTF-16 without a byte order mark",
    );
  return text.replace(/^\ufeff/, "");
}

/** As `decodeSource`, for text that will be written back: `encodeExactly` restores every byte. */
export function decodeExactly(bytes: Uint8Array): string {
  const buffer = narrowBuffer(bytes, "Zig source");
  if (isUtf8(buffer)) return decodeSource(buffer);
  return buffer
    .toString("latin1")
    .replace(SEQUENCE, (found) =>
      found.length === 1
        ? String.fromCharCode(STRAY_BASE + found.charCodeAt(0))
        : Buffer.from(found, "latin1").toString("utf8"),
    );
}

export function encodeExactly(text: string): Buffer {
  return Buffer.concat(
    text
      .split(/([\udc80-\udcff])/u)
      .map((part, index) =>
        index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BASE),
      ),
  );
}

/** For a `kind` of file that has to be UTF-8 throughout. */
export function decodeUtf8(bytes: Uint8Array, kind: string): string {
  const buffer = narrowBuffer(bytes, kind);
  if (isUtf8(buffer)) return buffer.toString("utf8");
  const line = buffer
    .toString("latin1")
    .split("\n")
    .findIndex((text) => !isUtf8(Buffer.from(text, "latin1")));
  throw new EncodingError(
    `line ${line + 1} is not valid UTF-8; the file may be in a legacy encoding such as Windows-1252`,
  );
}

function narrowBuffer(bytes: Uint8Array, kind: string): Buffer {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wide = wideEncodingOf(buffer);
  if (wide) throw new EncodingError(`the file is ${wide}, and ${kind} must be UTF-8`);
  return buffer;
}

function decodeWide(bytes: Uint8Array): string | undefined {
  const wide = wideEncodingOf(Buffer.from(bytes.subarray(0, 4)));
  if (wide === undefined) return undefined;
  const width = wide === "UTF-16" ? 2 : 4;
  if (bytes.length % width !== 0) throw new EncodingError(`the file is ${wide}, and is cut short`);
  const units = Buffer.from(bytes);
  if (units[0] === 0 || units[0] === 0xfe) units[width === 2 ? "swap16" : "swap32"]();
  if (width === 2) return units.toString("utf16le");
  return Array.from({ length: units.length / 4 }, (_, index) => units.readUInt32LE(index * 4))
    .map((code) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code))
    .join("");
}

/** By the byte order mark, or else by the zero bytes beside the first two ASCII characters. */
function wideEncodingOf(buffer: Buffer): string | undefined {
  const head = buffer.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)$/.test(head)) return "UTF-32";
  if (/^(fffe|feff|((?!00)..00){2}|(00(?!00)..){2})/.test(head)) return "UTF-16";
  return undefined;
}
