import { Option, type Command } from "commander";
import { join, resolve } from "node:path";
import { renderPlainText } from "../../comments/doc-comment";
import { markdownStyle, type Style } from "../../features/hover/styles";
import { fileOfName, findByName } from "../../generate/look-up/find";
import { showJson, showText } from "../../generate/look-up/show";
import { shownPath } from "../../generate/paths";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { ExitCode, exitWith } from "../exit-codes";
import { forEachSource, refuses } from "../sources";
import { colorsFor, complain, print, safeJson, safeLines, safeText } from "../terminal";
import { createWorkspace, zigLibDirOption, type WorkspaceFlags } from "../workspace";

interface ShowFlags extends WorkspaceFlags {
  readonly format: "text" | "markdown" | "json";
}

const MAX_WIDTH = 100;
const ITEM_MARGIN = 6;

export function addShowCommand(program: Command): void {
  program
    .command("show")
    .description("print the docs of one declaration")
    .argument("<name>", "such as std.mem.eql, src/root.zig:Parser.init, or a name in the project")
    .addOption(
      new Option("-f, --format <format>", "how to print")
        .choices(["text", "markdown", "json"])
        .default("text"),
    )
    .addOption(zigLibDirOption())
    .action(show);
}

async function show(name: string, flags: ShowFlags): Promise<void> {
  const workspace = createWorkspace(flags);
  const folder = resolve(".");
  const file = fileOfName(name);
  const sources =
    file === undefined ? [] : [{ name: file, path: resolve(file), isStandardInput: false }];
  await forEachSource(workspace, sources, "Reading", (source, read) => {
    if (!refuses(source, read)) workspace.files.pin(read);
  });
  if (process.exitCode) return;

  const outcome = await workspace.answer(() => {
    const found = findByName(workspace, name, folder);
    return found.declaration ? written(found.declaration, flags.format, folder) : found;
  });
  if (typeof outcome === "string") return print(`${outcome}\n`);
  const { problem } = /^std\b/.test(name)
    ? await workspace.modules.stdStatus(join(folder, "build.zig"))
    : {};
  const advice = outcome.near.length > 0 ? `. Did you mean ${outcome.near.join(", ")}?` : "";
  complain(problem ?? outcome.miss + advice);
  exitWith(ExitCode.problemsFound);
}

function written(declaration: Declaration, format: ShowFlags["format"], folder: string): string {
  const showPath = (path: string): string => shownPath(folder, path);
  const options = { source: true, showPath };
  if (format === "json") return safeJson(showJson(declaration, options), 2);
  const style = format === "text" ? terminalStyle() : markdownStyle(declaration.env);
  return showText(declaration, { ...style, isUncapped: true }, options);
}

function terminalStyle(): Style {
  const { bold, italic, cyan, underline } = colorsFor(process.stdout);
  const width = Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH) - ITEM_MARGIN;
  const styles = { bold, italic, code: cyan, heading: bold, link: underline };
  return {
    rule: "---",
    title: (text) => bold(`${text}:`),
    code: (text) => cyan(safeText(text)),
    codeBlock: (text) => safeLines(text),
    item: (label, text) =>
      `  ${label}${text && `\n${text.replace(/^(?=.)/gm, " ".repeat(ITEM_MARGIN))}`}`,
    link: (label) => label,
    docs: (comment) => renderPlainText(comment, { ...styles, width }),
    reference: () => undefined,
  };
}
