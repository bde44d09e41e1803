// What the cursor is on: a name in code, or part of a reference in a doc comment.

import { codeSpans } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import type { Environment } from "../resolve/evaluate/environment";
import { resolveAt, type ResolvedName } from "../resolve/evaluate/names";
import { parseReference, resolveReference } from "../resolve/references";
import { docBlockAt } from "../syntax/outline/navigation";
import type { DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";

export function subjectAt(
  file: SourceFile,
  offset: number,
  env: Environment,
): ResolvedName | undefined {
  if (file.refusal) return undefined;
  const block = docBlockAt(file, offset);
  return block ? referenceAt(block, offset, env) : resolveAt(file, offset, env);
}

function referenceAt(block: DocBlock, offset: number, env: Environment): ResolvedName | undefined {
  const offsets = new DocOffsets(block);
  const cursor = offsets.toText(offset);
  if (cursor === undefined) return undefined;
  const code = codeSpans(parseDocs(block)).find(
    ({ start, end }) => start <= cursor && cursor < end,
  );
  const path = code?.closed ? parseReference(code.text) : undefined;
  if (code === undefined || path === undefined) return undefined;

  const base = code.content.start;
  const index = Math.max(
    path.parts.findLastIndex((part) => base + part.start <= cursor),
    0,
  );
  const declarations = resolveReference(block, path, env, "package").steps[index];
  const { start, end } = path.parts[index]!;
  return (
    declarations && {
      ...offsets.toFileSpan({ start: base + start, end: base + end }),
      declarations,
    }
  );
}
