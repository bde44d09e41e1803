// Why a mention may still be right although its declaration has gone.

import { isWithin } from "../mentions/nearness";
import { isFieldLike, Member } from "../syntax/outline";
import { allMembers } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import { Token } from "../syntax/tokens";
import { Vocabulary } from "../workspace/words";
import { linesDeclaring, namesInCode } from "./code-names";
import { containerNow, counterpartOf, namesakeIn } from "./counterpart";
import { documentedBy, fileNow, type Fate } from "./fate";
import { haveLikeBodies, haveSameType } from "./likeness";
import type { Meaning, Recalled } from "./past";
import { ask, type Present } from "./present";
import { isDistinctive, type Suspect } from "./suspects";

/** A part of a mention whose declaration is no longer there under that name. */
export interface Case {
  readonly suspect: Suspect;
  readonly index: number;
  readonly meaning: Meaning;
  readonly old: Recalled;
  readonly fate: Fate;
  /** What the part leads to instead. */
  readonly namesake?: Member;
}

export async function isExcused(present: Present, found: Case): Promise<boolean> {
  const { suspect, index, old, fate, namesake } = found;
  const { mention } = suspect;
  // Whatever became of the name, this path to it is dead.
  if (index > 0 && mention.parts[index]!.target.kind === "missing") return false;
  // A parameter that is no longer used loses its name, and is still there.
  if (fate.successor?.name === "_") return true;
  if (wasKeptOnPurpose(found) || (await originalLivesOn(present, found))) return true;
  if (await ask(present, () => isLocalNow(found) || (namesake && tookOver(namesake, found))))
    return true;
  if (mayBeChance(found) || (await ask(present, () => isDeclaredAnew(found)))) return true;
  if (fate.successor) return false;
  // A member of a type that was exchanged for another is that type's.
  if (namesake) return index > 0 || mention.form !== "name";
  // The function has become an alias or a choice, whose parameters are elsewhere.
  if (old.member.kind === "parameter" && fate.container === undefined) return true;
  return (await ask(present, () => isStillInCode(found))) || hasMoved(present, suspect, old.member);
}

/** Whoever renamed it rewrote this line, and put the new name in the comment beside the old. */
function wasKeptOnPurpose({ suspect: { block }, meaning, fate: { successor } }: Case): boolean {
  const docs = block.file.text.slice(block.start, block.end);
  if (successor === undefined || !meaning.isBeforeRewording) return false;
  return docs.includes(`\`${successor.name}\``);
}

/** An import or an alias went, but the reader can still find what it stood for. */
async function originalLivesOn(present: Present, found: Case): Promise<boolean> {
  const { suspect, meaning, old, fate } = found;
  const { member, original } = old;
  if (original === undefined) return false;
  if (fate.successor && member.isPublic) return false;
  if (original === "unknown") return true;
  if (!(original instanceof Member))
    return !fate.successor || ask(present, () => present.workspace.files.exists(original.path));
  const file = await fileNow(present, suspect, meaning.era, original.file);
  const now = await ask(present, () => file && counterpartOf(original, file));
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
function tookOver(namesake: Member, { old: { member }, fate }: Case): boolean {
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

/** `const snap = Snap.init(…);` has taken the place of `fn snap`, wherever in the file it stands. */
function isDeclaredAnew({ index, suspect, meaning, old: { member } }: Case): boolean {
  const { name, file } = member;
  if (index > 0 || isFieldLike(member) || file.path !== meaning.era.path) return false;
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

/** A plain word may have met a declaration by chance, the more so the farther that was. */
function mayBeChance({ suspect: { block, mention }, index, meaning, old, fate }: Case): boolean {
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
    return member.kind === "function" || !isWithin(meaning.nearness, "sibling");
  if (fate.successor) return !isWithin(meaning.nearness, "file");
  // An example has variables of its own, and `zig.Ast` can be read without its import.
  const isNamespace = parts.length > 1 && !isFieldLike(member);
  return place === "fence" || isNamespace || !isWithin(meaning.nearness, "scope");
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

async function hasMoved(present: Present, { block }: Suspect, old: Member): Promise<boolean> {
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
    for (const path of present.projectOf(block.file.path)) {
      const file = path === block.file.path ? block.file : present.workspace.files.get(path);
      if (file?.text.includes(name) && allMembers(file.root).some(isOld)) return yield [true];
      yield [];
    }
  });
  return found.length > 0;
}
