// What the mention meant is still at hand, in another form.

import { isFieldLike, Member, type Container } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { Token } from "../../syntax/tokens";
import type { Case } from "../cases";
import { linesDeclaring, namesInCode } from "../code-names";
import { containerNow, counterpartOf, namesakeIn } from "../counterpart";
import { haveSameType } from "../likeness";
import { fileNow } from "../moved-file";
import { ask } from "../present";

/** A parameter that is no longer used loses its name, and is still there. */
export function isUnusedNow({ old: { member }, fate: { successor, container } }: Case): boolean {
  if (member.kind !== "parameter") return false;
  const unused = ({ members }: Container): number =>
    members.filter((each) => each.name === "_" && haveSameType(each, member)).length;
  return successor
    ? successor.name === "_"
    : container !== undefined && unused(container) > unused(member.container);
}

/** An import or an alias went, but the reader can still find what it stood for. */
export async function originalLivesOn(found: Case): Promise<boolean> {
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
export function isLocalNow({ old, fate }: Case): boolean {
  const body = old.member.kind === "parameter" ? fate.container?.owner?.body : undefined;
  const isDeclared = (previous: Token): boolean =>
    previous === Token.Var || previous === Token.Const;
  return body !== undefined && namesInCode(body.file, body, isDeclared).has(old.member.name);
}

/** The namesake is the old declaration in another place or form. */
export function tookOver({ namesake, old: { member }, fate }: Case): boolean {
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
export function isInArgumentNow({ suspect, namesake, old, fate }: Case): boolean {
  const isTaken = namesake?.kind === "field" && suspect.mention.nearness === "signature";
  return isTaken && old.member.kind === "parameter" && !fate.successor;
}

/** `const snap = Snap.init(…);` has taken the place of `fn snap`, wherever in the file it stands. */
export function isDeclaredAnew({ index, suspect, old: { member }, fate }: Case): boolean {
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
