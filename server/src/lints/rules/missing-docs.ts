import { countedInFile, hasDocs } from "../../api/coverage";
import { nameInFile } from "../../api/paths";
import { pathOfReach, type Published } from "../../api/publication";
import type { Environment } from "../../resolve/evaluate/environment";
import { standsForAnother } from "../../resolve/public-api";
import { lineBreakAt, lineEnd } from "../../syntax/lines";
import type { SourceFile } from "../../syntax/source-file";
import { docCommentEdit } from "../edits/add-doc-comment";
import type { Fix } from "../diagnostic";
import { suggestion, type Violation, type Rule } from "../rule";

export const missingDocs: Rule = {
  code: "missing-docs",
  defaultLevel: "off",
  description: "A public declaration or module without docs.",
  onFile: check,
};

function* check(file: SourceFile, env: Environment): Generator<Violation[]> {
  const lacking: Published[] = [];
  let isOffered = false;
  for (const published of countedInFile(file, env)) {
    if (published && lacksDocs(published)) lacking.push(published);
    isOffered ||= published?.within?.container === file.root;
    yield [];
  }
  if (isOffered && file.root.docs === undefined) yield [fileViolation(file)];
  yield lacking.map(violationFor).sort((a, b) => a.start - b.start);
}

/** An empty comment is another rule's, and an alias whose target cannot be found may well have docs. */
function lacksDocs(published: Published): boolean {
  const { member, chain } = published.account;
  return !member!.docs && !hasDocs(published) && !standsForAnother(chain.at(-1)!);
}

function fileViolation({ text }: SourceFile): Violation {
  const start = text.startsWith("\ufeff") ? 1 : 0;
  const edit = { start, end: start, text: `//! ${lineBreakAt(text, 0).repeat(2)}` };
  const fixes = (): Fix[] => [suggestion("Add a top-level doc comment", [edit])];
  return { start, end: lineEnd(text, start), message: "this file has no //! docs", fixes };
}

function violationFor({ account, reach }: Published): Violation {
  const member = account.member!;
  const why = reach
    ? `${reach.how} \`${pathOfReach(reach, nameInFile(reach.user.account))}\``
    : "public";
  return {
    ...member.nameSpan,
    message: `\`${member.name}\` is ${why} and has no docs`,
    fixes: () => [suggestion("Add a doc comment", [docCommentEdit(member)])],
  };
}
