// From what a caller passes to what the core takes.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { RULES } from "../lints/rules";
import { withoutMargin } from "../generate/json/comments";
import type { JsonOptions } from "../generate/json/describe";
import { parseFaultOf } from "../generate/parse-fault";
import { shownPath } from "../generate/paths";
import { isPagePath, sourceFileOf } from "../comments/page/page-file";
import type { SourceFile } from "../syntax/source-file";
import { decodeFile } from "../workspace/files/encoding";
import { causeOf } from "../workspace/files/failures";
import { stdDirOf } from "../workspace/imports/std-finder";
import { Workspace } from "../workspace/workspace";
import type { Source, StdOptions } from "./options";

const MARKER = /^[ \t]*\/\/[/!]/;

/** Calls share no files, so none can see another's text. */
export function workspaceFor({ zigLibDir }: StdOptions): Workspace {
  const zigLibPath = zigLibDir === undefined ? undefined : resolve(zigLibDir);
  if (zigLibPath !== undefined && !stdDirOf(zigLibPath, existsSync))
    throw new Error(`zigLibDir ${zigLibDir} does not hold std/std.zig`);
  const settings = { zigLibPath };
  return new Workspace({ rules: RULES, settingsFor: () => settings });
}

export async function askAbout<T>(
  source: Source,
  options: StdOptions,
  question: (workspace: Workspace, file: SourceFile, name: string) => T,
): Promise<T> {
  if (typeof source !== "string" && typeof source?.text !== "string")
    throw new TypeError("a source is a path, or an object with a text");
  const workspace = workspaceFor(options);
  const name = typeof source === "string" ? source : (source.path ?? "source.zig");
  const file = sourceFileOf(
    resolve(name),
    typeof source === "string" ? read(workspace, name) : source.text,
  );
  workspace.files.pin(file);
  return workspace.answer(() => question(workspace, file, name));
}

export function parsed(file: SourceFile, name: string): SourceFile {
  if (isPagePath(file.path)) throw new SyntaxError(`${name} is Markdown, not Zig`);
  const fault = parseFaultOf(file, name);
  if (fault !== undefined) throw new SyntaxError(fault);
  return file;
}

export function jsonOptions(): JsonOptions {
  return { source: true, showPath: (path) => shownPath(resolve("."), path) };
}

export function withoutMarkers(comment: string): string {
  if (typeof comment !== "string") throw new TypeError("a comment is a string");
  const lines = comment.split(/\r?\n/);
  const written = lines.filter((line) => line.trim() !== "");
  const bare = written.every((line) => MARKER.test(line))
    ? written.map((line) => line.replace(MARKER, ""))
    : lines;
  return withoutMargin(bare.join("\n"));
}

function read(workspace: Workspace, name: string): string {
  try {
    return decodeFile(name, workspace.fileSystem.read(resolve(name)));
  } catch (cause) {
    throw new Error(`cannot read ${name}: ${causeOf(cause)}`, { cause });
  }
}
