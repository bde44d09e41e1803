import { Option, type Command } from "commander";
import { join, resolve } from "node:path";
import { meaningsOf } from "../../api/meanings";
import { renderPlainText } from "../../comments/doc-comment";
import { fileOfName, findByName } from "../../api/look-up/find";
import { showText } from "../../generate/look-up/show";
import { builtinJson, builtinText } from "../../generate/look-up/show-builtin";
import { showJson } from "../../generate/look-up/show-json";
import { markdownStyle, type ShowStyle } from "../../generate/look-up/style";
import { shownPath } from "../../generate/paths";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import { builtinFunction, builtinNames } from "../../syntax/builtins";
import { nearNames } from "../../workspace/config/nearest-name";
import type { Workspace } from "../../workspace/workspace";
import { ExitCode, exitWith } from "../exit-codes";
import { forEachSource, refuses } from "../sources";
import { colorsFor, complain, print, safeJson, safeLines, safeText } from "../terminal";
import { createWorkspace, zigLibDirOption, type WorkspaceFlags } from "../workspace";

interface ShowFlags extends WorkspaceFlags {
  readonly format: "text" | "markdown" | "json";
}

const MAX_SUGGESTIONS = 5;
const MAX_WIDTH = 100;
const ITEM_MARGIN = 6;

export function addShowCommand(program: Command): void {
  program
    .command("show")
    .description("print the docs of one declaration")
    .argument(
      "<name>",
      "such as std.mem.eql, @intCast, src/root.zig:Parser.init, or a name in the project",
    )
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
  if (/^@\w*$/.test(name)) return showBuiltin(workspace, name, flags.format);
  const file = fileOfName(name);
  const sources =
    file === undefined ? [] : [{ name: file, path: resolve(file), isStandardInput: false }];
  await forEachSource(workspace, sources, "Reading", (source, read) => {
    if (!refuses(source, read)) workspace.files.pin(read);
  });
  if (process.exitCode) return;

  const outcome = await workspace.answer(() => {
    const found = findByName(workspace, name, folder);
    return found.declaration
      ? written(found.steps, flags.format, folder)
      : { miss: found.miss, near: found.suggestions() };
  });
  if (typeof outcome === "string") return print(`${outcome}\n`);
  const { problem } = /^std\b/.test(name)
    ? await workspace.modules.stdStatus(join(folder, "build.zig"))
    : {};
  const advice = outcome.near.length > 0 ? `. Did you mean ${outcome.near.join(", ")}?` : "";
  complain(problem ?? outcome.miss + advice);
  exitWith(ExitCode.problemsFound);
}

async function showBuiltin(
  workspace: Workspace,
  name: string,
  format: ShowFlags["format"],
): Promise<void> {
  const release = await workspace.answer(() =>
    workspace.modules.releases.ofStd(resolve("build.zig")),
  );
  const builtin = builtinFunction(name, release?.version);
  if (builtin === undefined) {
    const near = nearNames(name, builtinNames(), MAX_SUGGESTIONS);
    complain(
      `there is no builtin named ${name}${near.length > 0 ? `. Did you mean ${near.join(", ")}?` : ""}`,
    );
    return exitWith(ExitCode.problemsFound);
  }
  const text =
    format === "json"
      ? safeJson(builtinJson(builtin), 2)
      : builtinText(builtin, styleFor(format, Environment.of(workspace)));
  return print(`${text}\n`);
}

function written(
  steps: readonly Declaration[],
  format: ShowFlags["format"],
  folder: string,
): string {
  const showPath = (path: string): string => shownPath(folder, path);
  const meanings = meaningsOf(steps);
  if (format === "json") return safeJson(showJson(meanings, { source: true, showPath }), 2);
  return showText(meanings, styleFor(format, steps[0]!.env.top), showPath);
}

function styleFor(format: ShowFlags["format"], env: Environment): ShowStyle {
  return format === "text" ? terminalStyle() : markdownStyle(env);
}

function terminalStyle(): ShowStyle {
  const { bold, italic, cyan, underline } = colorsFor(process.stdout);
  const width = Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH) - ITEM_MARGIN;
  const styles = { bold, italic, code: cyan, heading: bold, link: underline };
  return {
    title: (text) => bold(`${safeText(text)}:`),
    code: (text) => cyan(safeText(text)),
    codeBlock: (text) => safeLines(text),
    item: (label, text) =>
      `  ${label}${text && `\n${text.replace(/^(?=.)/gm, " ".repeat(ITEM_MARGIN))}`}`,
    docs: (comment) => renderPlainText(comment, { ...styles, width }),
  };
}
