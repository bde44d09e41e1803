// Names of files that every system can hold side by side.

import { createHash } from "node:crypto";

/** Systems allow 255 bytes, and Windows about as many for the whole path. */
const MAX_LENGTH = 150;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

export class FileNames {
  private readonly taken = new Set(["index.html"]);
  private readonly claimed = new Set(this.taken);

  /** A name that differs from an earlier one only in case, or not at all, gets a number. */
  claim(stem: string, extension: string, keepsLetters = false): string {
    const start = portableName(stem, keepsLetters);
    for (let count = 1; ; count++) {
      const name = `${start}${count > 1 ? `-${count}` : ""}.${extension}`;
      if (this.taken.has(name.toLowerCase())) continue;
      this.taken.add(name.toLowerCase());
      this.claimed.add(name);
      return name;
    }
  }

  has(name: string): boolean {
    return this.claimed.has(name);
  }
}

/** Such a name says by itself that the file is still the copy that was made. */
export function hashedName(name: string, contents: string | Uint8Array): string {
  return `${shortHash(contents)}-${portableName(name.toLowerCase().slice(-100))}`;
}

function portableName(name: string, keepsLetters = false): string {
  const unsafe = keepsLetters ? /[^\p{L}\p{M}\p{N}_.-]|^\.|^$/gu : /[^\w.-]|^\.|^$/g;
  const safe = name.replace(unsafe, "-").replace(WINDOWS_DEVICE, "$&-");
  if (Buffer.byteLength(safe) <= MAX_LENGTH) return safe;
  const start = Buffer.from(safe).toString("utf8", 0, MAX_LENGTH - 9);
  return `${start.replace("\ufffd", "")}-${shortHash(name)}`;
}

export function shortHash(contents: string | Uint8Array): string {
  return createHash("sha256").update(contents).digest("hex").slice(0, 8);
}
