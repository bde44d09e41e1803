// Why a mention may still be right although its declaration has gone. These rows are about the code;
// what the words around a name say is weighed in `mentions/`.

import { RIVALS } from "../mentions/certainty/rivals";
import { isWithin } from "../mentions/nearness";
import { isTypeName } from "../mentions/wide/name-shapes";
import { isFieldLike, Member, type Container } from "../syntax/outline";
import { allMembers } from "../syntax/outline/navigation";
import { typeTextOf } from "../syntax/outline/signature";
import type { Span } from "../syntax/span";
import type { SourceFile } from "../syntax/source-file";
import { Token } from "../syntax/tokens";
import { Vocabulary } from "../workspace/words";
import type { Case } from "./cases";
import { linesDeclaring, namesInCode } from "./code-names";
import { containerNow, counterpartOf, namesakeIn } from "./counterpart";
import { haveLikeBodies, haveSameType } from "./likeness";
import { fileNow } from "./moved-file";
import { ask, type Present } from "./present";
import { documentedBy, isDistinctive } from "./suspects";

interface Excuse {
  readonly name: string;
  /** `gone` is with no successor and no namesake. */
  readonly when?: "gone";
  readonly holds: (found: Case) => boolean | Promise<boolean>;
}

/** The cheap ones come first. */
export const EXCUSES: readonly Excuse[] = [
  { name: "unused-parameter", holds: isUnusedNow },
  { name: "both-names", holds: hasBothNames },
  {
    // It was written on the renamed declaration, by someone who saw the new name.
    name: "own-former-name",
    holds: ({ suspect, old, fate }) => !old.block && documentedBy(suspect.block) === fate.successor,
  },
  { name: "value-beside-function", holds: isOtherValue },
  {
    name: "called-value",
    holds: ({ suspect, index, old: { member } }) =>
      suspect.mention.parts[index]!.isCalled &&
      isFieldLike(member) &&
      !/fn|[A-Z]\w*(?:Fn|Func|Callback)|anytype|type/.test(typeTextOf(member) ?? ""),
  },
  { name: "chance", holds: mayBeChance },
  { name: "loose-fit", holds: isLooseFit },
  { name: "formula", when: "gone", holds: isInFormula },
  { name: "original-lives-on", holds: originalLivesOn },
  { name: "now-a-local", holds: isLocalNow },
  { name: "namesake-took-over", holds: tookOver },
  { name: "now-in-an-argument", holds: isInArgumentNow },
  { name: "declared-anew", holds: isDeclaredAnew },
  {
    // A member of a type that was exchanged for another is that type's.
    name: "type-exchanged",
    holds: ({ fate, namesake, index, suspect }) =>
      !fate.successor && namesake !== undefined && (index > 0 || suspect.mention.form !== "name"),
  },
  {
    // A function has become an alias or a choice, whose parameters are elsewhere. Or an example has
    // lost a type, and the warning on that name is enough.
    name: "owner-went",
    when: "gone",
    holds: ({ suspect, old, fate }) =>
      fate.container === undefined &&
      (old.member.kind === "parameter" || suspect.mention.place === "fence"),
  },
  { name: "name-in-use", holds: isInUseAgain },
  { name: "still-in-code", when: "gone", holds: isStillInCode },
  { name: "moved", when: "gone", holds: hasMoved },
];

export async function isExcused(found: Case): Promise<boolean> {
  const { suspect, index, fate, namesake } = found;
  // Whatever became of the name, this path to it is dead.
  const isMember = index > 0 || suspect.mention.form === "tag";
  if (isMember && suspect.owners && suspect.mention.parts[index] === suspect.pivot) return false;
  const isGone = !fate.successor && !namesake;
  for (const { when, holds } of EXCUSES) if ((isGone || !when) && (await holds(found))) return true;
  return false;
}

/** A parameter that is no longer used loses its name, and is still there. */
function isUnusedNow({ old: { member }, fate: { successor, container } }: Case): boolean {
  if (member.kind !== "parameter") return false;
  const unused = ({ members }: Container): number =>
    members.filter((each) => each.name === "_" && haveSameType(each, member)).length;
  return successor
    ? successor.name === "_"
    : container !== undefined && unused(container) > unused(member.container);
}

