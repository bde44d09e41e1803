import { dirname } from "node:path";

/** An absolute `folder` and all above it, innermost first. */
export function foldersFrom(folder: string): string[] {
  const folders = [folder];
  for (let outer = dirname(folder); outer !== folders.at(-1); outer = dirname(outer)) {
    folders.push(outer);
  }
  return folders;
}
