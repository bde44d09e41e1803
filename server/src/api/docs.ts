// Which comments speak for a declaration.

import { DocOffsets, parseDocs } from "../comments/doc-text";
import { docsOfChain, ownDocsOf } from "../resolve/documentation";
import type { Declaration } from "../resolve/evaluate/declaration";
import { DocBlock } from "../syntax/outline";
import { deprecationAlong, deprecationIn } from "./deprecation";

/** The docs along a chain of aliases, less any deprecation that does not hold for the first name. */
export function docsAlong(chain: readonly Declaration[]): DocBlock[] {
  const blocks = docsOfChain(chain);
  if (chain.length === 1 || !blocks.some(deprecationIn)) return blocks;
  const deprecated = deprecationAlong(chain);
  const holding = deprecated ? ownDocsOf(deprecated.declaration) : [];
  return blocks.flatMap((block) => (holding.includes(block) ? block : withoutDeprecation(block)));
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
