// What Enter does in a doc comment.

import { allBlocks, type List, type ListItem } from "../../comments/doc-comment";
import { indentationAt, lineEnd, lineStart } from "../../syntax/lines";
import type { TextEdit } from "../../syntax/span";
import { codeBlockOn, docLineAt, marginUnder, type DocLine } from "./doc-line";
import { closerBelow, closerOf } from "./fences";

/**
 * Starts the new line as the one above, in the same list, quote or fence. `offset` is on the new
 * line, to which the editor may have added the marker already.
 */
export function continueComment(text: string, offset: number): TextEdit[] {
  const start = lineStart(text, offset);
  const above = text[start - 1] === "\n" ? docLineAt(text, start - 1) : undefined;
  if (above === undefined) return [];
  const line = text.slice(start, lineEnd(text, start));
  const [opening, slashes] = /^[ \t]*(\/\/[/!]*)?[ \t]*/.exec(line)!;
  const end = start + opening.length;
  const carriesText = opening !== line;
  // Another kind of comment follows, or the answer is late and typing has gone on.
  if ((slashes && slashes !== above.prefix.trimStart()) || offset > end) return [];
  // Enter came before a line that has its marker.
  if (slashes && carriesText && offset <= start + opening.indexOf("/")) return [];

  const { margin, remainder } = continuationOf(above, carriesText);
  const edits = changeOf(text, { start, end, text: above.prefix + margin });
  if (remainder !== undefined)
    edits.unshift({ start: above.start + above.prefix.length, end: above.end, text: remainder });
  const closer = carriesText ? undefined : closerOf(above);
  return closer ? [...edits, ...closerBelow(text, end, closer)] : edits;
}

interface Continuation {
  /** What follows the marker on the new line. */
  readonly margin: string;
  /** Set where Enter on an empty item or quote ends it: what remains of that line. */
  readonly remainder?: string;
}

function continuationOf(line: DocLine, carriesText: boolean): Continuation {
  const { comment, inComment, text } = line;
  const before = (offset: number): string => comment.text.slice(inComment.start, offset);
  const code = codeBlockOn(line);
  if (code && code.start >= inComment.start) return { margin: marginUnder(before(code.start)) };
  if (code) {
    const quotes = comment.text.slice(lineStart(comment.text, code.start), code.start);
    const margin = quotes.includes(">") ? /^[ >]*/.exec(text)![0] : indentationAt(text, 0);
    return { margin: margin || " " };
  }

  const [list, item] = itemStartedOn(line) ?? [];
  if (list === undefined || item === undefined) {
    const margin = /^[ >]*/.exec(text)![0];
    const isEmptyQuote = margin === text && margin.includes(">") && !carriesText;
    return isEmptyQuote ? { margin: " ", remainder: "" } : { margin: margin || " " };
  }
  const outer = marginUnder(before(item.marker.start));
  const content = text.slice(item.marker.end - inComment.start);
  if (content.trim() === "" && !carriesText)
    return { margin: outer.includes(">") ? outer : " ", remainder: outer.trimEnd() };
  // A line that is split in the middle is being wrapped.
  if (carriesText && content.trim() !== "")
    return { margin: marginUnder(before(item.marker.end)) + indentationAt(content, 0) };
  return { margin: `${outer}${markerAfter(comment.text, list, item)} ` };
}

/** The innermost one. */
function itemStartedOn({ comment, inComment }: DocLine): [List, ListItem] | undefined {
  const isOnLine = ({ start }: ListItem): boolean =>
    inComment.start <= start && start < inComment.end;
  const list = allBlocks(comment)
    .filter((block) => block.kind === "list")
    .findLast(({ items }) => items.some(isOnLine));
  return list && [list, list.items.find(isOnLine)!];
}

function markerAfter(text: string, { items }: List, item: ListItem): string {
  const markerOf = ({ marker }: ListItem): string => text.slice(marker.start, marker.end);
  const marker = markerOf(item);
  const previous = items[items.indexOf(item) - 1];
  // Some number every item 1.
  if (previous && markerOf(previous) === marker) return marker;
  return marker.replace(/^\d+/, (number) => String(Number(number) + 1));
}

/** Leaves alone what is there already, so that the cursor stays at the end. */
function changeOf(text: string, edit: TextEdit): TextEdit[] {
  const old = text.slice(edit.start, edit.end);
  if (old === edit.text) return [];
  const kept = edit.text.startsWith(old) ? old.length : 0;
  return [{ start: edit.start + kept, end: edit.end, text: edit.text.slice(kept) }];
}
