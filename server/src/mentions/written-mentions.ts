// The names and paths that a doc comment writes as code. Nothing is resolved here.

import { codeSpans, type Code, type CodeBlock, type DocComment } from "../comments/doc-comment";
import { zigFences, type Fence } from "./fences";
import { parseReference, type ReferencePath } from "./path";
import { looksLikeZig, writtenPaths, type WrittenPath } from "./written-paths";

/** It and its parts stand at offsets in the comment's text. */
export interface WrittenMention extends WrittenPath {
  /** All of a code span, a piece of one (`byte` in `push(byte)`), or a piece of a fence. */
  readonly place: "span" | "inside-span" | "fence";
  readonly holder: Code | CodeBlock;
  /** Whether it follows `?`, `*`, `[]`, `const` or `E!`, as `Pt.Inn` does in `?Pt.Inn`. */
  readonly isInType: boolean;
  /** Whether it starts with a name that its fence declares. `const std = @import("std")` is not one. */
  readonly isLocal: boolean;
  readonly fence?: Fence;
}

/** Bounds the work for a generated comment. */
const MAX_CODE_LENGTH = 20_000;
const MANUAL_PAGE = /^[\w.]+\([1-9][a-z]?\)$/;
/** The inside of `<how many>`. */
const PLACEHOLDER = /(?<=<)[A-Za-z][\w -]{0,40}(?<! )(?=>)/g;
const TYPE_PREFIX = /(?:(?:^|[\s(,?\]!])[?*]|\[[^[\]]*\]|[*\]]const |\w!|^!)$/;

/** In source order. Those with the role `member` stand only in fences. */
export function writtenMentions(comment: DocComment): WrittenMention[] {
  const inSpans = codeSpans(comment).flatMap((code) => spanMentions(comment.text, code));
  return [...inSpans, ...zigFences(comment).flatMap(fenceMentions)].sort(
    (a, b) => a.start - b.start,
  );
}

function spanMentions(text: string, holder: Code): WrittenMention[] {
  const { start, end } = holder.content;
  const code = text.slice(start, end);
  if (!holder.closed || code.length > MAX_CODE_LENGTH || MANUAL_PAGE.test(code)) return [];
  const isPath = parseReference(code) !== undefined;
  const isZig = looksLikeZig(code);
  if (!isPath && !isZig) return [];
  return writtenPaths(code)
    .filter((path) => path.role !== "member" && (isZig || path.start === 0))
    .map((path) => ({
      ...placed(path, code, start),
      place: isPath && path.start === 0 ? "span" : "inside-span",
      holder,
      isLocal: false,
    }));
}

function fenceMentions(fence: Fence): WrittenMention[] {
  const { block: holder, code, start } = fence;
  if (code.length > MAX_CODE_LENGTH) return [];
  // A name before a colon is a parameter or a field that the example declares.
  const paths = writtenPaths(code.replace(PLACEHOLDER, (words) => "?".repeat(words.length))).map(
    (path): WrittenPath => {
      const isTyped = path.form === "name" && code[path.parts[0]!.end] === ":";
      return isTyped ? { ...path, role: "declared" } : path;
    },
  );
  const nameOf = ({ parts }: ReferencePath): string => parts[0]!.name;
  const locals = new Set(paths.filter(({ role }) => role === "declared").map(nameOf));
  if (code.includes('std = @import("std")')) locals.delete("std");
  return paths.map((path) => ({
    ...placed(path, code, start),
    place: "fence",
    holder,
    fence,
    isLocal: path.form === "name" && locals.has(nameOf(path)),
  }));
}

function placed(
  path: WrittenPath,
  code: string,
  base: number,
): WrittenPath & { isInType: boolean } {
  return {
    ...path,
    start: base + path.start,
    parts: path.parts.map((part) => ({ ...part, start: base + part.start, end: base + part.end })),
    isInType: TYPE_PREFIX.test(code.slice(Math.max(0, path.start - 40), path.start)),
  };
}
