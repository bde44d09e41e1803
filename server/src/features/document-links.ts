import { isSafeTarget, links } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";

export interface DocumentLink extends Span {
  readonly url: string;
}

const SCHEME = /(?:https?|ftp):\/\/|mailto:/i;

/** The web and mail addresses in a file's doc comments. */
export function documentLinks(file: SourceFile): DocumentLink[] {
  return file.docBlocks.flatMap((block) => {
    if (!SCHEME.test(file.text.slice(block.start, block.end))) return [];
    const offsets = new DocOffsets(block);
    return links(parseDocs(block))
      .filter(({ target }) => target.search(SCHEME) === 0 && isSafeTarget(target))
      .map(({ target, targetRange }) => ({ ...offsets.toFileSpan(targetRange), url: target }));
  });
}
