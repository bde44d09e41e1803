import { codeSpans, type Code } from "../../../comments/doc-comment";
import type { Environment } from "../../../resolve/environment";
import { parseReference, resolveReference } from "../../../resolve/references";
import { spellingOfName } from "../../../syntax/tokens";
import { nearNames } from "../../../workspace/nearest-name";
import type { Comment, Finding } from "./rule";

const MAX_SUGGESTIONS = 3;

export function brokenReference(comment: Comment, env: Environment): Finding[] {
  return codeSpans(comment.parsed).flatMap((code) => findingIn(comment, code, env) ?? []);
}

function findingIn(comment: Comment, code: Code, env: Environment): Finding | undefined {
  const path = code.closed ? parseReference(code.text) : undefined;
  if (path === undefined || path.parts.length < 2) return undefined;
  const { missing } = resolveReference(comment.block, path, env);
  if (missing === undefined) return undefined;

  const { part, candidates } = missing;
  const span = { start: code.content.start + part.start, end: code.content.start + part.end };
  return {
    ...comment.inFile(span),
    message: `\`${code.text.slice(0, part.start - 1)}\` has no member named \`${part.name}\``,
    fixes() {
      const names = candidates().map(({ member }) => member.name);
      return nearNames(part.name, names, MAX_SUGGESTIONS)
        .map(spellingOfName)
        .map((text) => comment.fix(`Change to \`${text}\``, { ...span, text }));
    },
  };
}
