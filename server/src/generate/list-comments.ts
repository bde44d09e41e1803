import { qualifiedNameOf } from "../resolve/qualified-name";
import { lineStart } from "../syntax/lines";
import { docBlockAt, placeAt } from "../syntax/outline/navigation";
import { Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { indexAtOrBefore, type Span } from "../syntax/span";
import { Tokenizer } from "../syntax/tokenizer";
import { isComment, Token } from "../syntax/tokens";

/** One line's comment. It spans the marker too. */
export interface ListedComment extends Span {
  readonly kind: "plain" | "doc" | "top-level";
  readonly text: string;
  /** What it documents, stands directly above, trails or lies in. */
  readonly declaration: string | undefined;
  readonly isTrailing: boolean;
  readonly tag: string | undefined;
}

/** These need no colon after them, and in any other case than capitals, they do. */
const USUAL_TAG = /^(?:TODO|FIXME|XXX|HACK|BUG|NOTE|SAFETY|WARNING)(?![\w-])/i;
const TAG = /^(?:SPDX-[A-Za-z-]+|[A-Z][A-Z_-]+[A-Z])(?=(?:\([^()]*\))?:)/;

export function* listComments(file: SourceFile): Generator<ListedComment> {
  const tokens = new Tokenizer(file.text);
  /** Of the run of comment lines now being read: where the code directly below it starts. */
  let below: { start: number | undefined; runEnd: number } | undefined;
  while (tokens.next() !== Token.End) {
    const { kind, start, end, startsLine, value } = tokens;
    if (!isComment(kind)) continue;
    if (startsLine && (below === undefined || start > below.runEnd))
      below = codeBelow(file.text, end);
    const text = value
      .slice(kind === Token.PlainComment ? 2 : 3)
      .replace(/^ /, "")
      .trimEnd();
    const member = memberOf(file, start, startsLine, below?.start);
    yield {
      start,
      end,
      kind: kind === Token.PlainComment ? "plain" : kind === Token.DocComment ? "doc" : "top-level",
      text,
      declaration: (member && qualifiedNameOf(member)) || undefined,
      isTrailing: !startsLine,
      tag: tagOf(text.replace(/^[/\s]+/, "")),
    };
  }
}

function tagOf(text: string): string | undefined {
  const usual = USUAL_TAG.exec(text)?.[0];
  if (usual === undefined) return TAG.exec(text)?.[0];
  const isMarked =
    /^(?:\([^()]*\))?:/.test(text.slice(usual.length)) || /^(?:todo|fixme)$/i.test(usual);
  return isMarked || usual === usual.toUpperCase() ? usual.toUpperCase() : undefined;
}

function codeBelow(text: string, from: number): { start: number | undefined; runEnd: number } {
  const tokens = new Tokenizer(text, from);
  for (let runEnd = from; ; runEnd = tokens.end) {
    tokens.next();
    if (/\n\s*\n/.test(text.slice(runEnd, tokens.start))) return { start: undefined, runEnd };
    if (!isComment(tokens.kind)) return { start: tokens.start, runEnd };
  }
}

function memberOf(
  file: SourceFile,
  offset: number,
  startsLine: boolean,
  codeStart: number | undefined,
): Member | undefined {
  const owner = docBlockAt(file, offset)?.owner;
  if (owner) return owner instanceof Member ? owner : owner.owner;
  const { container, member } = placeAt(file, offset);
  if (member) return member;
  const index = indexAtOrBefore(container.members, offset);
  const [previous, next] = [container.members[index], container.members[index + 1]];
  if (!startsLine)
    return previous && previous.end > lineStart(file.text, offset) ? previous : container.owner;
  const isAbove = next && (next.start === codeStart || (next.docs?.start ?? Infinity) < offset);
  return isAbove ? next : container.owner;
}
