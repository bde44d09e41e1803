// From `//` above a declaration to `///`.

import { lineEnd, lineStart, startsLine } from "../../syntax/lines";
import { placeAt } from "../../syntax/outline/navigation";
import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { indexAtOrBefore, type Span, type TextEdit } from "../../syntax/span";
import { withoutControlCharacters } from "../../lints/edits/comment-edits";
import { isDirective } from "../../comments/directives";

const PLAIN_COMMENT = /^\/\/(?:\/\/+|(?![/!]))/;

/** The member whose plain comment holds `offset`. */
export function memberBelowComment(file: SourceFile, offset: number): Member | undefined {
  const { container, member } = placeAt(file, offset);
  const next = container.members[indexAtOrBefore(container.members, offset) + 1];
  const first = member || !next ? undefined : plainCommentAbove(next)[0];
  return first && first.start <= offset ? next : undefined;
}

/** Lines that speak to a tool stay as they are. */
export function plainCommentEdits(member: Member): TextEdit[] {
  const lines = plainCommentAbove(member)
    .map((span) => ({ ...span, text: member.file.text.slice(span.start, span.end) }))
    .filter(({ text }) => !isDirective(text) && !/^\/\/ *zig fmt:/.test(text));
  const bodies = withoutControlCharacters(lines.map(({ text }) => text.replace(PLAIN_COMMENT, "")));
  return lines.map((line, index) => ({ ...line, text: `///${bodies[index]!}` }));
}

function plainCommentAbove({ file: { text }, start }: Member): Span[] {
  const lines: Span[] = [];
  if (!startsLine(text, start)) return lines;
  for (let below = lineStart(text, start); text[below - 1] === "\n";) {
    below = lineStart(text, below - 1);
    const end = lineEnd(text, below);
    const comment = text.slice(below, end).trimStart();
    if (!PLAIN_COMMENT.test(comment)) break;
    lines.push({ start: end - comment.length, end });
  }
  return lines.reverse();
}
