// Names of modules and pages. What is written into a page always has forward slashes.

import { dirname, isAbsolute, posix, relative, sep } from "node:path";
import { portablePath } from "../workspace/files/folders";

export const INDEX_NAME = "index";

/** Relative to `folder` if it lies there, and else absolute. */
export function shownPath(folder: string, path: string): string {
  return isInside(folder, path) ? portablePath(folder, path) : path;
}

export function isInside(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below !== ".." && !below.startsWith(`..${sep}`) && !isAbsolute(below);
}

/** The deepest folder that is or holds all of `folders`. */
export function commonFolder(folders: readonly string[]): string {
  return folders.reduce((common, folder) => {
    let outer = common;
    while (!isInside(outer, folder) && dirname(outer) !== outer) outer = dirname(outer);
    return outer;
  });
}

/** Where the page of a source goes below the output folder. `index.zig` makes way for the index. */
export function pagePathOf(root: string, source: string, extension: string): string {
  // Another module of the package may lie anywhere in it.
  const path = portablePath(root, source).replace(/(?<=^|\/)\.\.(?=\/)/g, "outside");
  const stem = path.replace(/(?<=[^/])\.zig$/, "");
  return `${stem.toLowerCase() === INDEX_NAME ? path : stem}.${extension}`;
}

/** A relative URL from one page to another. */
export function urlBetween(from: string, to: string): string {
  return posix
    .relative(posix.dirname(`/${from}`), `/${to}`)
    .split("/")
    .map((name) =>
      encodeURIComponent(name.toWellFormed()).replace(/\(/g, "%28").replace(/\)/g, "%29"),
    )
    .join("/");
}
