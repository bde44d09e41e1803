// Names in docs that lead nowhere, as far as one snapshot can tell. Only a candidate that has passed
// every cheap test is looked for among the words of the project.

import type { Environment } from "../../../resolve/evaluate/environment";
import { resolveReference } from "../../../mentions";
import { writtenMentions, type WrittenMention } from "../../../mentions/written-mentions";
import type { Comment, Violation, Rule } from "../../rule";
import { impossibleErrors } from "./impossible-error";
import { isMeantAsMember, missingMember } from "./missing-member";
import { unknownName } from "./unknown-name";
import { unscopedPath } from "./unscoped-path";

const MEMBER_ACCESS = /[\w)"?*]\.[A-Za-z_@]/;
/** Where a capitalised name is a type, though no sigil says so. */
const TYPE_ARGUMENT = /(?:@(?:sizeOf|alignOf|bitSizeOf|as)\(|\b[A-Z]\w*\((?:[^()]*, )?|\w: |\}!)$/;

export const brokenReference: Rule = {
  code: "broken-reference",
  defaultLevel: "warning",
  description: "A dotted path in backticks whose member does not exist.",
  onComment: check,
};

function check(comment: Comment, env: Environment): Violation[] {
  const { parsed, codeSpans } = comment;
  const hasPaths =
    codeSpans.some(({ text }) => MEMBER_ACCESS.test(text)) ||
    (parsed.text.includes("```") && parsed.text.includes("std."));
  const paths = hasPaths ? writtenMentions(parsed) : [];
  return [
    ...paths.flatMap((path) =>
      isChecked(parsed.text, path) ? brokenPath(comment, path, env) : [],
    ),
    ...codeSpans.flatMap((code) => unknownName(comment, code, env)),
    ...impossibleErrors(comment, env),
  ];
}

/** In an expression or an example, a start other than `std` is too often a namesake of what is meant. */
function isChecked(text: string, path: WrittenMention): boolean {
  const { form, parts, place, start, holder } = path;
  if (form !== "name" || parts.length < 2 || path.isLocal) return false;
  if (place === "span" || parts[0]!.name === "std") return true;
  if (place === "fence") return false;
  const before = text.slice(Math.max(holder.start, start - 100), start);
  const isTypeName = /^[A-Z].*[a-z]|^[A-Z]$/.test(parts.at(-1)!.name);
  // `!queue.is_empty` is no type.
  return path.isInType
    ? isTypeName || !before.endsWith("!")
    : isTypeName && TYPE_ARGUMENT.test(before);
}

function brokenPath(comment: Comment, path: WrittenMention, env: Environment): Violation[] {
  const { steps, missing, doubtful } = resolveReference(comment.block, path, env, "scope");
  if (missing) return missingMember(comment, path, missing, env);
  if (doubtful?.doubt === "file-name")
    return isMeantAsMember(comment, path, doubtful)
      ? missingMember(comment, path, doubtful, env)
      : [];
  // A start that is in scope may have members that we cannot list, as an import that is not fetched has.
  return steps.length === 0 ? unscopedPath(comment, path, env) : [];
}
