// `// zig-doc-lsp: ignore CODE` silences a rule for one declaration, with its docs and all inside it.

import { lineStart, startsLine } from "../syntax/lines";
import { placeAt, tokenAt } from "../syntax/outline/navigation";
import type { Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { indexAtOrBefore, spanAt, type Span } from "../syntax/span";
import { Token } from "../syntax/tokens";

export const IGNORE_COMMENT = /\/\/[ \t]*zig-doc-lsp:[ \t]*ignore[ \t]+(.*)/;

export class Ignores {
  /** Ordered and disjoint, by rule. Most files have no finding, and are never searched. */
  private spans: Map<string, Span[]> | undefined;

  constructor(private readonly file: SourceFile) {}

  covers(code: string, offset: number): boolean {
    this.spans ??= silencedSpans(this.file);
    return spanAt(this.spans.get(code) ?? [], offset) !== undefined;
  }
}

function silencedSpans(file: SourceFile): Map<string, Span[]> {
  const byCode = new Map<string, Span[]>();
  for (const { index, 1: rest } of file.text.matchAll(new RegExp(IGNORE_COMMENT, "g"))) {
    const token = tokenAt(file, index);
    if (token?.kind !== Token.PlainComment || token.start !== index) continue;
    const span = reachOf(file, token);
    if (span === undefined) continue;
    // A reason may follow the codes, after any punctuation but a comma.
    for (const code of /^[\w\s,-]*/.exec(rest!.split(/\s-+\s/)[0]!)![0].split(/[\s,]+/)) {
      if (!byCode.get(code)?.push(span)) byCode.set(code, [span]);
    }
  }
  return new Map([...byCode].map(([code, spans]) => [code, merged(spans)]));
}

function reachOf(file: SourceFile, comment: Span): Span | undefined {
  const { container, member } = placeAt(file, comment.start);
  if (member) return withDocs(member);
  const index = indexAtOrBefore(container.members, comment.start);
  const [previous, next] = [container.members[index], container.members[index + 1]];
  if (!startsLine(file.text, comment.start)) {
    const endsHere = previous && previous.end > lineStart(file.text, comment.start);
    const trailed = endsHere ? previous : container.owner;
    return trailed && withDocs(trailed);
  }
  const { docs } = container;
  if (docs && comment.start < docs.end) return docs;
  const followsDocs = docs && /^\r?\n[ \t]*$/.test(file.text.slice(docs.end, comment.start));
  if (next === undefined) return followsDocs ? docs : undefined;
  // What is said about a file without `//!` stands at its start.
  const isFileStart = previous === undefined && container.kind === "file" && docs === undefined;
  if (followsDocs || isFileStart) return { start: docs?.start ?? 0, end: next.end };
  return withDocs(next);
}

function withDocs(member: Member): Span {
  return { start: member.docs?.start ?? member.start, end: member.end };
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const open = start <= (result.at(-1)?.end ?? -1) ? result.pop() : undefined;
    result.push({ start: open?.start ?? start, end: Math.max(end, open?.end ?? 0) });
  }
  return result;
}
