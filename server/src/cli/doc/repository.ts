// How others can depend on the package, and where they fetch it, as far as the command line or
// git's configuration says.

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Package, Repository } from "../../generate/html/site/options";
import { isKnownForge } from "../../generate/html/site/outside";
import { diskFileSystem, readIfThere } from "../../workspace/files/file-system";
import { originOf } from "../../workspace/files/git-config";
import type { PackageSummary } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";

/** The top of a revision on a forge. A package in a folder below it cannot be fetched. */
const SOURCE_URL =
  /^(https:\/\/[\w.-]+\/[\w./~-]+?)\/(?:-\/)?(?:blob|tree|src(?:\/(?:branch|tag|commit))?)\/([\w.+-]+)\/?(?:\{path\}.*)?$/;
/** What stands before the host is dropped, since it can be a token. */
const REMOTE = /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+\/|[:/])([\w./~-]+?)(?:\.git)?\/?$/;

export function packageOf(
  workspace: Workspace,
  { folder, name, minimumZig, exported }: PackageSummary,
  sourceUrl: string | undefined,
): Package {
  const script = readIfThere(workspace.fileSystem, join(folder, "build.zig"));
  // Zig refuses an option that the script does not ask for.
  const options = { target: "standardTargetOptions(", optimize: "standardOptimizeOption(.{})" };
  return {
    name,
    minimumZig,
    repository: repositoryOf(folder, sourceUrl),
    takes: Object.entries(options).flatMap(([option, call]) =>
      script.includes(call) ? option : [],
    ),
    exports: new Map(exported.toReversed().map(({ name, path }) => [path, name])),
  };
}

export function repositoryOf(
  folder: string,
  sourceUrl: string | undefined,
): Repository | undefined {
  const [, url, revision] = SOURCE_URL.exec(sourceUrl ?? "") ?? [];
  if (url) return { url, revision };
  const origin = existsSync(join(folder, ".git")) ? originOf(diskFileSystem, folder) : undefined;
  const [, host, path] = REMOTE.exec(origin ?? "") ?? [];
  // Any other host may be private, or a name that only this machine knows.
  return host && isKnownForge(host) ? { url: `https://${host}/${path}` } : undefined;
}
