import { textOfDocs } from "../../comments/doc-text";
import { aliasChain, aliasForks } from "../../resolve/aliases";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { docsOf } from "../../resolve/documentation";
import { Environment } from "../../resolve/evaluate/environment";
import { docBlockAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import type { Workspace } from "../../workspace/workspace";
import { subjectAt } from "../subject";
import { cardOf } from "./card";
import { signatureOfChain } from "./signatures";
import { writeAdditions, writeCard } from "./layout";
import { markdownStyle, plainStyle } from "./styles";

export interface HoverOptions {
  readonly format: "markdown" | "plaintext";
  /** Outside doc comments, show only what ZLS does not. */
  readonly companion: boolean;
}

export interface Hover extends Span {
  readonly text: string;
}

/** A name can mean another declaration on each target; most of those say the same. */
const MAX_SHOWN = 4;

export function hoverAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
  options: HoverOptions,
): Hover | undefined {
  const env = Environment.of(workspace);
  const subject = subjectAt(file, offset, env);
  if (subject === undefined) return undefined;
  const style = options.format === "markdown" ? markdownStyle(env) : plainStyle;
  const write = options.companion && !docBlockAt(file, offset) ? writeAdditions : writeCard;
  const texts = distinct(subject.declarations)
    .map((declaration) => write(cardOf(declaration, file), style))
    .filter((text) => text !== "");
  if (texts.length === 0) return undefined;
  return {
    start: subject.start,
    end: subject.end,
    text: [...new Set(texts)].join(`\n\n${style.rule}\n\n`),
  };
}

/** The few candidates that have something different to say. */
function distinct(declarations: readonly Declaration[]): Declaration[] {
  const candidates = declarations.flatMap((each) => [each, ...documentedForks(each)]);
  if (candidates.length === 1) return candidates;
  const byContent = new Map<string, Declaration>();
  for (const each of candidates) {
    const key = [signatureOfChain(aliasChain(each)), ...docsOf(each).map(textOfDocs)].join("\n");
    if (!byContent.has(key)) byContent.set(key, each);
  }
  const all = [...byContent.values()];
  const documented = all.length > MAX_SHOWN ? all.filter(isDocumented) : [];
  return (documented.length > 0 ? documented : all).slice(0, MAX_SHOWN);
}

/** None if most have no docs: the one odd target that has some would pass for the rule. */
function documentedForks(declaration: Declaration): Declaration[] {
  const forks = aliasForks(declaration);
  const documented = forks.filter(isDocumented);
  return documented.length * 3 >= forks.length ? documented : [];
}

function isDocumented(declaration: Declaration): boolean {
  return docsOf(declaration).length > 0;
}
