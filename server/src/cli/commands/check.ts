import { InvalidArgumentError, Option, type Command } from "commander";
import { check } from "../check/check";
import { checkChange } from "../check/check-change";
import type { CheckFlags } from "../check/checker";
import { formats } from "../check/formats";
import { zigLibDirOption } from "../workspace";

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("report doc comments that Zig refuses, and what the lints find")
    .argument("[paths...]", "Zig or Markdown files, folders, or - for standard input (default: .)")
    .addOption(
      new Option("-f, --format <format>", "how to print")
        .choices(Object.keys(formats))
        .default("text"),
    )
    .option("--fix", "apply the fixes that lose no text; with -, print the fixed source")
    .addOption(
      new Option("--since <rev>", "report only what has come since the merge base of this and HEAD")
        .argParser(parseRevision)
        .conflicts(["staged", "fix", "history"]),
    )
    .addOption(
      new Option("--staged", "report only what the staged changes bring").conflicts([
        "fix",
        "history",
      ]),
    )
    .option("--history", "ask git for names in docs that were renamed or removed")
    .option("--hints", "print hints too")
    .option("--no-lints", "report only what Zig refuses")
    .option("--deny-warnings", "exit with 1 on warnings too")
    .addOption(zigLibDirOption())
    .action((paths: string[], flags: CheckFlags, command: Command) => {
      if (flags.fix && paths.includes("-") && paths.length > 1) {
        command.error("error: --fix prints the fixed standard input, so - must be the only path");
      }
      if (flags.since === undefined && !flags.staged) return check(paths, flags);
      if (paths.includes("-")) command.error("error: standard input is no part of a change");
      return checkChange(paths, flags);
    });
}

/** An unset variable gives an empty one, and git would take a leading dash for an option. */
function parseRevision(value: string): string {
  if (/^[^-]/.test(value)) return value;
  throw new InvalidArgumentError("It must name a commit, as origin/main or HEAD^1 does.");
}
