// Plain comments among the lines of docs, which lack a slash and so are left out of them.

import type { Span } from "../../../syntax/span";
import type { CommentLines } from "../../edits/comment-edits";
import type { Fix } from "../../diagnostic";
import { isDirective } from "../../../comments/directives";
import { suggestion, type Violation } from "../../rule";
import { isUnfinished } from "../../wording";
import { spanOf, type Gap } from "./gap";

const REMARK =
  /^\/\/+\s*(?:TODO|FIXME|XXX|NOTE|SAFETY|HACK|zig fmt:|[\w-]+(?: \w+)?: (?:ignore|disable|enable|(?:off|on)$))/i;

export function strayLines(
  run: CommentLines,
  gap: Gap,
  next: Span | undefined,
): Violation | undefined {
  const { text } = run.file;
  const wordsOf = ({ start, end }: Span): string =>
    text
      .slice(start, end)
      .replace(/^\/\/[/!]*/, "")
      .trim();
  if (gap.blanks.length > 0 || hasRemark(text, gap)) return undefined;
  const [above, stray] = [wordsOf(run.lines.at(-1)!), wordsOf(gap.comments[0]!)];
  const isOpen = (words: string): boolean => /[\w,`]$/.test(words);
  const goesOn = (words: string): boolean => /^[a-z`(]/.test(words);
  const last = wordsOf(gap.comments.at(-1)!);
  // Docs may well end without a full stop, above a remark that has none either.
  const needsMore = above.endsWith(",") || isUnfinished(above) || last.endsWith(".");
  const breaksSentence =
    (isOpen(above) && goesOn(stray) && (next !== undefined || needsMore)) ||
    (next !== undefined && isOpen(last) && goesOn(wordsOf(next))) ||
    (next !== undefined && stray !== "" && isOpen(above) && goesOn(wordsOf(next)));
  if (!breaksSentence) return undefined;
  return {
    ...spanOf(gap.comments),
    message: "this plain comment is left out of the docs, in the middle of a sentence",
    fixes: () => [joinDocs(run, gap)],
  };
}

/** Plain comments between the lines of a fence: lines of the example, or comments on them. */
export function lostCode(run: CommentLines, gap: Gap): Violation | undefined {
  if (hasRemark(run.file.text, gap)) return undefined;
  return {
    ...spanOf(gap.comments),
    message: "this plain comment is left out of the docs, in the middle of a code block",
    fixes() {
      const edits = gap.comments.map(({ start }) => ({
        start,
        end: start,
        text: `${run.marker} `,
      }));
      return [joinDocs(run, gap), suggestion("Make it a comment in the code block", edits)];
    },
  };
}

function hasRemark(text: string, { comments }: Gap): boolean {
  return comments
    .map(({ start, end }) => text.slice(start, end))
    .some((comment) => REMARK.test(comment) || isDirective(comment));
}

function joinDocs({ file, marker }: CommentLines, { comments }: Gap): Fix {
  const edits = comments.map(({ start, end }) => {
    const slashes = /^\/+/.exec(file.text.slice(start, end))![0];
    return { start, end: start + slashes.length, text: marker };
  });
  return suggestion(`Make it part of the docs (${marker})`, edits);
}
