import { existsSync } from "node:fs";
import { isAbsolute, normalize, sep } from "node:path";
import type * as Globs from "tinyglobby";

/**
 * Replaces each pattern by what it matches, since the shells of Windows do not. As in a Unix shell,
 * one that matches nothing stays, to be reported as missing.
 */
export function expandPatterns(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    if (!/[*?]/.test(path) || existsSync(path)) return path;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
    const { convertPathToPattern, globSync } = require("tinyglobby") as typeof Globs;
    // Only * and ? are wild: "Program Files (x86)" is a name.
    const pattern = path
      .replaceAll(sep, "/")
      .replace(/[^*?/]+/g, (name) => convertPathToPattern(name));
    const matches = globSync(pattern, {
      absolute: isAbsolute(path),
      onlyFiles: false,
      expandDirectories: false,
      followSymbolicLinks: false,
      caseSensitiveMatch: process.platform !== "win32",
    });
    return matches.length > 0 ? matches.sort().map((match) => normalize(match)) : path;
  });
}
