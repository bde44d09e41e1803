import { indentationAt, lineEnd, lineStart } from "../syntax/lines";
import type { SourceFile } from "../syntax/source-file";
import type { TextEdit } from "../syntax/span";

const DOC_LINE = /^([ \t]*(?:\/\/\/(?!\/)|\/\/!))( *)/;

/** After Enter in a doc comment, starts the new line as the one above. `offset` is on the new line. */
export function continueComment({ text }: SourceFile, offset: number): TextEdit | undefined {
  const start = lineStart(text, offset);
  if (text[start - 1] !== "\n") return undefined;
  const [, marker, margin] = DOC_LINE.exec(text.slice(lineStart(text, start - 1), start)) ?? [];
  const end = start + indentationAt(text, start).length;
  // The editor may have continued the comment itself.
  if (marker === undefined || text.slice(end, lineEnd(text, end)).startsWith("//"))
    return undefined;
  return { start, end, text: marker + (margin || " ") };
}
