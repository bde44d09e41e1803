// Every name and path that a doc comment writes as code, with what it leads to.

import type { Code, CodeBlock, DocComment } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import type { DocBlock } from "../syntax/outline";
import type { Span } from "../syntax/span";
import type { Declaration, MemberDeclaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { Example } from "./example";
import type { Fence } from "./fences";
import { resolveReference } from "./index";
import { isWithin, type Nearness } from "./nearness";
import type { PathPart, ReferencePath } from "./path";
import { writtenMentions, type WrittenMention } from "./written-mentions";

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
interface MentionPart extends Span {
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

/** The mentions in code spans and in fenced Zig, resolved or not, in source order. */
export function mentionsIn(
  block: DocBlock,
  env: Environment,
  { parsed, farthest = "package", only }: MentionOptions = {},
): Mention[] {
  if (!block.file.text.slice(block.start, block.end).includes("`")) return [];
  const offsets = new DocOffsets(block);
  const examples = new Map<Fence, Example>();
  return writtenMentions(parsed ?? parseDocs(block)).flatMap((written) => {
    const names = written.parts.map((part) => ({ ...part, ...offsets.toFileSpan(part) }));
    if (only && !names.some(only)) return [];
    const { fence } = written;
    if (fence && !examples.has(fence))
      examples.set(fence, new Example(block, fence, env, farthest));
    const { steps, target, missing, nearness } = fence
      ? examples.get(fence)!.resolve(written)
      : resolveReference(block, written, env, reachOf(written, farthest));
    const parts = names.map((part, index) => ({ ...part, declarations: steps[index] ?? [] }));
    return {
      start: offsets.toFile(written.start),
      end: parts.at(-1)!.end,
      form: written.form,
      place: written.place,
      holder: written.holder,
      parts,
      nearness,
      target,
      missing: missing && { ...missing, part: parts[steps.length]! },
    };
  });
}

/** In `lhs + rhs` a plain word is mostly a stand-in for any value, unless it is near. */
function reachOf({ place, form, parts }: WrittenMention, farthest: Nearness): Nearness {
  const [{ name, isCalled }, next] = parts as [PathPart, PathPart?];
  const isPlainWord = form === "name" && !next && !isCalled && /^[a-z\d]+$/.test(name);
  const isStandIn = isPlainWord && place === "inside-span";
  return isStandIn && isWithin("signature", farthest) ? "signature" : farthest;
}
