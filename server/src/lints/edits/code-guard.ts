// The one check between a fix and its being applied unasked: it changes comments, and nothing else.

import { blockCommentsIn } from "../../syntax/block-comments";
import { lineStart, nextLineStart } from "../../syntax/lines";
import { applyEdits, type Span, type TextEdit } from "../../syntax/span";
import { Tokenizer } from "../../syntax/tokenizer";
import { Token } from "../../syntax/tokens";

/** Tells whether edits of `text` keep the tokens of its code. A block comment of guessed length is code. */
export function codeGuard(text: string): (edits: readonly TextEdit[]) => boolean {
  let code: string | undefined;
  return (edits) => {
    code ??= withoutBlockComments(text);
    // Zig's lines tokenize out of context, so only those that are touched need reading.
    return touchedLines(text, edits).every(({ start, end, edits }) => {
      const before = code!.slice(start, end);
      const moved = edits.map((edit) => ({
        ...edit,
        start: edit.start - start,
        end: edit.end - start,
      }));
      return tokensOf(before) === tokensOf(applyEdits(before, moved));
    });
  };
}

function withoutBlockComments(text: string): string {
  const blanks = blockCommentsIn(text).flatMap(({ start, end, isEndGuessed }) =>
    isEndGuessed ? [] : { start, end, text: text.slice(start, end).replace(/[^\r\n]/g, " ") },
  );
  return applyEdits(text, blanks);
}

function touchedLines(text: string, edits: readonly TextEdit[]): (Span & { edits: TextEdit[] })[] {
  const runs: { start: number; end: number; edits: TextEdit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start >= (runs.at(-1)?.end ?? 0))
      runs.push({ start: Math.min(lineStart(text, edit.start), edit.start), end: 0, edits: [] });
    const run = runs.at(-1)!;
    if (edit.end >= run.end) run.end = nextLineStart(text, edit.end);
    run.edits.push(edit);
  }
  return runs;
}

function tokensOf(text: string): string {
  const tokens = new Tokenizer(text);
  let spelled = "";
  while (tokens.nextCode() !== Token.End) spelled += `${tokens.value}\n`;
  return spelled;
}
