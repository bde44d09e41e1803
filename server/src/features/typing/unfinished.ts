// What is too early to warn of, since the writer is still at it.

import { allBlocks, codeSpans } from "../../comments/doc-comment";
import { DocOffsets, parseDocs } from "../../comments/doc-text";
import { lineEnd, lineStart } from "../../syntax/lines";
import { docBlockAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import type { Diagnostic } from "../../lints/diagnostic";

/** Leaves out the lints of the code span, the unclosed fence or the line of an example that is being typed at `cursor`. */
export function withoutUnfinished(
  file: SourceFile,
  cursor: number,
  lints: readonly Diagnostic[],
): readonly Diagnostic[] {
  const docs = lints.length === 0 || file.refusal ? undefined : docBlockAt(file, cursor);
  if (docs === undefined || !lints.some((lint) => overlaps(lint, docs))) return lints;
  const offsets = new DocOffsets(docs);
  const at = offsets.toText(cursor);
  if (at === undefined) return lints;
  const comment = parseDocs(docs);
  const block = allBlocks(comment).findLast(({ start }) => start <= at);
  if (block === undefined) return lints;
  const isUnpaired = (lint: Diagnostic): boolean =>
    lint.code === "unclosed-code" && overlaps(lint, offsets.toFileSpan(block));
  if (block.kind === "code-block") {
    const line = { start: lineStart(file.text, cursor), end: lineEnd(file.text, cursor) };
    const isHalfTyped = (lint: Diagnostic): boolean =>
      lint.code === "broken-example" && overlaps(lint, line);
    return lints.filter((lint) => !isUnpaired(lint) && !isHalfTyped(lint));
  }

  const code = codeSpans({ blocks: [block] }).find(
    ({ start, end, closed }) =>
      start < at && (closed ? at < end : lineStart(comment.text, at) <= start),
  );
  if (code === undefined) return lints;
  // One more backtick pairs the rest of the paragraph wrongly, so the blame may fall on any of them.
  return lints.filter((lint) => !isUnpaired(lint) && !overlaps(lint, offsets.toFileSpan(code)));
}

function overlaps(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end;
}
