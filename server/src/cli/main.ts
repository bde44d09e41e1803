import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { TooLarge } from "../api/allowance";
import { addCheckCommand } from "./commands/check";
import { addCommentsCommand } from "./commands/comments";
import { addCoverageCommand } from "./commands/coverage";
import { addDocCommand } from "./commands/doc";
import { addSearchCommand } from "./commands/search";
import { addShowCommand } from "./commands/show";
import { refuseTooLarge } from "./doc/limits";
import { ExitCode, exitWith } from "./exit-codes";
import { failInternally, guardOutput, safeLines } from "./terminal";

const serverHelp = `
Language server:
  zig-doc-lsp --stdio [options]
    --node-ipc                 talk over Node's IPC channel, in place of --stdio
    --clientProcessId <pid>    exit when that process is gone
    --zig-lib-dir <folder>     Zig's lib folder, unless a setting names one
    --zls <program>            start ZLS and stand in front of it, as one server
    -- <argument>...           the arguments for ZLS

Exit codes: 0 success, 1 problems found, 2 a source does not parse,
3 a file could not be read or written, 4 bad arguments.`;

export async function run(args: readonly string[]): Promise<void> {
  guardOutput();
  const program = createProgram();
  try {
    if (args.length === 0) program.outputHelp();
    else await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof TooLarge) refuseTooLarge(error);
    else if (!(error instanceof CommanderError)) failInternally(error);
    else if (error.exitCode !== 0) exitWith(ExitCode.badArguments);
  }
}

/** A command is added with `program.command(…)`, so that it inherits the handling of errors. */
export function createProgram(): Command {
  const program = new Command("zig-doc-lsp")
    .description("Checks and shows Zig's doc comments, on the command line or in an editor.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print help")
    .helpCommand(false)
    .addHelpText("after", serverHelp)
    .showHelpAfterError("Add --help for usage.")
    .configureOutput({ outputError: (message, write) => write(safeLines(message)) })
    .exitOverride();
  addCheckCommand(program);
  addDocCommand(program);
  addShowCommand(program);
  addSearchCommand(program);
  addCoverageCommand(program);
  addCommentsCommand(program);
  return program;
}
