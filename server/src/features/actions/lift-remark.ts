// From the plain comment that trails a field to a `///` above it.

import { remarkOf } from "../../api/remark";
import { withoutControlCharacters } from "../../lints/edits/comment-edits";
import { lineBreakAt, lineEnd, lineStart } from "../../syntax/lines";
import { placeAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import { indexAtOrBefore, type TextEdit } from "../../syntax/span";

/** For the field whose remark is on the line of `offset`. After docs, it becomes a paragraph of theirs. */
export function liftRemarkEdits(file: SourceFile, offset: number): TextEdit[] {
  const { text } = file;
  const end = lineEnd(text, offset);
  const { members } = placeAt(file, end).container;
  const member = members[indexAtOrBefore(members, end)];
  const remark = member && remarkOf(member);
  if (member === undefined || remark === undefined || remark.end < offset) return [];
  const start = lineStart(text, member.start);
  const indent = text.slice(start, member.start);
  const [words] = withoutControlCharacters([
    text.slice(remark.start, remark.end).replace(/^\/+/, "").trim(),
  ]);
  const lines = [...(member.docs ? ["///"] : []), `/// ${words}`];
  const code = text.slice(member.end, remark.start).trimEnd();
  return [
    {
      start: member.start,
      end: member.start,
      text: lines.map((line) => line + lineBreakAt(text, start) + indent).join(""),
    },
    { start: member.end + code.length, end: remark.end, text: "" },
  ];
}
