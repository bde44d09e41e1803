// Which release of Zig a std belongs to.

import { join } from "node:path";
import type { FileStore } from "../files/file-store";

/** A lib folder states no version. Newest first: a file that each release added, and its last patch. */
const LANDMARKS = [
  ["lang.zig", "0.17.0"],
  ["Io/Dir.zig", "0.16.0"],
  ["Io/Writer.zig", "0.15.2"],
  ["zon.zig", "0.14.1"],
  ["process/Child.zig", "0.13.0"],
] as const;

const VERSION = String.raw`\d+\.\d+\.\d+(?:-dev\.\d+(?:\+\w+)?)?`;

export interface StdRelease {
  readonly version: string;
  /** It was told from the newest files that we know, which later releases have too. */
  readonly mayBeLater: boolean;
}

/** `stated` is what the compiler said, if it was asked. */
export function releaseOfStd(
  files: FileStore,
  stdDir: string,
  stated?: string,
): StdRelease | undefined {
  if (stated && new RegExp(`^${VERSION}$`).test(stated))
    return { version: stated, mayBeLater: false };
  const landmark = LANDMARKS.find(([file]) => files.exists(join(stdDir, file)));
  if (landmark === undefined) return undefined;
  // Archives and version managers name the folder after the release.
  const named = stdDir.match(new RegExp(VERSION, "g"))?.at(-1);
  const told = { version: landmark[1], mayBeLater: landmark === LANDMARKS[0] };
  return named && fits(named, told) ? { version: named, mayBeLater: false } : told;
}

export function fits(version: string, release: StdRelease): boolean {
  const order = compareMinors(version, release.version);
  return order === 0 || (order > 0 && release.mayBeLater);
}

/** Patches change no names, and do not count. */
export function compareMinors(left: string, right: string): number {
  const [ours, theirs] = [left, right].map((each) => each.split(".").map(Number));
  return ours![0]! - theirs![0]! || ours![1]! - theirs![1]!;
}

/** `0.16` for `0.16.1`. */
export function minorOf(version: string): string {
  return version.split(".", 2).join(".");
}
