// The release of Zig that a project names, in a version manager's file or in its manifest.

import { homedir } from "node:os";
import { basename, join } from "node:path";
import { isRepository } from "../files/file-system";
import { foldersFrom } from "../files/folders";
import type { Surroundings } from "../surroundings";

export interface NamedRelease {
  readonly version: string;
  readonly folder: string;
  /** Where it is named, as the subject of a sentence. */
  readonly source: string;
}

/** `master`, `latest` and Mach's `2024.11.0-mach` name no release. */
const VERSION = /^(?:prefix:|v)?(\d\.\d+(?:\.\d+(?:-dev\.\d+(?:\+\w+)?)?)?)$/;
const MINIMUM = /^[^/\n]*\.minimum_zig_version\s*=\s*"([^"\n]*)"/m;

const firstWord = (text: string): string | undefined => /^\s*([^\s#]+)/m.exec(text)?.[1];

/** The files that pin a release, and how to read each. */
const PINS: Record<string, (text: string) => string | undefined> = {
  ".zigversion": firstWord,
  ".zig-version": firstWord,
  "mise.toml": miseTool,
  ".mise.toml": miseTool,
  ".tool-versions": (text) => /^\s*zig[ \t]+([^\s#]+)/m.exec(text)?.[1],
};

/** The nearest pin, or else the nearest minimum: a package inside a project often leaves that to it. */
export function releaseNamedAround(
  { files, fileSystem }: Pick<Surroundings, "files" | "fileSystem">,
  start: string,
): NamedRelease | undefined {
  let minimum: NamedRelease | undefined;
  for (const folder of foldersFrom(start)) {
    // A pin in the home folder is the user's default, and says nothing of a project below it.
    if (folder === homedir() && folder !== start) break;
    const named = (
      name: string,
      read: (text: string) => string | undefined,
    ): NamedRelease | undefined => {
      const path = join(folder, name);
      const text = files.exists(path) ? files.get(path)?.text : undefined;
      const version = text && VERSION.exec(read(text) ?? "")?.[1];
      return version ? { version, folder, source: `${basename(folder)}/${name}` } : undefined;
    };
    for (const [name, read] of Object.entries(PINS)) {
      const pin = named(name, read);
      if (pin) return pin;
    }
    minimum ??= named("build.zig.zon", (text) => MINIMUM.exec(text)?.[1]);
    if (isRepository(fileSystem, folder)) break;
  }
  return minimum && { ...minimum, source: `The minimum_zig_version of ${minimum.source}` };
}

/** `zig` in the table `tools`: a string, the first of a list, or the `version` of a table. */
function miseTool(text: string): string | undefined {
  let table = "";
  for (const [, header, key, value] of text.matchAll(
    /^[ \t\ufeff]*(?:\[([^\]\n]*)\]|([\w.:"'-]+)[ \t]*=[ \t]*(\[[^\]]{0,200}|.*))/gm,
  )) {
    if (header !== undefined) table = `${header.trim()}.`;
    else if (/^tools\.(?:\w+:)?zig(?:\.version)?$/.test((table + key).replace(/["']/g, "")))
      return (/\bversion\s*=\s*["']([^"']*)/.exec(value!) ?? /["']([^"']*)/.exec(value!))?.[1];
  }
  return undefined;
}
