// Which release of Zig a std belongs to, and which one a project is written for.

import { join } from "node:path";
import { foldersFrom } from "../files/folders";
import type { Surroundings } from "../surroundings";

type Disk = Pick<Surroundings, "files" | "fileSystem">;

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

export interface ProjectRelease {
  readonly version: string;
  readonly source: ".zigversion" | "minimum_zig_version";
}

export interface ReleaseMismatch {
  /** Major and minor, such as `0.16`. */
  readonly std: string;
  readonly project: string;
  readonly source: ProjectRelease["source"];
  /** Says so, with what follows and the remedy. */
  readonly note: string;
}

/** `stated` is what the compiler said, if it was asked. */
export function releaseOfStd(
  { files }: Disk,
  stdDir: string,
  stated?: string,
): StdRelease | undefined {
  if (stated && new RegExp(`^${VERSION}$`).test(stated))
    return { version: stated, mayBeLater: false };
  const landmark = LANDMARKS.find(([file]) => files.exists(join(stdDir, file)));
  if (landmark === undefined) return undefined;
  // Archives and version managers name the folder after the release.
  const named = stdDir.match(new RegExp(VERSION, "g"))?.at(-1);
  const isNewest = landmark === LANDMARKS[0];
  return named && fits(named, { version: landmark[1], mayBeLater: isNewest })
    ? { version: named, mayBeLater: false }
    : { version: landmark[1], mayBeLater: isNewest };
}

/** A `.zigversion` in `folder` or above, or else the nearest minimum in a `build.zig.zon`. */
export function releaseOfProject(disk: Disk, folder: string): ProjectRelease | undefined {
  const nearest = (name: string, pattern: RegExp): string | undefined =>
    foldersFrom(folder)
      .map((each) => join(each, name))
      .map((path) => pattern.exec(disk.files.get(path)?.text ?? "")?.[1])
      .find(Boolean);
  const pinned = nearest(".zigversion", new RegExp(String.raw`^\s*(${VERSION})`));
  if (pinned) return { version: pinned, source: ".zigversion" };
  const field = new RegExp(String.raw`^[^/\n]*\.minimum_zig_version\s*=\s*"(${VERSION})`, "m");
  // A package inside a project often leaves that to the project.
  const minimum = nearest("build.zig.zon", field);
  return minimum ? { version: minimum, source: "minimum_zig_version" } : undefined;
}

export function mismatchOf(
  inUse: StdRelease,
  { version, source }: ProjectRelease,
  libFolderOption: string,
): ReleaseMismatch | undefined {
  if (fits(version, inUse)) return undefined;
  const [std, project] = [minorOf(inUse.version).join("."), minorOf(version).join(".")];
  const effect = source === ".zigversion" ? "are not checked" : "get hints, not warnings";
  const note = `This project's ${source} names Zig ${project}, but the std in use is of ${std}, so references into std ${effect}: name the lib folder of Zig ${project} with ${libFolderOption} or ZIG_LIB_DIR.`;
  return { std, project, source, note };
}

function fits(version: string, release: StdRelease): boolean {
  const [[major, minor], [ownMajor, ownMinor]] = [minorOf(version), minorOf(release.version)];
  const order = major - ownMajor || minor - ownMinor;
  return order === 0 || (order > 0 && release.mayBeLater);
}

function minorOf(version: string): [major: number, minor: number] {
  const [major, minor] = version.split(".").map(Number);
  return [major!, minor!];
}
