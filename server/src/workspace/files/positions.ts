// The one place where offsets become lines and columns.

import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { isAbsolute } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";

/** Zero-based, with UTF-16 columns. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

const MAX_COUNTED_LENGTH = 1 << 18;

const documents = new WeakMap<SourceFile, { version: number; document: TextDocument }>();

export function positionAt(file: SourceFile, offset: number): Position {
  const position = documentOf(file).positionAt(offset);
  // Editors drop a byte order mark as they load a file, so it is no column.
  const skipsMark = position.line === 0 && offset > 0 && !file.isOpen && file.text[0] === "\ufeff";
  return skipsMark ? { line: 0, character: position.character - 1 } : position;
}

/** As reports give it: from 1, and with the end just past the last character. */
export function rangeOfSpan(
  file: SourceFile,
  span: Span,
): Record<"line" | "column" | "endLine" | "endColumn", number> {
  const [start, end] = [positionAt(file, span.start), positionAt(file, span.end)];
  return {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

/** For an open file. A position that does not exist means the nearest one that does. */
export function offsetAt(file: SourceFile, position: Position): number {
  return documentOf(file).offsetAt(position);
}

/** Lends `file` the line index of a document with the same text, which saves building another. */
export function shareDocument(file: SourceFile, document: TextDocument): void {
  documents.set(file, { version: file.version, document });
}

/** A link that editors open at the line of `offset`; none for a document that is not on disk. */
export function linkTo(file: SourceFile, offset: number): string | undefined {
  if (!isAbsolute(file.path)) return undefined;
  return `${URI.file(file.path).toString()}#L${lineOf(file, offset) + 1}`;
}

/** A hover links to many files once. Counting is much quicker than building an index for each. */
function lineOf(file: SourceFile, offset: number): number {
  const { text } = file;
  const isIndexed = documents.get(file)?.version === file.version;
  if (isIndexed || offset > MAX_COUNTED_LENGTH || text.includes("\r"))
    return positionAt(file, offset).line;
  let line = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function documentOf(file: SourceFile): TextDocument {
  if (documents.get(file)?.version !== file.version) {
    shareDocument(file, TextDocument.create(file.path, "zig", 0, file.text));
  }
  return documents.get(file)!.document;
}
