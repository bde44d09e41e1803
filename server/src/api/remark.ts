// The plain comment that trails a field, as in `retries: u8 = 3, // 0 tries for ever`. It is code,
// not docs: nothing lints it or counts it.

import { isDirective } from "../comments/directives";
import { withoutControls } from "../comments/markdown/safety";
import { startsLine } from "../syntax/lines";
import type { Member } from "../syntax/outline";
import type { Span } from "../syntax/span";

/** Its span is the comment with its slashes. */
export interface Remark extends Span {
  readonly text: string;
}

const TRAILING = /([ \t]*(?:,[ \t]*)?)(\/\/(?:\/{2,}|(?![/!]))([^\r\n]*))/y;

/** None where the line has several fields, since it may speak of them all. */
export function remarkOf(member: Member): Remark | undefined {
  if (member.kind !== "field" && member.kind !== "error") return undefined;
  const { text } = member.file;
  TRAILING.lastIndex = member.end;
  const [, gap, comment, words] = TRAILING.exec(text) ?? [];
  if (comment === undefined || words!.trim() === "" || !startsLine(text, member.start))
    return undefined;
  if (isDirective(comment) || /^\s*zig fmt:/.test(words!)) return undefined;
  const start = member.end + gap!.length;
  return { start, end: start + comment.length, text: withoutControls(words!.trim()) };
}

/** A field's code, with its remark beside it as in the source. */
export function withRemark(code: string, remark: string | undefined): string {
  return remark === undefined ? code : `${code} // ${remark}`;
}
