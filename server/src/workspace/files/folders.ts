import { dirname, relative, sep } from "node:path";
import { pathKey } from "./path-key";

/** An absolute `folder` and all above it, innermost first. */
export function foldersFrom(folder: string): string[] {
  const folders = [folder];
  for (let outer = dirname(folder); outer !== folders.at(-1); outer = dirname(outer)) {
    folders.push(outer);
  }
  return folders;
}

export function isBelow(folder: string, path: string): boolean {
  return pathKey(path).startsWith(pathKey(folder.endsWith(sep) ? folder : folder + sep));
}

export function portablePath(from: string, to: string): string {
  return relative(from, to).split(sep).join("/");
}
