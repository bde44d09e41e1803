// What there is to say about a builtin function such as `@intCast`. It touches no file.

import { builtinTable } from "./table";

export interface BuiltinFunction {
  /** With its `@`. */
  readonly name: string;
  /** On one line. */
  readonly signature: string;
  /** One sentence of Markdown, and another if the release in use does not have the function. */
  readonly summary: string;
  /** Its section of the language reference. */
  readonly url: string | undefined;
}

/** The last patch of the releases that a removed or a later function is linked to. */
const RELEASES: Record<number, string> = { 13: "0.13.0", 14: "0.14.1", 15: "0.15.2", 16: "0.16.0" };

/** `name` has its `@`. `version` is that of the Zig in use, if it is known. */
export function builtinFunction(name: string, version?: string): BuiltinFunction | undefined {
  const table = builtinTable();
  const key = name.slice(1);
  if (!name.startsWith("@") || !Object.hasOwn(table, key)) return undefined;
  const [parameters, summary, { since = 0, until = Infinity, isUnlisted } = {}] = table[key]!;
  const minor = version?.startsWith("0.") ? Number(version.split(".")[1]) : Infinity;
  let release = version;
  let note = "";
  if (minor > until) [release, note] = [RELEASES[until]!, ` Removed in Zig 0.${until + 1}.`];
  else if (minor < since) [release, note] = [RELEASES[since], ` New in Zig 0.${since}.`];
  const url = isUnlisted ? undefined : referenceUrl(name, release);
  return { name, signature: name + parameters, summary: summary + note, url };
}

/** Where the language reference has, or would have, the builtin `name`. */
export function referenceUrl(name: string, version?: string): string {
  const release = version === undefined || version.includes("-") ? "master" : version;
  return `https://ziglang.org/documentation/${release}/#${name.slice(1)}`;
}

export function builtinNames(): string[] {
  return Object.keys(builtinTable()).map((key) => `@${key}`);
}
