import { InvalidArgumentError, Option, type Command } from "commander";
import { relative, resolve } from "node:path";
import { countedIn, countedInFile, hasDocs } from "../../api/coverage";
import type { Published } from "../../api/publication";
import { Environment } from "../../resolve/evaluate/environment";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import { positionAt } from "../../workspace/files/positions";
import type { Workspace } from "../../workspace/workspace";
import { isFolder } from "../doc/boundary";
import { gatherInputs } from "../doc/inputs";
import { excludeOption, exclusionsOf, type ExcludeFlags } from "../exclude-option";
import { addOpposites, applyOptions, projectOptionsFor } from "../project-options";
import { ExitCode, exitWith } from "../exit-codes";
import { findSources, forEachSource, refuses } from "../sources";
import { complain, print, safeJson, safeText } from "../terminal";
import { createWorkspace, zigLibDirOption, type WorkspaceFlags } from "../workspace";

interface CoverageFlags extends WorkspaceFlags, ExcludeFlags {
  readonly format: "text" | "json";
  readonly follow?: boolean;
  readonly missing?: boolean;
  readonly failUnder?: number;
}

interface Counts {
  readonly public: number;
  readonly documented: number;
  readonly doctested: number;
}

interface Figures extends Counts {
  readonly documentedPercent: number;
  readonly doctestedPercent: number;
}

interface FileFigures extends Figures {
  readonly file: string;
  readonly missing: { name: string; line: number; column: number }[];
}

export function addCoverageCommand(program: Command): void {
  const command = program
    .command("coverage")
    .description("count the public declarations that have docs and doctests")
    .argument("[paths...]", "files, folders, or - for standard input (default: .)")
    .addOption(
      new Option("-f, --format <format>", "how to print").choices(["text", "json"]).default("text"),
    )
    .option("--follow", "count what doc --follow publishes from these files")
    .addOption(excludeOption())
    .option("--missing", "list the declarations without docs")
    .option("--fail-under <percent>", "exit with 1 if fewer than that have docs", parsePercent)
    .addOption(zigLibDirOption())
    .action((named: string[], flags: CoverageFlags) =>
      coverage(applyOptions(command, named, projectOptionsFor(named).coverage), flags),
    );
  addOpposites(command, ["--no-follow", "--no-missing"]);
}

async function coverage(paths: string[], flags: CoverageFlags): Promise<void> {
  const workspace = createWorkspace(flags);
  const files = await (flags.follow ? countPublished : countFiles)(workspace, paths, flags);
  if (files === undefined) return;
  const sum = (key: keyof Counts): number => files.reduce((total, each) => total + each[key], 0);
  const total = withPercentages({
    public: sum("public"),
    documented: sum("documented"),
    doctested: sum("doctested"),
  });

  if (flags.format === "json") await print(`${safeJson({ files, total }, 2)}\n`);
  else
    await print(
      `${[...(flags.missing ? gapsOf(files) : []), ...tableOf(files, total)].join("\n")}\n`,
    );
  if (flags.failUnder !== undefined && 100 * total.documented < flags.failUnder * total.public) {
    complain(`${total.documentedPercent}% have docs, which is under ${flags.failUnder}%`);
    exitWith(ExitCode.problemsFound);
  }
}

async function countFiles(
  workspace: Workspace,
  paths: string[],
  flags: CoverageFlags,
): Promise<FileFigures[]> {
  const files: FileFigures[] = [];
  const named = paths.map((path) => resolve(path));
  const isExcluded = exclusionsOf(flags, [resolve("."), ...named.filter(isFolder)]);
  await forEachSource(
    workspace,
    findSources(workspace, paths).filter(({ path }) => named.includes(path) || !isExcluded?.(path)),
    "Counting",
    async (source, file) => {
      if (refuses(source, file)) return;
      const count = (): FileFigures =>
        figuresOf(
          source.name,
          [...countedInFile(file, Environment.of(workspace))].filter((each) => each !== undefined),
        );
      files.push(await workspace.answer(count));
    },
  );
  return files;
}

/** None if `doc --follow` would fail too; that is reported, and sets the exit code. */
async function countPublished(
  workspace: Workspace,
  paths: string[],
  flags: CoverageFlags,
): Promise<FileFigures[] | undefined> {
  const inputs = await gatherInputs(workspace, paths, flags);
  if (inputs === undefined) return undefined;
  return workspace.answer(() => {
    const { files, publication } = inputs.select();
    const byFile = new Map(files.map((file) => [file, [] as Published[]]));
    for (const each of countedIn(publication)) {
      const file = each?.account.location.file;
      if (file && !byFile.get(file)?.push(each)) byFile.set(file, [each]);
    }
    return [...byFile].map(([file, found]) => figuresOf(relative(".", file.path), found));
  });
}

function figuresOf(name: string, found: readonly Published[]): FileFigures {
  const missing = found
    .filter((each) => !hasDocs(each))
    .map(({ account }) => account.member!)
    .sort((a, b) => a.start - b.start)
    .map((member) => {
      const { line, character } = positionAt(member.file, member.nameSpan.start);
      return { name: qualifiedNameOf(member), line: line + 1, column: character + 1 };
    });
  const doctested = found.filter(({ account }) => account.doctest).length;
  const counts = { public: found.length, documented: found.length - missing.length, doctested };
  return { file: name, ...withPercentages(counts), missing };
}

/** Rounded down, so that 100 means all. With nothing to document, nothing is missing. */
function withPercentages(counts: Counts): Figures {
  const percent = (count: number): number =>
    counts.public === 0 ? 100 : Math.floor((1000 * count) / counts.public) / 10;
  return {
    ...counts,
    documentedPercent: percent(counts.documented),
    doctestedPercent: percent(counts.doctested),
  };
}

function gapsOf(files: readonly FileFigures[]): string[] {
  const gaps = files.flatMap(({ file, missing }) =>
    missing.map(({ name, line, column }) =>
      safeText(`${file}:${line}:${column}: ${name} has no docs`),
    ),
  );
  return gaps.length > 0 ? [...gaps, ""] : [];
}

/** The name comes last, where no length or script can upset the columns. */
function tableOf(files: readonly FileFigures[], total: Figures): string[] {
  const share = (count: number, percent: number): string =>
    `${count} ${percent.toFixed(1).padStart(6)}%`;
  const rows = [...files.filter((each) => each.public > 0), { ...total, file: "total" }].map(
    (each) => [
      String(each.public),
      share(each.documented, each.documentedPercent),
      share(each.doctested, each.doctestedPercent),
      safeText(each.file),
    ],
  );
  return [["public", "with docs", "with a doctest", "file"], ...rows].map(
    ([count, docs, tests, file]) =>
      `${count!.padStart(6)}  ${docs!.padStart(14)}  ${tests!.padStart(14)}  ${file}`,
  );
}

function parsePercent(value: string): number {
  const percent = /^\d+(\.\d+)?%?$/.test(value) ? parseFloat(value) : NaN;
  if (percent <= 100) return percent;
  throw new InvalidArgumentError("It must be a number from 0 to 100.");
}
