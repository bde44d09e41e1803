// A path that starts with something known, and goes on with a member that certainly does not exist.

import { aliasChain } from "../../../resolve/aliases";
import { locationOf, type Declaration } from "../../../resolve/evaluate/declaration";
import { valueOf } from "../../../resolve/evaluate/declared-values";
import type { Environment } from "../../../resolve/evaluate/environment";
import { optionsOf } from "../../../resolve/evaluate/values";
import type { PathPart } from "../../../mentions";
import { typeAfter, type Missing } from "../../../mentions/follow";
import type { WrittenMention } from "../../../mentions/written-mentions";
import { wordsOfName } from "../../../syntax/name-words";
import { Member, type Container } from "../../../syntax/outline";
import type { SourceFile } from "../../../syntax/source-file";
import { nearestName, nearNames } from "../../../workspace/config/nearest-name";
import { isForeign, isHistory, showsSyntax, speaksOfFiles } from "../../../mentions/cues";
import { forRelease } from "../../other-release";
import { respelling, type Comment, type Violation, type Steps } from "../../rule";
import { hasNamesake } from "./namesakes";
import { isPlaceholder } from "./placeholders";
import { isUsedInCode } from "./std-in-code";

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
): Violation[] {
  const { block, parsed } = comment;
  const { part, owners } = missing;
  const { holder, parts } = path;
  if (isHistory(parsed.text, holder) || showsSyntax(parsed.text, holder)) return [];
  if (parts[0]!.name !== "std" && isForeign(parsed.text, holder)) return [];
  // It names the documented declaration as another API, or an outer type, has it.
  if (block.owner instanceof Member && block.owner.name === part.name) return [];
  if (isPlaceholder(part.name, comment)) return [];
  const owner = parts[parts.indexOf(part) - 1]!;
  const types = optionsOf(typeAfter(owners, owner)).flatMap((type) =>
    type.kind === "container" ? type.container : [],
  );
  if (types.some((type) => isShorthand(type, owner, part, isValue(owners)))) return [];
  const finding: Violation = {
    ...describeMissing(comment, path, missing),
    isHint: mayBeProse(missing, path),
    *confirm(): Steps<boolean> {
      if (parts[0]!.name !== "std") return !(yield* hasNamesake(comment, path, part, env));
      // Where another release is named, this is a hint that says so.
      if (env.workspace.modules.releaseMismatchFor(block.file.path)) return true;
      return !(yield* isUsedInCode(comment, parts.slice(0, parts.indexOf(part) + 1), env));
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

/** Prose says `el.style` for `getStyle`, and `bus.close` for a value of the `Bus` in `bus.zig`. */
function isShorthand(type: Container, owner: PathPart, part: PathPart, ofValue: boolean): boolean {
  if (type.members.length > MAX_SEARCHED_MEMBERS) return false;
  if (ofValue) {
    const isAccessor = ({ kind, name }: Member): boolean =>
      kind === "function" && wordsOfName(name).slice(1).join("_") === part.name;
    return !part.isCalled && type.members.some(isAccessor);
  }
  const folded = (name: string): string => name.toLowerCase().replaceAll("_", "");
  const isOwnType = ({ name, definedContainer: inner }: Member): boolean =>
    inner !== undefined &&
    folded(name) === folded(owner.name) &&
    inner.membersNamed(part.name).length > 0;
  return type.members.some(isOwnType);
}

/** After a field, a plain word that is like no member may be a state or a mode, as in `lock.exclusive`. */
function mayBeProse({ part, owners, candidates }: Missing, { parts }: WrittenMention): boolean {
  const isField = owners.every((owner) => owner.kind === "member" && owner.member.kind === "field");
  if (!isField || parts.length > 2 || part.isCalled || !/^[a-z]+$/.test(part.name)) return false;
  return (
    nearestName(
      part.name,
      candidates().map(({ member }) => member.name),
    ) === undefined
  );
}

export function describeMissing(
  comment: Comment,
  path: WrittenMention,
  missing: Missing,
): Violation {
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
