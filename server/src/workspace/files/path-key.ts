import { existsSync } from "node:fs";

/** macOS ignores case unless a volume is formatted otherwise; we go by the one that we are on. */
const ignoresCase =
  process.platform === "win32" ||
  (process.platform === "darwin" && existsSync(__dirname.toUpperCase()));

/** The same for all spellings of one path, such as `C:\Sib.zig` and `c:\sib.zig` on Windows. */
export function pathKey(path: string): string {
  return ignoresCase ? path.toLowerCase() : path;
}
