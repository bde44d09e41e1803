// What the cursor is on: a name in code, or part of a mention in a doc comment.

import type { Environment } from "../resolve/evaluate/environment";
import { resolveAt, type ResolvedName } from "../resolve/evaluate/names";
import { mentionsInDocs } from "../mentions";
import { docBlockAt } from "../syntax/outline/navigation";
import type { DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";

/** A cursor on `error.` or on a backtick is still on the mention. */
const MAX_LEAD = "`error.".length;

export function subjectAt(
  file: SourceFile,
  offset: number,
  env: Environment,
): ResolvedName | undefined {
  if (file.refusal) return undefined;
  const block = docBlockAt(file, offset);
  return block ? mentionAt(block, offset, env) : resolveAt(file, offset, env);
}

function mentionAt(block: DocBlock, offset: number, env: Environment): ResolvedName | undefined {
  const isTouched = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const leadsTo = ({ start }: Span): boolean =>
    offset < start &&
    start - offset <= MAX_LEAD &&
    /^`?(?:e?r{0,2}o?r?\.)?$/.test(block.file.text.slice(offset, start));
  const parts = mentionsInDocs(block, env, "package").flatMap((mention) => mention.parts);
  const part = parts.find(isTouched) ?? parts.find(leadsTo);
  if (part === undefined || part.links.length === 0) return undefined;
  return { start: part.start, end: part.end, declarations: part.links };
}
