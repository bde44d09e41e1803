import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** With the part that does not exist yet as it is written. */
export function realPathOf(path: string): string {
  const whole = resolve(path);
  try {
    // Asking is cheaper than an error, and a first run finds no page.
    if (existsSync(whole)) return realpathSync.native(whole);
  } catch {
    // It has just gone, or cannot be followed.
  }
  return dirname(whole) === whole ? whole : join(realPathOf(dirname(whole)), basename(whole));
}
