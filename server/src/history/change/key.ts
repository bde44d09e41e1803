import { pathKey } from "../../workspace/files/path-key";

/** The same for git's spelling of a path and the disk's: on macOS, they may write an accent differently. */
export function keyOf(path: string): string {
  return pathKey(path).normalize();
}
