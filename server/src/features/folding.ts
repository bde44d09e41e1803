import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";

/** The doc comments of more than one line. */
export function foldableDocs(file: SourceFile): Span[] {
  return file.docBlocks.filter((block) => block.lines.length > 1);
}
