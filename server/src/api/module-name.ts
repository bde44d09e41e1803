import { basename } from "node:path";

/** What a file is called where no build script gives it a name. */
export function moduleNameOf(path: string): string {
  return basename(path)
    .replace(/(?<=.)\.zig$/, "")
    .normalize();
}
