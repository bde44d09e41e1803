// Which files `doc` may publish, in any format. Whoever can change a project must not be able to
// make its docs show a file of the machine that builds them.

import { lstatSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isInside } from "../../generate/paths";
import { realPath } from "../../workspace/files/file-system";
import { foldersFrom } from "../../workspace/files/folders";
import { complain } from "../terminal";

export class Boundary {
  /** Real paths. */
  private readonly files = new Set<string>();
  private readonly folders = new Set<string>();
  private readonly leftOut = new Set<string>();

  /** `named` are the files and folders that the command line names. */
  constructor(named: readonly string[]) {
    const starts = new Set<string>();
    for (const path of named.map((each) => resolve(each))) {
      if (isFolder(path)) starts.add(path);
      else {
        this.files.add(realPath(path));
        starts.add(dirname(path));
      }
    }
    for (const start of starts) for (const folder of homesOf(start)) this.folders.add(folder);
  }

  holds(path: string): boolean {
    const real = realPath(path);
    return this.files.has(real) || [...this.folders].some((folder) => isPartOf(folder, real));
  }

  /** As `holds`, with a note for each file that it does not. */
  admits(path: string): boolean {
    if (this.holds(path)) return true;
    if (!this.leftOut.has(path))
      complain(`${relative(".", path)} is left out: ${whyOutside(path)}`);
    this.leftOut.add(path);
    return false;
  }
}

/** Both paths are real. `.git` is no part of any folder: on a CI runner it can hold a token. */
export function isPartOf(folder: string, path: string): boolean {
  return isInside(folder, path) && !isInGit(relative(folder, path));
}

export function isPackage(folder: string): boolean {
  return has(folder, "build.zig") || has(folder, "build.zig.zon");
}

export function whyOutside(path: string): string {
  const real = realPath(path);
  const isLink = real !== join(realPath(dirname(path)), basename(path));
  const place = isInGit(real) ? "in .git" : "outside the project";
  return isLink ? `it links to a file ${place}` : `it lies ${place}`;
}

/** The package and the git work tree around `start`; with neither, that folder itself. */
function homesOf(start: string): string[] {
  const outwards = foldersFrom(start);
  const homes = [outwards.find(isPackage), outwards.find((folder) => has(folder, ".git"))];
  return (homes.some(Boolean) ? homes : [start]).flatMap((home) => (home ? realPath(home) : []));
}

function isInGit(path: string): boolean {
  return path.toLowerCase().split(sep).includes(".git");
}

function has(folder: string, name: string): boolean {
  try {
    return lstatSync(join(folder, name), { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
