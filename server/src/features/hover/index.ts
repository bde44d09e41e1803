import { textOfDocs } from "../../comments/doc-text";
import { Environment } from "../../resolve/environment";
import { docBlockAt } from "../../syntax/navigation";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import type { Workspace } from "../../workspace/workspace";
import { subjectAt } from "../subject";
import { cardOf, type Card } from "./card";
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
const MAX_EXAMINED = 16;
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
  const cards = distinct(
    subject.declarations.slice(0, MAX_EXAMINED).map((each) => cardOf(each, file)),
  );
  const texts = cards
    .slice(0, MAX_SHOWN)
    .map((card) => write(card, style))
    .filter((text) => text !== "");
  if (texts.length === 0) return undefined;
  return {
    start: subject.start,
    end: subject.end,
    text: [...new Set(texts)].join(`\n\n${style.rule}\n\n`),
  };
}

/** Those with docs first. */
function distinct(cards: Card[]): Card[] {
  if (cards.length === 1) return cards;
  const byContent = new Map<string, Card>();
  for (const card of cards) {
    const key = [card.signature, ...card.docs.map(textOfDocs)].join("\n");
    if (!byContent.has(key)) byContent.set(key, card);
  }
  return [...byContent.values()].sort(
    (a, b) => Math.sign(b.docs.length) - Math.sign(a.docs.length),
  );
}
