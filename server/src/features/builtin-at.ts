import { codeSpans } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import { zigFences } from "../mentions/fences";
import { builtinFunction, type BuiltinFunction } from "../syntax/builtins";
import type { DocBlock } from "../syntax/outline";
import { docBlockAt, tokenAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { Tokenizer } from "../syntax/tokenizer";
import { Token } from "../syntax/tokens";
import type { Workspace } from "../workspace/workspace";

/** With its `@`. */
export interface BuiltinName extends Span {
  readonly name: string;
}

export function builtinNameAt(file: SourceFile, offset: number): BuiltinName | undefined {
  const block = docBlockAt(file, offset);
  if (block) return builtinNameInDocs(block, offset);
  const token = tokenAt(file, offset);
  if (token?.kind !== Token.Builtin) return undefined;
  return { start: token.start, end: token.end, name: file.text.slice(token.start, token.end) };
}

/** As the release of Zig that the file at `path` uses has it. */
export function builtinFor(
  name: string,
  path: string,
  workspace: Workspace,
): BuiltinFunction | undefined {
  const release = workspace.modules.releases.ofStd(path);
  return builtinFunction(name, release?.mayBeLater ? undefined : release?.version);
}

/** Anywhere in a code span, as in `@as(u8, @intCast(n))`, or in a fenced example. */
export function builtinNameInDocs(block: DocBlock, offset: number): BuiltinName | undefined {
  const offsets = new DocOffsets(block);
  const cursor = offsets.toText(offset) ?? -1;
  const comment = parseDocs(block);
  const pieces = [
    ...codeSpans(comment).map(({ content, text }) => ({ start: content.start, code: text })),
    ...zigFences(comment).map(({ codeStart, code }) => ({ start: codeStart, code })),
  ];
  const piece = pieces.find(({ start, code }) => start <= cursor && cursor <= start + code.length);
  if (piece === undefined) return undefined;
  for (const tokens = new Tokenizer(piece.code); tokens.next() !== Token.End;) {
    const span = { start: piece.start + tokens.start, end: piece.start + tokens.end };
    if (tokens.kind === Token.Builtin && span.start <= cursor && cursor <= span.end)
      return { ...offsets.toFileSpan(span), name: tokens.value };
  }
  return undefined;
}
