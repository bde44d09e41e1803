import { InvalidArgumentError, Option, type Command } from "commander";
import { doc, type DocFlags } from "../doc/doc";
import { addSiteOptions, refuseIdleOptions, site } from "../doc/site";
import { excludeOption } from "../exclude-option";
import { addOpposites, applyOptions, projectOptionsFor } from "../project-options";
import { zigLibDirOption } from "../workspace";

export function addDocCommand(program: Command): void {
  const command = program
    .command("doc")
    .description("generate docs as Markdown, JSON or a site")
    .argument(
      "[paths...]",
      "files, folders, or - for standard input; a site and --follow need none",
    )
    .option(
      "-o, --output <path>",
      "a file, or a folder for a page per file (default: standard output)",
    )
    .option("--check", "write nothing; show how the output differs, and exit with 1 if it does")
    .option("-p, --include-private", "include declarations that are not pub")
    .option("--no-source", "signatures only: no values and no doctests")
    .option("--individual-headings", "give each declaration a heading, rendered docs and links")
    .addOption(
      new Option("-f, --format <format>", "what to write")
        .choices(["markdown", "json", "html"])
        .default("markdown"),
    )
    .option("--header-level <n>", "the level of a page's first heading", parseHeaderLevel, 1)
    .option("-r, --recursive", "include the folders below a folder")
    .addOption(excludeOption())
    .option("--follow", "include every file that public declarations lead to")
    .option(
      "--name <name>",
      "the module's name in public paths (default: from build.zig)",
      parseName,
    )
    .addOption(zigLibDirOption())
    .action((named: string[], flags: DocFlags) => {
      const paths = withProjectOptions(command, named);
      const isHtml = command.getOptionValue("format") === "html";
      if (paths.length === 0 && !isHtml && !flags.follow)
        command.error("error: missing required argument 'paths'");
      refuseIdleOptions(command, isHtml);
      if (flags.check && flags.output === undefined)
        command.error("error: --check needs --output, to know what to compare with");
      if (flags.output === "") command.error("error: --output needs a path");
      return (isHtml ? site : doc)(paths, flags);
    });
  addSiteOptions(command);
  addOpposites(command, [
    "--source",
    "--no-include-private",
    "--no-individual-headings",
    "--no-recursive",
    "--no-follow",
  ]);
}

function withProjectOptions(command: Command, named: readonly string[]): string[] {
  const options = projectOptionsFor(named).doc;
  const flag = <T>(name: string): T | undefined =>
    command.getOptionValueSource(name) === "cli" ? (command.getOptionValue(name) as T) : undefined;
  const impliedBy = (output = ""): string | undefined =>
    /\.json$/i.test(output) ? "json" : undefined;
  const usual = options.format ?? impliedBy(options.output) ?? "markdown";
  const format = flag<string>("format") ?? impliedBy(flag("output")) ?? usual;
  const isWhole = format === "html" || (flag<boolean>("follow") ?? options.follow) === true;
  return applyOptions(command, named, {
    ...options,
    format,
    // Another format would land among the files of the usual one.
    output: format === usual ? options.output : undefined,
    // One file of a module is not that module.
    name: isWhole || named.length === 0 ? options.name : undefined,
  });
}

function parseName(value: string): string {
  if (value.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return value;
}

function parseHeaderLevel(value: string): number {
  if (!/^[1-6]$/.test(value)) throw new InvalidArgumentError("It must be a number from 1 to 6.");
  return Number(value);
}
