// `ignore CODE` silences a rule for one declaration, with its docs and all inside it, and
// `ignore-file CODE` for the file.

import type { SourceFile } from "../syntax/source-file";
import { indexAtOrBefore, spanAt, type Span } from "../syntax/span";
import { directivesIn, type Directive } from "./directives";

export class Ignores {
  /** Ordered and disjoint, by rule. Most files have no finding, and are never searched. */
  private spans: Map<string, Span[]> | undefined;
  /** Where each rule had something to say. */
  private readonly silenced = new Map<string, { start: number }[]>();
  private isSorted = true;

  constructor(private readonly file: SourceFile) {}

  covers(code: string, offset: number): boolean {
    this.spans ??= silencedSpans(this.file);
    return spanAt(this.spans.get(code) ?? [], offset) !== undefined;
  }

  noteSilenced(code: string, start: number): void {
    if (!this.silenced.get(code)?.push({ start })) this.silenced.set(code, [{ start }]);
    this.isSorted = false;
  }

  hasSilenced(code: string, reach: Span): boolean {
    if (!this.isSorted)
      for (const all of this.silenced.values()) all.sort((a, b) => a.start - b.start);
    this.isSorted = true;
    const places = this.silenced.get(code) ?? [];
    return (places[indexAtOrBefore(places, reach.end - 1)]?.start ?? -1) >= reach.start;
  }
}

export function isIgnore({ verb }: Directive): boolean {
  return verb.text === "ignore" || verb.text === "ignore-file";
}

function silencedSpans(file: SourceFile): Map<string, Span[]> {
  const byCode = new Map<string, Span[]>();
  for (const { codes, reach } of directivesIn(file).filter(isIgnore)) {
    if (reach === undefined) continue;
    for (const { text } of codes) if (!byCode.get(text)?.push(reach)) byCode.set(text, [reach]);
  }
  return new Map([...byCode].map(([code, spans]) => [code, merged(spans)]));
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const open = start <= (result.at(-1)?.end ?? -1) ? result.pop() : undefined;
    result.push({ start: open?.start ?? start, end: Math.max(end, open?.end ?? 0) });
  }
  return result;
}
