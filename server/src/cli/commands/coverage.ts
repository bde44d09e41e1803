import { InvalidArgumentError, Option, type Command } from "commander";
import { coverageOf } from "../../generate/coverage";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import { positionAt } from "../../workspace/files/positions";
import { ExitCode, exitWith } from "../exit-codes";
import { findSources, forEachSource, refuses } from "../sources";
import { complain, print, safeJson, safeText } from "../terminal";
import { createWorkspace, zigLibDirOption, type WorkspaceFlags } from "../workspace";

interface CoverageFlags extends WorkspaceFlags {
  readonly format: "text" | "json";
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
  program
    .command("coverage")
    .description("count the public declarations that have docs and doctests")
    .argument("[paths...]", "files, folders, or - for standard input (default: .)")
    .addOption(
      new Option("-f, --format <format>", "how to print").choices(["text", "json"]).default("text"),
    )
    .option("--missing", "list the declarations without docs")
    .option("--fail-under <percent>", "exit with 1 if fewer than that have docs", parsePercent)
    .addOption(zigLibDirOption())
    .action(coverage);
}

async function coverage(paths: string[], flags: CoverageFlags): Promise<void> {
  const workspace = createWorkspace(flags);
  const files: FileFigures[] = [];
  await forEachSource(
    workspace,
    findSources(workspace, paths),
    "Counting",
    async (source, file) => {
      if (refuses(source, file)) return;
      const found = await workspace.answer(() => coverageOf(workspace, file));
      const missing = found
        .filter(({ hasDocs }) => !hasDocs)
        .map(({ member }) => {
          const { line, character } = positionAt(file, member.nameSpan.start);
          return { name: qualifiedNameOf(member), line: line + 1, column: character + 1 };
        });
      const doctested = found.filter(({ hasDoctest }) => hasDoctest).length;
      const counts = { public: found.length, documented: found.length - missing.length, doctested };
      files.push({ file: source.name, ...withPercentages(counts), missing });
    },
  );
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
