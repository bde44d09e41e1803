// Which comments speak for a declaration, and whether they deprecate it.

import { mentionsDeprecation, type Deprecation } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import { docsOfChain, ownDocsOf } from "../resolve/documentation";
import { identityOf, type Declaration } from "../resolve/evaluate/declaration";
import { referenceTarget } from "../mentions";
import { DocBlock } from "../syntax/outline";

export function deprecationIn(block: DocBlock): Deprecation | undefined {
  const isMentioned = mentionsDeprecation(block.file.text.slice(block.start, block.end));
  return isMentioned ? parseDocs(block).deprecation : undefined;
}

/**
 * The docs along a chain of aliases. An alias is as deprecated as its target, unless it has docs of
 * its own or is the replacement: then the target's deprecation is left out.
 */
export function docsAlong(chain: readonly Declaration[]): DocBlock[] {
  const blocks = docsOfChain(chain);
  if (chain.length === 1 || blocks.length === 0) return blocks;
  return blocks.flatMap((block) => {
    const deprecation = deprecationIn(block);
    if (deprecation === undefined) return block;
    const index = chain.findIndex((link) => ownDocsOf(link).includes(block));
    const aliases = chain.slice(0, Math.max(index, 0));
    const path = aliases.length > 0 ? deprecation.replacement?.path : undefined;
    const successor = path && referenceTarget(block, path, chain[index]!.env);
    const isAboutAnother = aliases.some(
      (alias) =>
        ownDocsOf(alias).length > 0 || (successor && identityOf(alias) === identityOf(successor)),
    );
    return isAboutAnother ? withoutDeprecation(block) : block;
  });
}

/** The comment less its text from the sentence that deprecates to the end of that paragraph, if any is left. */
export function withoutDeprecation(block: DocBlock): DocBlock[] {
  if (deprecationIn(block) === undefined) return [block];
  const { text, blocks } = parseDocs(block);
  const word = text.search(/deprecated/i);
  const paragraph = blocks.find(({ end }) => word < end)!;
  const before = text.slice(paragraph.start, word);
  const sentence = before.length - /(?:[^.!?\n]|[.!?](?!\s))*$/.exec(before)![0].length;
  const cut = new DocOffsets(block).toFileSpan({
    start: paragraph.start + sentence,
    end: paragraph.end,
  });
  const hasWords = (start: number, end: number): boolean =>
    /\S/.test(block.file.text.slice(start + block.marker.length, end));
  const lines = block.lines.flatMap(({ start, end }) => {
    if (end < cut.start || start >= cut.end) return { start, end };
    return start < cut.start && hasWords(start, cut.start) ? { start, end: cut.start } : [];
  });
  if (!lines.some(({ start, end }) => hasWords(start, end))) return [];
  const rest = new DocBlock(
    { file: block.file, start: 0 },
    lines.flatMap(({ start, end }) => [start, end]),
  );
  rest.owner = block.owner;
  return [rest];
}
