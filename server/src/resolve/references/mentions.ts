// Every name and path that a doc comment writes as code, with what it leads to.

import { codeSpans, type Code, type CodeBlock, type DocComment } from "../../comments/doc-comment";
import { DocOffsets, parseDocs } from "../../comments/doc-text";
import type { DocBlock } from "../../syntax/outline";
import type { Span } from "../../syntax/span";
import type { Declaration, MemberDeclaration } from "../evaluate/declaration";
import type { Environment } from "../evaluate/environment";
import { zigFences, type Fence } from "./fences";
import { resolveReference, type Resolution } from "./index";
import type { Nearness } from "./nearness";
import { parseReference, type ReferencePath } from "./path";
import { looksLikeZig, writtenPaths, type WrittenPath } from "./written-paths";

/** Its span is in the file, and runs from its first character to the end of its last name. */
export interface Mention extends Span {
  readonly form: ReferencePath["form"];
  /** All of a code span, a piece of one (`byte` in `push(byte)`), or a piece of a fence. */
  readonly place: "span" | "inside-span" | "fence";
  /** The code span or the fence that holds it, at offsets in the comment's text. */
  readonly holder: Code | CodeBlock;
  readonly parts: readonly MentionPart[];
  /** Set where the first part resolves, or is declared by the example. */
  readonly nearness?: Nearness;
  /** Set where the whole path resolves. */
  readonly target?: Declaration;
  /** Set where a part certainly does not exist in what precedes it. */
  readonly missing?: { readonly part: MentionPart; readonly candidates: () => MemberDeclaration[] };
}

/** Its span is that of the name in the file, with any `@""`. */
export interface MentionPart extends Span {
  readonly name: string;
  readonly isCalled: boolean;
  /** Empty where it does not resolve. Several where the build's target decides. */
  readonly declarations: readonly Declaration[];
}

export interface MentionOptions {
  /** The comment, where the caller has parsed it already. */
  readonly parsed?: DocComment;
  /** Where the look-up stops. Only `package`, the default, may read files that nothing imports here. */
  readonly farthest?: Nearness;
  /** Leaves out, and spares resolving, each path with no part that passes. Spans are in the file. */
  readonly only?: (part: Span & { readonly name: string }) => boolean;
}

/** Bounds the work for a generated comment. */
const MAX_CODE_LENGTH = 20_000;

/** The mentions in code spans and in fenced Zig, resolved or not, in source order. */
export function mentionsIn(
  block: DocBlock,
  env: Environment,
  { parsed, farthest = "package", only }: MentionOptions = {},
): Mention[] {
  if (!block.file.text.slice(block.start, block.end).includes("`")) return [];
  const comment = parsed ?? parseDocs(block);
  const offsets = new DocOffsets(block);
  const mentions: Mention[] = [];
  const add = (
    holder: Mention["holder"],
    base: number,
    place: Mention["place"],
    path: WrittenPath,
    resolve: () => Resolution,
  ): void => {
    const written = path.parts.map((part) => ({
      ...part,
      ...offsets.toFileSpan({ start: base + part.start, end: base + part.end }),
    }));
    if (only && !written.some(only)) return;
    const { steps, target, missing, nearness } = resolve();
    const parts = written.map((part, index) => ({ ...part, declarations: steps[index] ?? [] }));
    mentions.push({
      start: offsets.toFile(base + path.start),
      end: parts.at(-1)!.end,
      form: path.form,
      place,
      holder,
      parts,
      nearness,
      target,
      missing: missing && { ...missing, part: parts[steps.length]! },
    });
  };

  for (const code of codeSpans(comment)) {
    const text = comment.text.slice(code.content.start, code.content.end);
    if (!code.closed || text.length > MAX_CODE_LENGTH || !looksLikeZig(text)) continue;
    const isPath = parseReference(text) !== undefined;
    if (!isPath && /^[\w.]+\([1-9][a-z]?\)$/.test(text)) continue;
    for (const path of writtenPaths(text)) {
      if (path.role === "member") continue;
      const place = isPath && path.start === 0 ? "span" : "inside-span";
      add(code, code.content.start, place, path, () =>
        resolveReference(block, path, env, farthest),
      );
    }
  }
  for (const fence of zigFences(comment)) {
    if (fence.code.length > MAX_CODE_LENGTH) continue;
    for (const [path, resolve] of fencePaths(block, fence, env, farthest))
      add(fence.block, fence.start, "fence", path, resolve);
  }
  return mentions.sort((a, b) => a.start - b.start);
}

function fencePaths(
  block: DocBlock,
  fence: Fence,
  env: Environment,
  farthest: Nearness,
): [WrittenPath, () => Resolution][] {
  const paths = writtenPaths(fence.code).filter(({ role }) => role !== "member");
  const locals = new Set(
    paths.filter(({ role }) => role === "declared").map(({ parts }) => parts[0]!.name),
  );
  return paths.map((path) => [
    path,
    () =>
      path.form === "name" && locals.has(path.parts[0]!.name)
        ? { steps: [], nearness: "example" }
        : resolveReference(block, path, env, farthest),
  ]);
}
