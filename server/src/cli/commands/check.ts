import { Option, type Command } from "commander";
import { check, type CheckFlags } from "../check/check";
import { formats } from "../check/formats";
import { zigLibDirOption } from "../workspace";

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("report doc comments that Zig refuses, and what the lints find")
    .argument("[paths...]", "files, folders, or - for standard input (default: .)")
    .addOption(
      new Option("--format <format>", "how to print").choices(Object.keys(formats)).default("text"),
    )
    .option("--fix", "apply the fixes that lose no text; with -, print the fixed source")
    .option("--history", "ask git for names in docs that were renamed or removed")
    .option("--hints", "print hints too")
    .option("--no-lints", "report only what Zig refuses")
    .option("--deny-warnings", "exit with 1 on warnings too")
    .addOption(zigLibDirOption())
    .action((paths: string[], flags: CheckFlags, command: Command) => {
      if (flags.fix && paths.includes("-") && paths.length > 1) {
        command.error("error: --fix prints the fixed standard input, so - must be the only path");
      }
      return check(paths, flags);
    });
}
