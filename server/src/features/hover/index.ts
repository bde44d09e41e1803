// The hover: what the cursor is on, laid out from its account in api/. It works out nothing about a
// declaration for itself, and reads files only through the workspace.

import { PageFile } from "../../comments/page/page-file";
import { resolveByCallers } from "../../resolve/evaluate/callers";
import { Environment } from "../../resolve/evaluate/environment";
import { docBlockAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import type { Workspace } from "../../workspace/workspace";
import { subjectAt } from "../subject";
import { writeCompanion } from "./companion";
import { writeFull } from "./full";
import { thisHost } from "./host";
import type { BuildTarget } from "../../resolve/evaluate/target";
import { errorsOfTry } from "./inferred-errors";
import { noteInCode, noteInDocs } from "./language";
import type { Page } from "./page";
import { markdownStyle, plainStyle, unlinkedStyle, type Style } from "./styles";
import { candidatesOf } from "./variants";

export interface HoverOptions {
  readonly format: "markdown" | "plaintext";
  /** Outside doc comments, show only what ZLS does not. */
  readonly companion: boolean;
  /** ZLS's text for the same place, which tells a companion what is missing. */
  readonly zlsHover?: string;
  /** False leaves the links to files out of Markdown. */
  readonly linksFiles?: boolean;
  /** Whose variant comes first. The default is this machine. */
  readonly host?: BuildTarget;
}

export interface Hover extends Span {
  readonly text: string;
}

export function hoverAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
  options: HoverOptions,
): Hover | undefined {
  if (file.refusal) return undefined;
  const env = Environment.of(workspace);
  const host = options.host ?? thisHost();
  const page: Page = { style: styleFor(options, env), reader: file, host, env };
  const block = docBlockAt(file, offset);
  if (block === undefined && file instanceof PageFile) return undefined;
  const isCompanion = options.companion && !block;
  const subject =
    subjectAt(file, offset, env) ?? (block ? undefined : resolveByCallers(file, offset, env));
  if (subject === undefined) {
    if (block) return noteInDocs(block, offset, page);
    return errorsOfTry(offset, page) ?? (isCompanion ? undefined : noteInCode(offset, page));
  }
  const candidates = candidatesOf(subject.declarations, page);
  const text = isCompanion
    ? writeCompanion(candidates[0]!, page, options.zlsHover)
    : writeFull(candidates, page);
  return text ? { start: subject.start, end: subject.end, text } : undefined;
}

function styleFor({ format, linksFiles }: HoverOptions, env: Environment): Style {
  if (format === "plaintext") return plainStyle;
  return linksFiles === false ? unlinkedStyle : markdownStyle(env);
}
