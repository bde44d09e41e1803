import { Option, type Command } from "commander";
import { join, resolve } from "node:path";
import { lookUp } from "../../api/look-up";
import { fileOfName } from "../../api/look-up/find";
import { sourceTextOf } from "../../api/source-text";
import { renderPlainText } from "../../comments/doc-comment";
import { SEPARATOR, showText } from "../../generate/look-up/show";
import { builtinJson, builtinText } from "../../generate/look-up/show-builtin";
import { shortJson, showJson } from "../../generate/look-up/show-json";
import { markdownStyle, type ShowStyle } from "../../generate/look-up/style";
import { shownPath } from "../../generate/paths";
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
  readonly short?: boolean;
  readonly source?: boolean;
}

/** Text, or data for JSON. None if it was not found; that is reported, and sets the exit code. */
type Shown = string | object | undefined;

const MAX_SUGGESTIONS = 5;
const MAX_WIDTH = 100;
const ITEM_MARGIN = 6;

export function addShowCommand(program: Command): void {
  program
    .command("show")
    .description("print the docs of declarations")
    .argument(
      "<names...>",
      "such as std.mem.eql, mem.eql, @intCast, src/root.zig:Parser.init or src/root.zig:12:8",
    )
    .addOption(new Option("--short", "one line for each member").conflicts("source"))
    .option("--source", "print the declaration's code")
    .addOption(
      new Option("-f, --format <format>", "how to print")
        .choices(["text", "markdown", "json"])
        .default("text"),
    )
    .addOption(zigLibDirOption())
    .action(show);
}

async function show(names: string[], flags: ShowFlags): Promise<void> {
  const workspace = createWorkspace(flags);
  const shown: Shown[] = [];
  for (const name of names) {
    const isBuiltin = /^@\w*$/.test(name);
    shown.push(await (isBuiltin ? showBuiltin : showDeclaration)(workspace, name, flags));
  }
  const found = shown.filter((each) => each !== undefined);
  if (flags.format === "json" && names.length > 1)
    await print(
      `${safeJson(
        shown.map((each) => each ?? null),
        2,
      )}\n`,
    );
  else if (found.length > 0)
    await print(
      `${flags.format === "json" ? safeJson(found[0], 2) : (found as string[]).join(SEPARATOR)}\n`,
    );
}

async function showDeclaration(
  workspace: Workspace,
  name: string,
  flags: ShowFlags,
): Promise<Shown> {
  const folder = resolve(".");
  const file = fileOfName(name);
  if (file !== undefined && !(await isReadable(workspace, file))) return undefined;
  const showPath = (path: string): string => shownPath(folder, path);
  const {
    shown,
    miss,
    near = [],
  } = await workspace.answer(() => {
    const found = lookUp(workspace, name, folder);
    if (found.meanings === undefined) return { miss: found.miss, near: found.suggestions() };
    const { meanings, path } = found;
    const { account } = meanings[0]!;
    if (flags.format === "json") {
      const entry = showJson(meanings, { source: true, showPath });
      if (flags.source) return { shown: { ...entry, source: sourceTextOf(account) } };
      return { shown: flags.short ? shortJson(entry) : entry };
    }
    const style = styleFor(flags.format, account.declaration.env.top);
    const text = showText(
      meanings,
      style,
      showPath,
      flags.source ? "source" : flags.short ? "short" : "full",
    );
    return { shown: path ? `${style.code(path)}\n\n${text}` : text };
  });
  if (miss === undefined) return shown;
  const { problem } = /^std\b/.test(name)
    ? await workspace.modules.stdStatus(join(folder, "build.zig"))
    : {};
  return missed(problem ?? miss, problem ? [] : near);
}

async function isReadable(workspace: Workspace, file: string): Promise<boolean> {
  let isRead = false;
  const sources = [{ name: file, path: resolve(file), isStandardInput: false }];
  await forEachSource(workspace, sources, "Reading", (source, read) => {
    isRead = !refuses(source, read);
    if (isRead) workspace.files.pin(read);
  });
  return isRead;
}

async function showBuiltin(
  workspace: Workspace,
  name: string,
  { format }: ShowFlags,
): Promise<Shown> {
  const release = await workspace.answer(() =>
    workspace.modules.releases.ofStd(resolve("build.zig")),
  );
  const builtin = builtinFunction(name, release?.version);
  if (builtin === undefined)
    return missed(
      `there is no builtin named ${name}`,
      nearNames(name, builtinNames(), MAX_SUGGESTIONS),
    );
  return format === "json"
    ? builtinJson(builtin)
    : builtinText(builtin, styleFor(format, Environment.of(workspace)));
}

function missed(message: string, near: readonly string[]): undefined {
  complain(near.length > 0 ? `${message}. Did you mean ${near.join(", ")}?` : message);
  exitWith(ExitCode.problemsFound);
  return undefined;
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
    joined: (parts) => parts.join("\n"),
    docs: (comment) => renderPlainText(comment, { ...styles, width }),
  };
}
