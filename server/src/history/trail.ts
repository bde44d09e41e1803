// Following a member through the changes that took its name. Two neighbouring versions differ little,
// so a successor is far clearer there than across years.

import type { Member } from "../syntax/outline";
import { counterpartOf } from "./counterpart";
import type { Loss, Past } from "./past";

const MAX_RENAMES = 4;
/** How many losses of one name in one file are looked at. */
const MAX_LOSSES = 40;

export interface Step {
  readonly loss: Loss;
  /** The member just before. */
  readonly last: Member;
  /** None where it was removed, or where today's files must tell. */
  readonly next: Member | undefined;
}

/** Oldest first. It ends at a member that `isThere` today. `known` is a loss that took the first name. */
export async function trailOf(
  past: Past,
  member: Member,
  isThere: (member: Member) => Promise<boolean>,
  known?: Loss,
): Promise<Step[]> {
  const steps: Step[] = [];
  for (let latest: Member | undefined = member; latest && steps.length < MAX_RENAMES;) {
    const losses = known && steps.length === 0 ? [known] : lossesAround(past, latest);
    const step = await stepOf(
      latest,
      losses.filter((loss) => steps.every((each) => each.loss !== loss)),
    );
    if (step) steps.push(step);
    latest = step?.next && !(await isThere(step.next)) ? step.next : undefined;
  }
  return steps;
}

function lossesAround(past: Past, { name, file: { path } }: Member): Loss[] {
  const paths = new Set([path, ...(past.otherPathsOf?.(path) ?? [])]);
  return past
    .lossesOf(name)
    .filter(({ before }) => paths.has(before.path))
    .slice(0, MAX_LOSSES);
}

async function stepOf(member: Member, losses: readonly Loss[]): Promise<Step | undefined> {
  for (const loss of losses) {
    const before = await loss.before.era.read(loss.before.path);
    const last = before && counterpartOf(member, before);
    if (last?.name !== member.name) continue;
    const after = await loss.after?.era.read(loss.after.path);
    const next = after && counterpartOf(last, after);
    if (next?.name !== member.name) return { loss, last, next };
  }
  return undefined;
}
