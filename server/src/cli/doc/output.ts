import { structuredPatch } from "diff";
import { existsSync, mkdirSync, rmdirSync, rmSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { foldersFrom } from "../../workspace/files/folders";
import { ExitCode, exitWith } from "../exit-codes";
import { stageFile, type StagedFile } from "../replace-file";
import { withSignalsHeld } from "../temporary-files";
import { colorsFor, complain, counted, failOn, print, safeText } from "../terminal";
import type { Change } from "./plan";

/** Comparing takes time in the square of the difference. */
const MAX_CHANGED_LINES = 1000;

/** Every page is written beside its place before any takes it. Until then, a signal undoes all. */
export function applyPlan(changes: readonly Change[]): Promise<void> {
  return withSignalsHeld(async (isInterrupted) => {
    const staged = new Map<string, StagedFile>();
    const folders = new Set<string>();
    const made: string[] = [];
    const undo = (): void => {
      for (const file of staged.values()) file.discard();
      for (const folder of made.reverse()) removeIfEmpty(folder);
    };
    let current = "";
    try {
      for (const { path, after } of changes) {
        if (after === undefined) continue;
        const folder = dirname((current = path));
        if (!folders.has(folder)) made.push(...makeFolder(folder));
        folders.add(folder);
        staged.set(path, stageFile(path, after));
        if (await isInterrupted()) return undo();
      }
      for (const { path, after } of changes) {
        current = path;
        if (after === undefined) rmSync(path, { force: true });
        else staged.get(path)!.commit();
      }
    } catch (error) {
      undo();
      failOn("write", current, error);
    }
  });
}

/** Gives the folders that were not there, outermost first. */
function makeFolder(folder: string): string[] {
  const missing = foldersFrom(resolve(folder)).filter((each) => !existsSync(each));
  mkdirSync(folder, { recursive: true });
  return missing.reverse();
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something by now.
  }
}

export async function reportDifferences(changes: readonly Change[]): Promise<void> {
  if (changes.length === 0) return;
  for (const change of changes) await print(`${differenceOf(change).join("\n")}\n`);
  complain(`${counted(changes.length, "file")} out of date. Run the command without --check`);
  exitWith(ExitCode.problemsFound);
}

function differenceOf({ path, before, after }: Change): string[] {
  const name = safeText(path);
  if (before === undefined) return [`missing: ${name}`];
  if (after === undefined) return [`left over: ${name}`];
  // A site's pages and scripts have lines too long to read.
  if (typeof after !== "string" || /\.(?:html|js|css)$/.test(path)) return [`differs: ${name}`];
  const options = { context: 2, maxEditLength: MAX_CHANGED_LINES };
  const patch = structuredPatch(name, name, before, after, "", "", options);
  if (patch === undefined) return [`differs in more than ${MAX_CHANGED_LINES} lines: ${name}`];
  const { red, green } = colorsFor(process.stdout);
  const paint = (line: string): string =>
    line[0] === "-" ? red(line) : line[0] === "+" ? green(line) : line;
  return [
    `--- ${name}`,
    `+++ ${name} (generated)`,
    ...patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines.map((line) => paint(safeText(line))),
    ]),
  ];
}