/** The new name was written beside the old, and not in the place of another mention of it. */
function hasBothNames({ suspect: { block }, old, fate: { successor } }: Case): boolean {
  const count = (name: string, docs?: Span & { file: SourceFile }): number =>
    docs
      ? docs.file.text
          .slice(docs.start, docs.end)
          .split(`\`${name}`)
          .slice(1)
          .filter((rest) => /^[`(]/.test(rest)).length
      : 0;
  const { name } = old.member;
  if (successor === undefined || count(name, block) < count(name, old.block)) return false;
  return count(successor.name, block) > count(successor.name, old.block);
}

/** The `entry` of `entry.op` is some value, and `.logFn` some field, even beside a function or an import of that name. */
function isOtherValue({ suspect: { mention }, index, leadsOn, old: { member } }: Case): boolean {
  const [part, next] = mention.parts.slice(index);
  const isFunction = member.kind === "function";
  if (part!.isCalled || leadsOn) return false;
  if (next === undefined) return isFunction && mention.form === "tag" && index === 0;
  return isFunction || (member.kind === "const" && !isDistinctive(member.name));
}

/** A plain word that was only likely may have met the declaration by chance. A rename is more proof than a removal. */
function mayBeChance({
  index,
  nearness,
  namesake,
  old: { member, certainty },
  fate,
}: Case): boolean {
  if (index > 0 || certainty?.level === "certain" || isDistinctive(member.name)) return false;
  // Where the name leads nowhere, its rival has gone too.
  if (!fate.successor)
    return namesake !== undefined || !RIVALS.some(({ name }) => name === certainty?.reason);
  // On the declaration itself it is often the name of what that wraps, which no rename changes.
  if (certainty?.reason === "own-name") return true;
  // An operand, as in `dst += imm`, is mostly pseudo-code's own, unless it names data at hand.
  const isOperand = certainty?.reason === "operand";
  return isOperand
    ? member.kind === "function" || !isWithin(nearness, "sibling")
    : !isWithin(nearness, "file");
}

/** The comment never met the declaration, so a plain word must stand alone and in its scope. */
function isLooseFit({
  suspect: { mention },
  index,
  nearness,
  old: { member, block },
}: Case): boolean {
  if (block || index > 0 || isDistinctive(member.name) || member.kind === "parameter") return false;
  const isAlone = mention.place === "span" || mention.parts[0]!.isCalled;
  return !isAlone || !isWithin(nearness, mention.form === "name" ? "scope" : "signature");
}

/** In `sharpened = 2 * original - blurred`, the code never knew the other names. */
function isInFormula({ suspect: { block, mention }, old: { member } }: Case): boolean {
  if (mention.place !== "inside-span" || mention.parts.length > 1 || mention.parts[0]!.isCalled)
    return false;
  const known = namesInCode(block.file, documentedBy(block) ?? block.file.root);
  const others =
    mention.piece.code
      .match(/(?<![\w.@])[a-z]\w*(?![\w(])/g)
      ?.filter((name) => name !== member.name) ?? [];
  return (
    /\s[-+*/]\s/.test(mention.piece.code) &&
    others.length > 1 &&
    !isDistinctive(member.name) &&
    others.some((name) => !known.has(name))
  );
}

/** An import or an alias went, but the reader can still find what it stood for. */
async function originalLivesOn(found: Case): Promise<boolean> {
  const { present, old, fate } = found;
  const { member, original } = old;
  if (original === undefined) return false;
  if (fate.successor && member.isPublic) return false;
  if (original === "unknown") return true;
  if (!(original instanceof Member))
    return !fate.successor || ask(present, () => present.workspace.files.exists(original.path));
  const file = await fileNow(found, original.file);
  const now = file && counterpartOf(original, file);
  return now?.name === original.name && (!fate.successor || original.name === member.name);
}

/** `fn f(size_arg: u8) void { var size = size_arg; … }` */
function isLocalNow({ old, fate }: Case): boolean {
  const body = old.member.kind === "parameter" ? fate.container?.owner?.body : undefined;
  const isDeclared = (previous: Token): boolean =>
    previous === Token.Var || previous === Token.Const;
  return body !== undefined && namesInCode(body.file, body, isDeclared).has(old.member.name);
}

/** The namesake is the old declaration in another place or form. */
function tookOver({ namesake, old: { member }, fate }: Case): boolean {
  if (namesake === undefined) return false;
  const isInSameFile = namesake.file === fate.file;
  const home = isInSameFile ? containerNow(namesake.container, member.file) : undefined;
  const wasThere = home !== undefined && namesakeIn(home, namesake) !== undefined;
  if (fate.successor) return isInSameFile && !wasThere;
  if (!wasThere || namesake.container === fate.container) return true;
  if (isFieldLike(member) && isFieldLike(namesake)) return haveSameType(member, namesake);
  // It only handed on to the namesake.
  const { body, valueSpan, name, file } = member;
  return namesInCode(file, body ?? valueSpan ?? { start: 0, end: 0 }).has(name);
}

/** A parameter went, and the function takes something that has a field of its name. */
function isInArgumentNow({ suspect, namesake, old, fate }: Case): boolean {
  const isTaken = namesake?.kind === "field" && suspect.mention.nearness === "signature";
  return isTaken && old.member.kind === "parameter" && !fate.successor;
}

/** `const snap = Snap.init(…);` has taken the place of `fn snap`, wherever in the file it stands. */
function isDeclaredAnew({ index, suspect, old: { member }, fate }: Case): boolean {
  const { name, file } = member;
  if (index > 0 || isFieldLike(member) || fate.file !== suspect.block.file) return false;
  const heads = ({ text }: SourceFile): string[] =>
    linesDeclaring(name, text).filter(
      (line) => line.match(/^(?:\w+ )*?(?:fn|const|var) (\w+)/)?.[1] === name,
    );
  const [before, now] = [heads(file), heads(suspect.block.file)];
  const isStandIn = (line: string): boolean =>
    line.includes(`const ${name} =`) && !before.includes(line);
  const isCalled = member.kind === "function" && suspect.mention.parts[0]!.isCalled;
  return now.length >= Math.max(before.length, 1) || (isCalled && now.some(isStandIn));
}

/** A comment that is younger than the rename may mean whatever else has the name. */
async function isInUseAgain({ present, suspect: { block }, old }: Case): Promise<boolean> {
  const { name } = old.member;
  if (old.block) return false;
  if (!isTypeName(name) || isFieldLike(old.member))
    return namesInCode(block.file, documentedBy(block) ?? block.file.root).has(name);
  return isInProject(present, block.file, name);
}

async function isInProject(present: Present, file: SourceFile, name: string): Promise<boolean> {
  const [isThere] = await present.gather(function* () {
    yield [yield* new Vocabulary(present.workspace, file).isInProject(name)];
  });
  return isThere === true;
}

/** As a local, a member of something unknown, an inferred error or a string. */
function isStillInCode({ suspect: { block }, old: { member }, fate }: Case): boolean {
  const { name, kind } = member;
  if (kind === "error" || (isDistinctive(name) && kind !== "parameter")) {
    const files = new Set([block.file, fate.file ?? block.file]);
    return [...files].some((file) => namesInCode(file, file.root).has(name));
  }
  const documented = documentedBy(block);
  return namesInCode(block.file, documented ?? block.file.root).has(name);
}

async function hasMoved({
  present,
  suspect: { block },
  old: { member: old },
}: Case): Promise<boolean> {
  const { name } = old;
  if (old.kind === "parameter") return false;
  // It may have gone to a dependency, which is then named in code.
  if (isDistinctive(name)) return isInProject(present, block.file, name);
  const isOld = (each: Member): boolean => {
    if (each.name !== name || each.kind === "parameter" || each.kind === "test") return false;
    if (isFieldLike(old)) return each.file === block.file && haveSameType(old, each);
    return haveLikeBodies(old, each);
  };
  const found = await present.gather(function* () {
    for (const path of isFieldLike(old) ? [block.file.path] : present.projectOf(block.file.path)) {
      const file = path === block.file.path ? block.file : present.workspace.files.get(path);
      if (file?.text.includes(name) && allMembers(file.root).some(isOld)) return yield [true];
      yield [];
    }
  });
  return found.length > 0;
}
