import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";

export interface InstalledZigQuery {
  /** The official extension's global storage. It keeps each Zig in `zig/<target>-<version>`. */
  storage: string;
  folder: string | undefined;
  /** Its `zig.version` setting. */
  version: string | undefined;
  searchPath: string;
}

const program = process.platform === "win32" ? "zig.exe" : "zig";

/**
 * The Zig that the official extension installed and would use: the version that the project asks
 * for, else none if `PATH` has a Zig, else the newest.
 */
export function findInstalledZig(query: InstalledZigQuery): string | undefined {
  const installed = listInstalled(join(query.storage, "zig"));
  if (installed.length === 0) return undefined;

  const wanted = query.version || (query.folder && versionWantedBy(query.folder));
  const match = wanted
    ? (installed.find(({ version }) => version === wanted) ??
      installed.find(({ version }) => seriesOf(version) === seriesOf(wanted)))
    : undefined;
  if (match) return match.path;

  const folders = query.searchPath.split(delimiter).filter(Boolean);
  if (folders.some((folder) => existsSync(join(folder, program)))) return undefined;
  return installed[0]?.path;
}

/** Newest first. */
function listInstalled(folder: string): { version: string; path: string }[] {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return [];
  }
  // A release sorts after its own development builds.
  const key = (version: string): string => (version.includes("-") ? version : `${version}-z`);
  return names
    .map((name) => ({
      version: /\d+\.\d+\.\d+.*/.exec(name)?.[0] ?? "",
      path: join(folder, name, program),
    }))
    .filter(({ version, path }) => version !== "" && existsSync(path))
    .sort((a, b) => key(b.version).localeCompare(key(a.version), "en", { numeric: true }));
}

function versionWantedBy(folder: string): string | undefined {
  const manifest = readIfFile(join(folder, "build.zig.zon"));
  return (
    readIfFile(join(folder, ".zigversion")).trim() ||
    /^[ \t]*\.minimum_zig_version\s*=\s*"([^"]+)"/m.exec(manifest)?.[1]
  );
}

function seriesOf(version: string): string {
  return version.split(".", 2).join(".");
}

/** Reading a pipe or a device would never end. */
function readIfFile(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}
