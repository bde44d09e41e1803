// What has to change on disk for the output to be up to date.

import { lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { indexPathOf, isGenerated, pagesInIndex } from "../../generate/documents";
import type { DocumentOptions } from "../../generate/documents";
import { isInside } from "../../generate/paths";
import { failOn } from "../terminal";

/** A file that differs. A missing text is a file that is not there. */
export interface Change {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** None if it cannot be written; that is reported, and sets the exit code. */
export function planFile(
  path: string,
  text: string,
  sources: readonly string[],
): Change[] | undefined {
  return attempt(path, () => {
    if (sources.some((source) => realPathOf(source) === realPathOf(path)))
      throw new Error("it is one of the sources");
    return changeOf(path, textAt(path), text);
  });
}

/** As `planFile`. It removes the pages of sources that are gone, and touches no file of anyone else's. */
export function planTree(
  folder: string,
  pages: ReadonlyMap<string, string>,
  format: DocumentOptions["format"],
): Change[] | undefined {
  const realFolder = realPathOf(folder);
  const isWithin = (path: string): boolean => isInside(realFolder, realPathOf(path));
  const index = join(folder, indexPathOf(format));
  const listed = attempt(index, () => new Set(pagesInIndex(textAt(index) ?? "")));
  if (listed === undefined) return undefined;

  const changes = [...pages].map(([page, text]) => {
    const path = join(folder, page);
    return attempt(path, () => {
      if (!isWithin(path)) throw new Error("a symlink leads out of the output folder");
      const before = textAt(path);
      if (before && !listed.has(page) && !isGenerated(before))
        throw new Error("zig-doc-lsp did not generate it. Move it away, or choose another folder");
      return changeOf(path, before, text);
    });
  });
  if (changes.includes(undefined)) return undefined;
  // Where letter case does not count, a renamed page is still the old file.
  const kept = new Set([...pages.keys()].map((page) => realPathOf(join(folder, page))));
  const removals = [...listed].flatMap((page) => {
    const path = join(folder, page);
    const before =
      !kept.has(realPathOf(path)) && isWithin(path) ? generatedTextAt(path) : undefined;
    return changeOf(path, before, undefined);
  });
  return [...removals, ...(changes as Change[][]).flat()];
}

/** git may have checked the output out with other line ends. */
function changeOf(path: string, before: string | undefined, after: string | undefined): Change[] {
  const known = before?.replaceAll("\r\n", "\n");
  return known === after ? [] : [{ path, before: known, after }];
}

function textAt(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error("it is not a regular file");
  return stats && readFileSync(path, "utf8");
}

function generatedTextAt(path: string): string | undefined {
  try {
    const text = lstatSync(path).isFile() ? readFileSync(path, "utf8") : "";
    return isGenerated(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** With the part that does not exist yet as it is written. */
function realPathOf(path: string): string {
  const whole = resolve(path);
  try {
    return realpathSync.native(whole);
  } catch {
    return dirname(whole) === whole ? whole : join(realPathOf(dirname(whole)), basename(whole));
  }
}

function attempt<T>(path: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    failOn("write", path, error);
    return undefined;
  }
}
