import { aliasChain } from "../../resolve/aliases";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { parseReference, resolveReference } from "../../mentions";
import { isDeclaration } from "../../syntax/outline";
import { isPublicApi, standsForAnother } from "../../resolve/public-api";
import type { Comment, Violation, Rule } from "../rule";

export const privateReference: Rule = {
  code: "private-reference",
  defaultLevel: "off",
  description: "Public docs that point at something private.",
  onComment: check,
};

function check(comment: Comment, env: Environment): Violation[] {
  const { block } = comment;
  if (block.owner === undefined || !isPublicApi(block.owner)) return [];
  return comment.codeSpans.flatMap((code) => {
    const path = code.closed ? parseReference(code.text) : undefined;
    if (path?.form !== "name") return [];
    const { steps, target } = resolveReference(block, path, env);
    const part = target && path.parts[steps.findIndex((step) => step.every(isPrivate))];
    if (part === undefined) return [];
    const { start } = code.content;
    return {
      ...comment.inFile({ start: start + part.start, end: start + part.end }),
      message: `\`${part.name}\` is private, so readers of these public docs cannot look it up`,
    };
  });
}

/** A private alias of something public, such as an import, leads the reader there. */
function isPrivate(declaration: Declaration): boolean {
  const chain = aliasChain(declaration);
  return (
    chain.every(
      (link) => link.kind === "member" && isDeclaration(link.member) && !link.member.isPublic,
    ) && !standsForAnother(chain.at(-1)!)
  );
}
