// Why a mention may still be right although its declaration has gone. These rows are about the code;
// what the words around a name say is weighed in `mentions/`.

import { isFieldLike } from "../../syntax/outline";
import { typeTextOf } from "../../syntax/outline/signature";
import type { Case } from "../cases";
import { documentedBy } from "../suspects";
import { hasMoved, isInUseAgain, isStillInCode } from "./name-lives-on";
import { hasBothNames, isInFormula, isLooseFit, isOtherValue, mayBeChance } from "./never-meant";
import {
  isDeclaredAnew,
  isInArgumentNow,
  isLocalNow,
  isUnusedNow,
  originalLivesOn,
  tookOver,
} from "./other-form";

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
