// Where a file of another time is today.

import { basename } from "node:path";
import type { SourceFile } from "../syntax/source-file";
import type { Past } from "./past";
import type { Present } from "./present";
import type { Suspect } from "./suspects";

/** The share of a file's lines that it keeps if it was moved, as in git. */
export const MIN_KEPT = 0.5;

export async function fileNow(
  { present, past, suspect }: { present: Present; past: Past; suspect: Suspect },
  old: SourceFile,
): Promise<SourceFile | undefined> {
  const { files } = present.workspace;
  const own = suspect.block.file;
  const found = await present.gather(function* () {
    for (const path of [old.path, ...(past.otherPathsOf?.(old.path) ?? [])]) {
      const same = files.keyOf(path) === files.keyOf(own.path) ? own : files.get(path);
      if (same) return yield [same];
    }
    for (const each of present.projectOf(own.path))
      yield basename(each) === basename(old.path) ? [files.get(each)] : [];
  });
  if (found.length === 1) return found[0];
  // A file that is a struct is renamed with it, and so are the lines that name it.
  const unnamed = ({ path, text }: SourceFile): string =>
    text.replaceAll(basename(path, ".zig"), "");
  const keptIn = shareKept(unnamed(old));
  const moved = await present.gather(function* () {
    for (const each of present.projectOf(own.path)) {
      const file = files.get(each);
      const ratio = (file?.text.length ?? 0) / old.text.length;
      const mayBeIt = file && ratio > MIN_KEPT / 2 && ratio < 2 / MIN_KEPT;
      yield mayBeIt && keptIn(unnamed(file)) >= MIN_KEPT ? [file] : [];
    }
  });
  return moved.length === 1 ? moved[0] : undefined;
}

/** Tells for another file's text what share of their lines the two have in common. */
export function shareKept(text: string): (other: string) => number {
  const lines = linesOf(text);
  return (other) => {
    const others = linesOf(other);
    const shared = [...others].filter((line) => lines.has(line)).length;
    return shared && shared / Math.max(others.size, lines.size);
  };
}

function linesOf(text: string): Set<string> {
  return new Set(text.match(/\w.*/g));
}
