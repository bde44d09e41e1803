import { InvalidArgumentError, Option, type Command } from "commander";
import { join, resolve } from "node:path";
import { Ranker } from "../../api/search";
import { projectEntries, resultFor, stdEntries, type SearchResult } from "../../api/look-up/search";
import { shownPath } from "../../generate/paths";
import { zigFilesBelow } from "../../workspace/files/find-files";
import { rangeOfSpan } from "../../workspace/files/positions";
import { ExitCode, exitWith } from "../exit-codes";
import { colorsFor, complain, print, safeJson, safeText } from "../terminal";
import { createWorkspace, zigLibDirOption, type WorkspaceFlags } from "../workspace";

interface SearchFlags extends WorkspaceFlags {
  readonly format: "text" | "json";
  readonly limit: number;
}

const MAX_SUMMARY_LENGTH = 200;

export function addSearchCommand(program: Command): void {
  program
    .command("search")
    .description(
      "find declarations of the project, its dependencies and std, by name or by their docs",
    )
    .argument("<words...>", "such as mem.eql, or trim whitespace")
    .addOption(
      new Option("-f, --format <format>", "how to print").choices(["text", "json"]).default("text"),
    )
    .addOption(new Option("--limit <count>", "how many to print").argParser(parseLimit).default(10))
    .addOption(zigLibDirOption())
    .action(searchFor);
}

async function searchFor(words: string[], flags: SearchFlags): Promise<void> {
  const workspace = createWorkspace(flags);
  const folder = resolve(".");
  const { stdDir, problem } = await workspace.modules.stdStatus(join(folder, "build.zig"));
  if (problem) complain(`std was not searched. ${problem}`);
  const results = await workspace.answer(() => {
    // Outside a project, the working folder may be a whole home folder.
    const project = workspace.modules.packageAround(folder)?.folder;
    const paths = project
      ? zigFilesBelow(workspace, project)
      : workspace.fileSystem
          .list(folder)
          .filter((name) => name.endsWith(".zig"))
          .sort()
          .map((name) => join(folder, name));
    const entries = [
      ...projectEntries(workspace, [folder], paths),
      ...(stdDir ? stdEntries(workspace, stdDir) : []),
    ];
    return new Ranker(entries.flat())
      .search(words.join(" "), flags.limit)
      .flatMap((entry) => resultFor(workspace, entry, folder) ?? []);
  });
  if (flags.format === "json")
    await print(
      `${safeJson(
        results.map((each) => asJson(each, folder)),
        2,
      )}\n`,
    );
  else await print(results.map(asText).join(""));
  if (results.length > 0) return;
  complain(`nothing was found for ${words.join(" ")}`);
  exitWith(ExitCode.problemsFound);
}

function asText({ name, kind, summary }: SearchResult): string {
  const { bold, dim } = colorsFor(process.stdout);
  const line = summary.replace(/\s+/g, " ");
  const short =
    line.length > MAX_SUMMARY_LENGTH
      ? `${line.slice(0, line.lastIndexOf(" ", MAX_SUMMARY_LENGTH))} …`
      : line;
  return `${bold(safeText(name))} ${dim(`(${kind})`)}\n${short && `    ${safeText(short)}\n`}`;
}

function asJson({ location: { file, span }, ...result }: SearchResult, folder: string): object {
  const { line, column } = rangeOfSpan(file, span);
  return { ...result, location: { path: shownPath(folder, file.path), line, column } };
}

function parseLimit(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a whole number from 1.");
}
