// An error that the docs promise, and that cannot occur.

import { allBlocks } from "../../../comments/doc-comment";
import { declaredTypeOf } from "../../../resolve/evaluate/declared-values";
import type { Environment } from "../../../resolve/evaluate/environment";
import { optionsOf, type Value } from "../../../resolve/evaluate/values";
import { parseReference, resolveReference } from "../../../mentions";
import { Member } from "../../../syntax/outline";
import { typeTextOf } from "../../../syntax/outline/signature";
import { spanAt, type Span } from "../../../syntax/span";
import { pointsElsewhere } from "../../../mentions/cues";
import { forRelease } from "../../other-release";
import type { Comment, Violation, Steps } from "../../rule";
import { importsUnknownModule, vocabularyOf } from "../../vocabulary";
import { isPlaceholder } from "./placeholders";

const ERROR = /(?<![\w.])error\.([A-Z]\w*)(?![\w*<{]|\.\w)/g;
const PROMISE = /(?:^\s*|[.!?]\s+|\n\s*\n\s*|\n\s*(?=R))[Rr]eturns:?\s+`?$/;
/** The error goes somewhere else than to the caller. */
const INDIRECT =
  /^`?\s+(?:(?:to|via|through|inside|as|from)\b|in\s+(?:`|(?:the|its)\s+(?:result|callback|completion)))/;
const MIN_NAME_LENGTH = 4;

export function impossibleErrors(comment: Comment, env: Environment): Violation[] {
  const { text } = comment.parsed;
  if (!text.includes("error.")) return [];
  const fences = allBlocks(comment.parsed).filter(({ kind }) => kind === "code-block");
  return [...text.matchAll(ERROR)].flatMap((match) => {
    const span = { start: match.index, end: match.index + match[0].length };
    const code = spanAt(comment.codeSpans, span.start);
    if (spanAt(fences, span.start) || (code && code.text !== match[0])) return [];
    if (match[1]!.length < MIN_NAME_LENGTH || isPlaceholder(match[1]!, comment)) return [];
    return (
      brokenPromise(comment, span, env) ??
      (pointsElsewhere(text, code ?? span) ? [] : unknownError(comment, span, match[1]!, env))
    );
  });
}

function brokenPromise(comment: Comment, span: Span, env: Environment): Violation | undefined {
  const { owner } = comment.block;
  const { text } = comment.parsed;
  if (!(owner instanceof Member) || owner.kind !== "function") return undefined;
  const type = typeTextOf(owner);
  if (type === undefined || /!|err/i.test(type)) return undefined;
  // The cut must not pass for the start of the comment.
  const before =
    (span.start > 60 ? "…" : "") + text.slice(Math.max(0, span.start - 60), span.start);
  if (!PROMISE.test(before) || INDIRECT.test(text.slice(span.end, span.end + 20))) return undefined;
  if (!holdsNoError(declaredTypeOf(owner, env), 0)) return undefined;
  const error = text.slice(span.start, span.end);
  const message = `\`${owner.name}\` cannot return \`${error}\`: it returns \`${type}\``;
  return { ...comment.inFile(span), message };
}

function holdsNoError(type: Value, depth: number): boolean {
  const options = optionsOf(type);
  const isPlain = (option: Value): boolean => {
    if (option.kind === "primitive") return !/^(?:any|type$)/.test(option.name);
    if (option.kind === "optional" || option.kind === "pointer")
      return holdsNoError(option.child(), depth + 1);
    if (option.kind !== "container" || option.container.kind === "error-set") return false;
    // A result or a future carries its error in a member.
    const { file, start, end } = option.container;
    return !/err|!/i.test(file.text.slice(start, end));
  };
  return depth < 8 && options.length > 0 && options.every(isPlain);
}

function unknownError(comment: Comment, span: Span, name: string, env: Environment): Violation[] {
  const { block, parsed } = comment;
  const finding: Violation = {
    ...comment.inFile(span),
    message: `nothing in this project or in std declares or returns \`error.${name}\``,
    *confirm(): Steps<boolean> {
      const vocabulary = vocabularyOf(comment, env);
      // Outside backticks, "error.Timeouts" may be an English plural.
      const singular = parsed.text[span.end] === "`" ? name : name.replace(/s$/, "");
      for (const word of new Set([name, singular]))
        if (!(yield* vocabulary.isNowhere(word))) return false;
      // A dependency may have it.
      if (importsUnknownModule(comment, env)) return false;
      const path = parseReference(`error.${name}`);
      return path !== undefined && !resolveReference(block, path, env, "file").target;
    },
  };
  // So may the std of the project's own release.
  return forRelease(finding, block.file, "std", env);
}
