// Names of files that every system can hold side by side, and that need no escapes in an address.

import { createHash } from "node:crypto";

/** Systems allow 255 bytes, and Windows about as many for the whole path. */
const MAX_LENGTH = 150;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

export class FileNames {
  private readonly taken = new Set<string>();

  /** A name that differs from an earlier one only in case, or not at all, gets a number. */
  claim(stem: string, extension: string): string {
    const start = portableName(stem);
    for (let count = 1; ; count++) {
      const name = `${start}${count > 1 ? `-${count}` : ""}.${extension}`;
      if (this.taken.has(name.toLowerCase())) continue;
      this.taken.add(name.toLowerCase());
      return name;
    }
  }
}

/** Such a name says by itself that the file is still the copy that was made. */
export function hashedName(name: string, contents: string | Uint8Array): string {
  return `${shortHash(contents)}-${portableName(name.toLowerCase().slice(-100))}`;
}

function portableName(name: string): string {
  const safe = name.replace(/[^\w.-]|^\.|^$/g, "-").replace(WINDOWS_DEVICE, "$&-");
  return safe.length > MAX_LENGTH ? `${safe.slice(0, MAX_LENGTH - 9)}-${shortHash(name)}` : safe;
}

export function shortHash(contents: string | Uint8Array): string {
  return createHash("sha256").update(contents).digest("hex").slice(0, 8);
}
