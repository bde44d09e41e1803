// Between the core's offsets and the protocol's positions.

import {
  ErrorCodes,
  ResponseError,
  type Position,
  type Range,
  type TextEdit as LspTextEdit,
} from "vscode-languageserver/node";
import type { SourceFile } from "../syntax/source-file";
import type { Span, TextEdit } from "../syntax/span";
import { offsetAt, positionAt } from "../workspace/files/positions";

export function rangeOf(file: SourceFile, span: Span): Range {
  return { start: positionAt(file, span.start), end: positionAt(file, span.end) };
}

export function editsOf(file: SourceFile, edits: readonly TextEdit[]): LspTextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(file, edit), newText: edit.text }));
}

/** A position past the end of its line, or of the file, means that end. */
export function offsetOf(file: SourceFile, position: Position | undefined): number {
  if (!Number.isInteger(position?.line) || !Number.isInteger(position?.character)) {
    throw new ResponseError(ErrorCodes.InvalidParams, "A position needs a line and a character.");
  }
  return offsetAt(file, position!);
}

export function spanOf(file: SourceFile, range: Range | undefined): Span {
  const offsets = [offsetOf(file, range?.start), offsetOf(file, range?.end)];
  return { start: Math.min(...offsets), end: Math.max(...offsets) };
}
