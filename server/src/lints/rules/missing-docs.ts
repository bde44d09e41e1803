import { aliasChain } from "../../resolve/aliases";
import { declarationOf } from "../../resolve/evaluate/declaration";
import { ownDocsOf } from "../../resolve/documentation";
import type { Environment } from "../../resolve/evaluate/environment";
import { lineBreakAt, lineEnd } from "../../syntax/lines";
import { allMembers } from "../../syntax/outline/navigation";
import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { docCommentEdit } from "../edits/add-doc-comment";
import { isPublicApi, standsForAnother } from "../../resolve/public-api";
import type { Fix } from "../diagnostic";
import { suggestion, type Violation, type Rule } from "../rule";

export const missingDocs: Rule = {
  code: "missing-docs",
  defaultLevel: "off",
  description: "A public declaration or module without docs.",
  onFile: check,
};

function* check(file: SourceFile, env: Environment): Generator<Violation[]> {
  const { root, text } = file;
  if (root.docs === undefined && root.members.some(({ isPublic }) => isPublic)) {
    const start = text.startsWith("\ufeff") ? 1 : 0;
    const edit = { start, end: start, text: `//! ${lineBreakAt(text, 0).repeat(2)}` };
    const fixes = (): Fix[] => [suggestion("Add a top-level doc comment", [edit])];
    yield [{ start, end: lineEnd(text, start), message: "this file has no //! docs", fixes }];
  }
  for (const member of allMembers(root)) {
    if (!member.isPublic || member.docs || member.kind === "usingnamespace") continue;
    yield isPublicApi(member) && lacksDocs(member, env) ? [findingFor(member)] : [];
  }
}

/** An alias shows the docs of its target; where that cannot be found, it may well have some. */
function lacksDocs(member: Member, env: Environment): boolean {
  const chain = aliasChain(declarationOf(member, env));
  return chain.every((link) => ownDocsOf(link).length === 0) && !standsForAnother(chain.at(-1)!);
}

function findingFor(member: Member): Violation {
  return {
    ...member.nameSpan,
    message: `\`${member.name}\` is public and has no docs`,
    fixes: () => [suggestion("Add a doc comment", [docCommentEdit(member)])],
  };
}
