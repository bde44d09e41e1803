// A path that starts with something known, and goes on with a member that certainly does not exist.

import { aliasChain } from "../../../../resolve/aliases";
import { locationOf, type Declaration } from "../../../../resolve/evaluate/declaration";
import { valueOf } from "../../../../resolve/evaluate/declared-values";
import type { Environment } from "../../../../resolve/evaluate/environment";
import { optionsOf } from "../../../../resolve/evaluate/values";
import { typeAfter, type Missing } from "../../../../resolve/references/follow";
import type { WrittenMention } from "../../../../resolve/references/written-mentions";
import { Member, type Container } from "../../../../syntax/outline";
import type { SourceFile } from "../../../../syntax/source-file";
import { nearNames } from "../../../../workspace/config/nearest-name";
import { isHistory, showsSyntax, speaksOfFiles } from "../cues";
import { forRelease } from "../other-release";
import { respelling, type Comment, type Finding, type Steps } from "../rule";
import { hasNamesake } from "./namesakes";
import { isPlaceholder } from "./placeholders";

const MAX_SUGGESTIONS = 3;
const MAX_SEARCHED_MEMBERS = 1000;
/** The extensions that are also common names of members, unlike `zig` or `json`. */
const MEMBER_WORD =
  /^(?:env|patch|log|lock|pid|sock|tmp|old|orig|db|bin|lib|obj|def|conf|cfg|net|io|dev|img|frag|proto|inc)$/;

export function missingMember(
  comment: Comment,
  path: WrittenMention,
  missing: Missing,
  env: Environment,
): Finding[] {
  const { block, parsed } = comment;
  const { part, owners } = missing;
  if (isHistory(parsed.text, path.holder) || showsSyntax(parsed.text, path.holder)) return [];
  // It names the documented declaration as another API, or an outer type, has it.
  if (block.owner instanceof Member && block.owner.name === part.name) return [];
  if (isPlaceholder(part.name, comment)) return [];
  const types = optionsOf(typeAfter(owners, path.parts[path.parts.indexOf(part) - 1]!)).flatMap(
    (type) => (type.kind === "container" ? type.container : []),
  );
  if (isValue(owners) && types.some((type) => exportsToScripts(type, part.name))) return [];
  const finding: Finding = {
    ...describeMissing(comment, path, missing),
    *confirm(): Steps<boolean> {
      return !(yield* hasNamesake(comment, path, part, env));
    },
  };
  const grounds = (): SourceFile[] => [
    ...owners.flatMap(aliasChain).map((each) => locationOf(each).file),
    ...types.map(({ file }) => file),
  ];
  return forRelease(finding, block.file, grounds, env);
}

function isValue(owners: readonly Declaration[]): boolean {
  return owners.every((owner) => valueOf(owner).kind === "instance");
}

/** A type that is bound to another language lists what its values have there in a namespace of constants. */
function exportsToScripts({ members }: Container, name: string): boolean {
  const isBinding = ({ definedContainer: inner }: Member): boolean =>
    inner !== undefined &&
    inner.membersNamed(name).some(({ kind, isPublic }) => kind === "const" && isPublic) &&
    !inner.members.some(({ kind }) => kind === "field");
  return members.length <= MAX_SEARCHED_MEMBERS && members.some(isBinding);
}

export function describeMissing(comment: Comment, path: WrittenMention, missing: Missing): Finding {
  const { part, candidates } = missing;
  const owner = comment.parsed.text.slice(path.start, part.start - 1).replace(/\s*\n\s*/g, "");
  const span = comment.inFile(part);
  return {
    ...span,
    message: `\`${owner}\` has no member named \`${part.name}\``,
    fixes() {
      const names = candidates().map(({ member }) => member.name);
      return nearNames(part.name, names, MAX_SUGGESTIONS).map((name) => respelling(span, name));
    },
  };
}

/** `Version.patch` and `options.env` could be files, but nothing says that they are. */
export function isMeantAsMember(
  { block, parsed }: Comment,
  { parts, holder, start }: WrittenMention,
  { part, owners }: Missing,
): boolean {
  if (part !== parts.at(-1) || !MEMBER_WORD.test(part.name)) return false;
  // Files are called like namespaces and functions, and seldom like types and values.
  const isType = /^[A-Z]/.test(parts.at(-2)!.name);
  if (!isType && !isValue(owners)) return false;
  const spelling = parsed.text.slice(start, part.end);
  return !speaksOfFiles(parsed.text, holder) && !block.file.text.includes(`${spelling}"`);
}
