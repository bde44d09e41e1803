// The two kinds of evidence that a mention is stale: what it led to when it was written has lost its
// name; or a declaration was renamed, and the mention would lead to it under the new name.

import { isWithin, type Nearness } from "../mentions/nearness";
import { isFieldLike, type Member } from "../syntax/outline";
import { allMembers } from "../syntax/outline/navigation";
import { addressOfMember, addressOfTarget, recall, type Address, type Recalled } from "./address";
import type { AsWritten } from "./as-written";
import { counterpartOf } from "./counterpart";
import { fateOf, type Fate, type Inquiry } from "./fate";
import type { Loss } from "./past";
import { ask } from "./present";
import { respelt } from "./respelling";

/** A part of a mention whose declaration is no longer there under that name. */
export interface Case extends Inquiry {
  readonly index: number;
  readonly old: Recalled;
  readonly fate: Fate;
  /** That in which `old` was read. */
  readonly commit: string | undefined;
  /** How far from the comment the mention's first name was found. */
  readonly nearness: Nearness;
  /** What the part leads to instead. */
  readonly namesake?: Member;
  /** Whether the next part led anywhere from it. */
  readonly leadsOn: boolean;
  /** Set where an earlier part leads elsewhere than it did. */
  readonly isDiverted?: boolean;
}

/** What a commit renamed is found once. */
const renamedBy = new WeakMap<Loss, Map<string, Address[]>>();

export async function* casesAsWritten(inquiry: Inquiry, written: AsWritten): AsyncGenerator<Case> {
  const { present, suspect } = inquiry;
  const { version, offsets, nearness, targets } = written;
  let isDiverted = false;
  for (const [index, { name, declarations }] of suspect.mention.parts.entries()) {
    const then = targets[index];
    if (then === undefined) continue;
    const path = then.path === version.path ? suspect.block.file.path : then.path;
    const isSame = (now: Address | undefined): boolean =>
      now === undefined || (now.path === path && now.qualifiedName === then.qualifiedName);
    if (declarations.map(addressOfTarget).some(isSame)) continue;
    await present.pause();
    const old = await recall(version, then, offsets[index]);
    const fate = old?.member.name === name ? await fateOf(inquiry, old) : undefined;
    if (old === undefined || fate === undefined) continue;
    const [now] = declarations;
    const namesake = now?.kind === "member" && now.member.name === name ? now.member : undefined;
    const { commit } = version.era;
    yield {
      ...inquiry,
      index,
      old,
      fate,
      commit,
      nearness,
      namesake,
      isDiverted,
      leadsOn: targets[index + 1] !== undefined,
    };
    isDiverted ||= old.original === undefined;
  }
}

/** It needs no time at which the comment and the declaration were both there, as after a rebase. */
export async function* casesOfRenames(
  inquiry: Inquiry,
  losses: readonly Loss[],
  isDistant: boolean,
): AsyncGenerator<Case> {
  const { present, suspect } = inquiry;
  const { mention, pivot } = suspect;
  const index = mention.parts.indexOf(pivot);
  for (const loss of losses) {
    await present.pause();
    for (const address of await mayBeRenamed(loss, pivot.name)) {
      const old = await recall(loss.before, address);
      const fate = old && (await fateOf(inquiry, old, loss));
      const successor = fate?.successor;
      if (!old || !fate || !successor) continue;
      const reading = await ask(present, () =>
        respelt(suspect, index, successor, present.workspace),
      );
      const isFromAfar = isDistant && reading.leadsTo === "nothing" && !isFieldLike(successor);
      if (reading.leadsTo !== "it" && !isFromAfar) continue;
      const nearness = reading.nearness ?? "package";
      if (index > 0 && !suspect.owners && !isWithin(nearness, "scope")) continue;
      const { commit } = loss.before.era;
      yield {
        ...inquiry,
        index,
        old: { ...old, certainty: reading.certainty },
        fate,
        commit,
        leadsOn: reading.leadsOn === true,
        nearness,
      };
    }
  }
}

/** The members that had `name` before the loss, but for those that a commit plainly kept or removed. */
async function mayBeRenamed(loss: Loss, name: string): Promise<Address[]> {
  const known = renamedBy.get(loss) ?? new Map<string, Address[]>();
  if (loss.after) renamedBy.set(loss, known);
  if (known.has(name)) return known.get(name)!;
  const before = await loss.before.era.read(loss.before.path);
  const named = before
    ? allMembers(before.root).filter((each) => each.name === name && each.kind !== "test")
    : [];
  const after = named.length > 0 ? await loss.after?.era.read(loss.after.path) : undefined;
  const isRenamed = (member: Member): boolean =>
    ((after && counterpartOf(member, after)?.name) ?? name) !== name;
  known.set(name, (loss.after ? named.filter(isRenamed) : named).map(addressOfMember));
  return known.get(name)!;
}
