const SIMPLE_ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** `value` between quotes, as Zig writes it. */
export function stringLiteral(value: string): string {
  return JSON.stringify(value).replace(/\\(u00..|.)/g, (escape, code: string) => {
    const byte = { b: "08", f: "0c" }[code] ?? code.slice(3);
    return byte ? `\\x${byte}` : escape;
  });
}

/** What the text between a string's quotes stands for, with the escapes of Zig and of JSON. */
export function stringValue(written: string): string {
  if (!written.includes("\\")) return written;
  return written.replace(/(?:\\x[\da-f]{2})+|\\u\{[\da-f]{1,5}\}|\\u[\da-f]{4}|\\./gi, (escape) => {
    if (escape.length === 2) return SIMPLE_ESCAPES[escape[1]!] ?? escape[1]!;
    const digits = escape.replace(/\\.|[{}]/g, "");
    // Zig spells a character beyond ASCII as its UTF-8 bytes.
    if (escape[1] === "x") return Buffer.from(digits, "hex").toString();
    return String.fromCodePoint(parseInt(digits, 16));
  });
}
