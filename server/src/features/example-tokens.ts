import { DocOffsets, parseDocs } from "../comments/doc-text";
import { zigFences } from "../mentions/fences";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { classOf, type TokenClass } from "../syntax/token-classes";
import { Tokenizer } from "../syntax/tokenizer";
import { Token } from "../syntax/tokens";

export interface ExampleToken extends Span {
  readonly kind: TokenClass | "plain";
}

/** The tokens of fenced Zig in the comments that touch `span`, a comment at a step. */
export function* exampleTokens(file: SourceFile, span: Span): Generator<ExampleToken[]> {
  if (file.refusal) return;
  for (const block of file.docBlocks) {
    if (block.end < span.start || block.start > span.end) continue;
    if (!file.text.slice(block.start, block.end).includes("```")) continue;
    const offsets = new DocOffsets(block);
    const found: ExampleToken[] = [];
    for (const { code, codeStart } of zigFences(parseDocs(block))) {
      const tokens = new Tokenizer(code);
      for (let previous = Token.End; tokens.next() !== Token.End; previous = tokens.kind) {
        const inText = { start: codeStart + tokens.start, end: codeStart + tokens.end };
        found.push({ ...offsets.toFileSpan(inText), kind: classOf(tokens, previous) ?? "plain" });
      }
    }
    yield found.filter(({ start, end }) => end >= span.start && start <= span.end);
  }
}
