import { aliasChain } from "../../resolve/aliases";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { isDeclaration } from "../../syntax/outline";
import { isPublicApi, standsForAnother } from "../../resolve/public-api";
import type { Comment, Violation, Rule } from "../rule";

export const privateReference: Rule = {
  code: "private-reference",
  defaultLevel: "off",
  followsImports: true,
  description: "Public docs that point at something private.",
  onComment: check,
};

function check(comment: Comment, env: Environment): Violation[] {
  const { block } = comment;
  if (block.owner === undefined || !isPublicApi(block.owner)) return [];
  return comment.mentions(env).flatMap(({ form, place, parts }) => {
    if (form !== "name" || place !== "span" || parts.at(-1)!.links.length === 0) return [];
    const part = parts.find(({ declarations }) => declarations.every(isPrivate));
    if (part?.certainty().level !== "certain") return [];
    const { start, end, name } = part;
    const message = `\`${name}\` is private, so readers of these public docs cannot look it up`;
    return { start, end, message };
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
