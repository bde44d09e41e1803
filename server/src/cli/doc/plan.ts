// What has to change on disk for the output to be up to date.

import { lstatSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { indexPathOf, isGenerated, pagesInIndex } from "../../generate/documents";
import type { DocumentOptions } from "../../generate/documents";
import { isInside } from "../../generate/paths";
import { realPath } from "../../workspace/files/file-system";
import { abandonedIn } from "../temporary-files";
import { failOn } from "../terminal";

/** A file that differs. A missing text is a file that is not there. */
export interface Change {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | Uint8Array | undefined;
}

/** How a run knows the files of the one before it. */
interface Marks {
  /** The file that lists the others. */
  readonly index: string;
  pagesIn(index: string): string[];
  isGenerated(contents: Buffer, path: string): boolean;
}

/** None if it cannot be written; that is reported, and sets the exit code. */
export function planFile(
  path: string,
  text: string,
  sources: readonly string[],
): Change[] | undefined {
  return attempt(path, () => {
    if (sources.some((source) => realPath(source) === realPath(path)))
      throw new Error("it is one of the sources");
    const before = contentsAt(path);
    // The shell makes this of `-o *.zig`.
    if (before !== undefined && /\.(?:zig|zon)$/i.test(realPath(path)))
      throw new Error("it is a Zig file, and its code would be lost");
    return [...sweep([realPath(path)]), ...changeOf(path, before, text)];
  });
}

export function planTree(
  folder: string,
  pages: ReadonlyMap<string, string>,
  format: DocumentOptions["format"],
): Change[] | undefined {
  return planFiles(folder, pages, {
    index: indexPathOf(format),
    pagesIn: pagesInIndex,
    isGenerated: (contents) => isGenerated(contents.toString()),
  });
}

/** As `planFile`. It removes the pages of sources that are gone, and touches no file of anyone else's. */
export function planFiles(
  folder: string,
  pages: ReadonlyMap<string, string | Uint8Array>,
  marks: Marks,
): Change[] | undefined {
  const realFolder = realPath(folder);
  const isWithin = (path: string): boolean => isInside(realFolder, realPath(path));
  const index = join(folder, marks.index);
  const listed = attempt(index, () => new Set(marks.pagesIn(String(contentsAt(index) ?? ""))));
  if (listed === undefined) return undefined;

  const changes = [...pages].map(([page, text]) => {
    const path = join(folder, page);
    return attempt(path, () => {
      if (!isWithin(path)) throw new Error("a symlink leads out of the output folder");
      const before = contentsAt(path);
      if (before?.length && !listed.has(page) && !marks.isGenerated(before, path))
        throw new Error("zig-doc-lsp did not generate it. Move it away, or choose another folder");
      return changeOf(path, before, text);
    });
  });
  if (changes.includes(undefined)) return undefined;
  const dropped = [...listed].filter((page) => !pages.has(page));
  // Where letter case does not count, a renamed page is still the old file.
  const kept = new Set(
    dropped.length > 0 ? [...pages.keys()].map((page) => realPath(join(folder, page))) : [],
  );
  const removals = dropped.flatMap((page) => {
    const path = join(folder, page);
    const before =
      !kept.has(realPath(path)) && isWithin(path) ? generatedAt(path, marks) : undefined;
    return changeOf(path, before, undefined);
  });
  const places = [...pages.keys(), ...listed].map((page) => join(folder, page));
  return [...sweep(places, isWithin), ...removals, ...(changes as Change[][]).flat()];
}

/** Removes what a run that was killed left beside `paths`. */
function sweep(
  paths: readonly string[],
  isOurs: (folder: string) => boolean = () => true,
): Change[] {
  return [...new Set(paths.map((path) => dirname(path)))]
    .filter(isOurs)
    .flatMap(abandonedIn)
    .map((path) => ({ path, before: "", after: undefined }));
}

/** git may have checked the output out with other line ends. */
function changeOf(path: string, before: Buffer | undefined, after: Change["after"]): Change[] {
  const known = before?.toString().replaceAll("\r\n", "\n");
  const isSame = typeof after === "object" ? before?.equals(after) : known === after;
  return isSame ? [] : [{ path, before: known, after }];
}

function contentsAt(path: string): Buffer | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error("it is not a regular file");
  return stats && readFileSync(path);
}

function generatedAt(path: string, marks: Marks): Buffer | undefined {
  try {
    const contents = lstatSync(path).isFile() ? readFileSync(path) : undefined;
    return contents && marks.isGenerated(contents, path) ? contents : undefined;
  } catch {
    return undefined;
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
