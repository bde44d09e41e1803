import { parseDocComment, renderPlainText } from "../../comments/doc-comment";
import { textOfDocs } from "../../comments/doc-text";
import { reflow } from "../../comments/reflow";
import { joinUnspaced } from "../../comments/reflow/unspaced-scripts";
import { indentationAt, lineBreakAt } from "../../syntax/lines";
import { docBlockAt } from "../../syntax/outline/navigation";
import type { DocBlock } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { indexAtOrBefore, type Span, type TextEdit } from "../../syntax/span";

/** Editors ask for actions at each move of the cursor. */
const MAX_LENGTH = 100_000;

/** For the comment at the cursor, or for each that a selection reaches into. */
export function reflowEdits(file: SourceFile, { start, end }: Span, width: number): TextEdit[] {
  const blocks =
    start === end
      ? [docBlockAt(file, start)]
      : file.docBlocks.filter((block) => block.start < end && start < block.end);
  return blocks.flatMap(
    (block) => (block && reflowEdit(block, Math.max(start, block.start), width)) ?? [],
  );
}

/** Rewraps the lines around `offset` that no plain comment or blank line divides. */
function reflowEdit(block: DocBlock, offset: number, width: number): TextEdit | undefined {
  const { lines, marker } = block;
  const { text } = block.file;
  if (block.end - block.start > MAX_LENGTH) return undefined;
  const touches = (index: number): boolean =>
    index > 0 &&
    index < lines.length &&
    /^\r?\n[ \t]*$/.test(text.slice(lines[index - 1]!.end, lines[index]!.start));
  let first = indexAtOrBefore(lines, offset);
  let last = first;
  while (touches(first)) first--;
  while (touches(last + 1)) last++;

  const { start } = lines[first]!;
  const margin = indentationAt(text, start);
  const whole = textOfDocs(block).split("\n");
  const before = whole.slice(first, last + 1).join("\n");
  const after = reflow(before, width - margin.length - marker.length);
  // A line that began with a slash would turn `///` into a plain comment.
  if (after === before || (marker === "///" && /^\//m.test(after))) return undefined;
  if (shownText(whole.toSpliced(first, last + 1 - first, after)) !== shownText(whole))
    return undefined;
  const newLine = lineBreakAt(text, start) + margin + marker;
  return { start, end: lines[last]!.end, text: marker + after.replaceAll("\n", newLine) };
}

function shownText(lines: readonly string[]): string {
  return joinUnspaced(renderPlainText(parseDocComment(lines.join("\n")), { width: Infinity }));
}
