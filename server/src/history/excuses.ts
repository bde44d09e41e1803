// Why a mention may still be right although its declaration has gone. These rows are about the code;
// what the words around a name say is weighed in `mentions/`.

import { isWithin } from "../mentions/nearness";
import { isFieldLike, Member } from "../syntax/outline";
import { allMembers } from "../syntax/outline/navigation";
import { typeTextOf } from "../syntax/outline/signature";
import type { Span } from "../syntax/span";
import type { SourceFile } from "../syntax/source-file";
import { Token } from "../syntax/tokens";
import { Vocabulary } from "../workspace/words";
import type { Case } from "./cases";
import { linesDeclaring, namesInCode } from "./code-names";
import { containerNow, counterpartOf, namesakeIn } from "./counterpart";
import { isDeadEverywhere } from "./distant";
import { haveLikeBodies, haveSameType } from "./likeness";
import { fileNow } from "./moved-file";
import { ask } from "./present";
import { documentedBy, isDistinctive } from "./suspects";

interface Excuse {
  readonly name: string;
  /** `gone` is with no successor and no namesake. */
  readonly when?: "gone";
  readonly holds: (found: Case) => boolean | Promise<boolean>;
}

/** The cheap ones come first. */
export const EXCUSES: readonly Excuse[] = [
  // A parameter that is no longer used loses its name, and is still there.
  { name: "unused-parameter", holds: ({ fate }) => fate.successor?.name === "_" },
  { name: "both-names", holds: hasBothNames },
  {
    // It was written on the renamed declaration, by someone who saw the new name.
    name: "own-former-name",
    holds: ({ suspect, old, fate }) => !old.block && documentedBy(suspect.block) === fate.successor,
  },
  { name: "value-beside-function", holds: readsFieldOfFunction },
  {
    name: "called-value",
    holds: ({ suspect, index, old: { member } }) =>
      suspect.mention.parts[index]!.isCalled &&
      isFieldLike(member) &&
      !/fn|[A-Z]\w*(?:Fn|Func|Callback)|anytype|type/.test(typeTextOf(member) ?? ""),
  },
  { name: "chance", holds: mayBeChance },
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
    // The function has become an alias or a choice, whose parameters are elsewhere.
    name: "parameters-elsewhere",
    when: "gone",
    holds: ({ old, fate }) => old.member.kind === "parameter" && fate.container === undefined,
  },
  { name: "still-in-code", when: "gone", holds: isStillInCode },
  { name: "moved", when: "gone", holds: hasMoved },
  { name: "distant-namesake", holds: hasDistantNamesake },
];

export async function isExcused(found: Case): Promise<boolean> {
  const { suspect, index, fate, namesake } = found;
  // Whatever became of the name, this path to it is dead.
  if (index > 0 && suspect.owners && suspect.mention.parts[index] === suspect.pivot) return false;
  const isGone = !fate.successor && !namesake;
  for (const { when, holds } of EXCUSES) if ((isGone || !when) && (await holds(found))) return true;
  return false;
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

/** The `entry` of `entry.op` is some value, even beside a function of that name. */
function readsFieldOfFunction({ suspect, index, old: { member } }: Case): boolean {
  const [part, next] = suspect.mention.parts.slice(index);
  if (member.kind !== "function" || next === undefined || part!.isCalled) return false;
  return typeTextOf(member) !== "type" && !member.parameters?.membersNamed(next.name).length;
}

/** A mention that was only likely may have met the declaration by chance, the more so the farther that was. */
function mayBeChance({ suspect: { block, mention }, index, nearness, old, fate }: Case): boolean {
  const { member } = old;
  const { form, place, parts, end } = mention;
  if (index > 0) return false;
  // `.logFn = …` sets a field of some struct, even beside a function of that name.
  if (form === "tag")
    return !isFieldLike(member) && /^ *=(?![=>])/.test(block.file.text.slice(end, end + 8));
  if (form === "error" || isDistinctive(member.name)) return false;
  // A bare operand, as in `dst += imm`, is mostly pseudo-code's own, unless it names data at hand.
  const isOperand =
    (place === "inside-span" || place === "fence") && parts.length === 1 && !parts[0]!.isCalled;
  if (isOperand && !isFieldLike(member))
    return member.kind === "function" || !isWithin(nearness, "sibling");
  if (fate.successor) return !isWithin(nearness, "file");
  // An example has variables of its own, and `zig.Ast` can be read without its import.
  const isNamespace = parts.length > 1 && !isFieldLike(member);
  return (
    place === "fence" || isNamespace || !isWithin(nearness, parts.length > 1 ? "fields" : "scope")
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
  const isOld = (each: Member): boolean => {
    if (each.name !== name || each.kind === "parameter" || each.kind === "test") return false;
    if (isFieldLike(old)) return each.file === block.file && haveSameType(old, each);
    return haveLikeBodies(old, each);
  };
  const found = await present.gather(function* () {
    // It may have gone to a dependency, which is then named in code.
    if (isDistinctive(name))
      return yield (yield* new Vocabulary(present.workspace, block.file).isInProject(name))
        ? [true]
        : [];
    for (const path of isFieldLike(old) ? [block.file.path] : present.projectOf(block.file.path)) {
      const file = path === block.file.path ? block.file : present.workspace.files.get(path);
      if (file?.text.includes(name) && allMembers(file.root).some(isOld)) return yield [true];
      yield [];
    }
  });
  return found.length > 0;
}

/** A name that was never in scope may as well mean any other of the package. */
async function hasDistantNamesake({ present, suspect, nearness }: Case): Promise<boolean> {
  if (nearness !== "package") return false;
  const [isDead] = await present.gather(function* () {
    yield [yield* isDeadEverywhere(suspect, present.workspace)];
  });
  return !isDead;
}
