import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import type { SemVer } from "semver";
import parse from "semver/functions/parse";
import which from "which";

export interface InstalledZigQuery {
  /** The official extension's global storage. It keeps each Zig in `zig/<target>-<version>`. */
  storage: string;
  folder: string | undefined;
  /** Its `zig.version` setting. */
  version: string | undefined;
  searchPath: string;
}

interface Installed {
  version: SemVer;
  path: string;
}

const program = process.platform === "win32" ? "zig.exe" : "zig";

/**
 * The Zig that the official extension installed and would use: the version that the project or the
 * setting asks for, else none if `PATH` has a Zig, else the newest release.
 */
export function findInstalledZig(query: InstalledZigQuery): string | undefined {
  const installed = listInstalled(join(query.storage, "zig"));
  if (installed.length === 0) return undefined;

  const match = wantedAmong(installed, query);
  if (match) return match.path;
  const folders = query.searchPath.split(delimiter).filter((folder) => isAbsolute(folder));
  if (folders.some((folder) => which.sync(join(folder, "zig"), { nothrow: true })))
    return undefined;
  return (installed.find(({ version }) => isRelease(version)) ?? installed[0])?.path;
}

/** If the very one is not installed yet, one of the same minor release serves. */
function wantedAmong(
  installed: Installed[],
  { folder, version }: InstalledZigQuery,
): Installed | undefined {
  const read = (name: string): string => (folder ? readIfFile(join(folder, name)) : "");
  const pinned = parse(read(".zigversion").trim());
  const minimum = parse(
    /^[ \t]*\.minimum_zig_version\s*=\s*"([^"]+)"/m.exec(read("build.zig.zon"))?.[1],
  );
  const wanted = pinned ?? minimum ?? parse(version);
  if (wanted === null) return undefined;

  const series = installed.filter(
    ({ version: { major, minor } }) => major === wanted.major && minor === wanted.minor,
  );
  const newestPatch = series.find((each) => isRelease(each.version));
  if (wanted === minimum && isRelease(wanted) && newestPatch) return newestPatch;
  return series.find((each) => each.version.compare(wanted) === 0) ?? newestPatch ?? series[0];
}

function isRelease(version: SemVer): boolean {
  return version.prerelease.length === 0;
}

/** Newest first. */
function listInstalled(folder: string): Installed[] {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return [];
  }
  return names
    .flatMap((name) => {
      const version = parse(/\d+\.\d+\.\d+.*/.exec(name)?.[0]);
      const path = join(folder, name, program);
      return version && existsSync(path) ? { version, path } : [];
    })
    .sort((a, b) => b.version.compare(a.version));
}

/** Reading a pipe or a device would never end. */
function readIfFile(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}
