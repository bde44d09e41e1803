// Where others can fetch the package, as far as the command line or git's configuration says.

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Repository } from "../../generate/html/site/options";
import { isKnownForge } from "../../generate/html/site/outside";
import { diskFileSystem } from "../../workspace/files/file-system";
import { originOf } from "../../workspace/files/git-config";

/** The top of a revision on a forge. A package in a folder below it cannot be fetched. */
const SOURCE_URL =
  /^(https:\/\/[\w.-]+\/[\w./~-]+?)\/(?:-\/)?(?:blob|tree|src(?:\/(?:branch|tag|commit))?)\/([\w.+-]+)\/?(?:\{path\}.*)?$/;
/** What stands before the host is dropped, since it can be a token. */
const REMOTE = /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+\/|[:/])([\w./~-]+?)(?:\.git)?\/?$/;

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
