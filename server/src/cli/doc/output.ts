import { structuredPatch } from "diff";
import { mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { ExitCode, exitWith } from "../exit-codes";
import { stageFile, type StagedFile } from "../replace-file";
import { colorsFor, complain, counted, failOn, print, safeText } from "../terminal";
import type { Change } from "./plan";

/** Comparing takes time in the square of the difference. */
const MAX_CHANGED_LINES = 1000;

/** Every page is written beside its place before any takes it. */
export function applyPlan(changes: readonly Change[]): void {
  const staged: StagedFile[] = [];
  const made = new Set<string>();
  let current = "";
  try {
    for (const { path, after } of changes) {
      if (after === undefined) continue;
      const folder = dirname((current = path));
      if (!made.has(folder)) mkdirSync(folder, { recursive: true });
      made.add(folder);
      staged.push(stageFile(path, after));
    }
    let next = 0;
    for (const { path, after } of changes) {
      current = path;
      if (after === undefined) rmSync(path, { force: true });
      else staged[next++]!.commit();
    }
  } catch (error) {
    for (const file of staged) file.discard();
    failOn("write", current, error);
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
