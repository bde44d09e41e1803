// What a member or a container has become in another version of its file.

import { isFieldLike, type Container, type Member } from "../syntax/outline";
import { containersIn } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import { CLEAR, haveLikeBodies, haveSameType, likeness, type Proximity } from "./likeness";

/** Among more new or vanished names than this, only those in the same place are compared. */
const MAX_CANDIDATES = 60;

/** The member of that name, or else its clear successor. */
export function counterpartOf(old: Member, file: SourceFile): Member | undefined {
  const container = containerNow(old.container, file);
  const found = container && counterpartIn(old, container);
  const wrapper = container && !found && old.name !== "" ? wrapperOf(old, container) : undefined;
  return wrapper ? counterpartIn(old, wrapper) : found;
}

/** The new type in `home` into which `old` was indented, with most of the other members that `home` has lost. */
function wrapperOf(old: Member, home: Container): Container | undefined {
  if (!home.isNamespace) return undefined;
  const gone = old.container.members.filter((each) => each.name !== "" && !namesakeIn(home, each));
  const fresh = home.members.filter((each) => !namesakeIn(old.container, each));
  const wrappers = fresh.flatMap(({ regions }) =>
    [...containersIn(regions)].filter((each) => each.isNamespace),
  );
  const held = (wrapper: Container): number =>
    gone.filter((each) => {
      const namesake = namesakeIn(wrapper, each);
      return (
        namesake &&
        (isFieldLike(each) ? haveSameType(each, namesake) : haveLikeBodies(each, namesake))
      );
    }).length;
  return soleBest(wrappers, held, Math.max(gone.length / 2, 1));
}

export function counterpartIn(old: Member, container: Container): Member | undefined {
  if (old.name !== "") return namesakeIn(container, old) ?? successorIn(container, old);
  const unnamed = ({ members }: Container): Member[] =>
    members.filter(({ name, kind }) => name === "" && kind === old.kind);
  return atSameIndex(old, unnamed(old.container), unnamed(container));
}

export function containerNow(old: Container, file: SourceFile): Container | undefined {
  if (old.owner === undefined) return file.root;
  const owner = counterpartOf(old.owner, file);
  return owner && containerOf(owner, old);
}

/** The container in `owner` that stands where `old` did in its own owner. */
export function containerOf(owner: Member, old: Container): Container | undefined {
  const like = ({ regions }: Member): Container[] =>
    [...containersIn(regions)].filter((each) =>
      old.isNamespace ? each.isNamespace : each.kind === old.kind,
    );
  const candidates = like(owner);
  const shared = (container: Container): number =>
    old.members.filter((member) => namesakeIn(container, member)).length;
  return atSameIndex(old, like(old.owner!), candidates) ?? soleBest(candidates, shared, 1);
}

/** A field and a declaration may share a name, and neither is the other. */
export function namesakeIn(container: Container, member: Member): Member | undefined {
  return container.membersNamed(member.name).find((each) => areOfOneSort(each, member));
}

function successorIn(container: Container, old: Member): Member | undefined {
  const gone = strangersIn(old.container, container, old);
  const fresh = strangersIn(container, old.container, old);
  const score = (one: Member, other: Member): number =>
    likeness(one, other, placeOf(gone.get(one)!, fresh.get(other)!));
  const candidates = (among: Map<Member, Seat>, seat: Seat): Member[] =>
    [...among.keys()].filter(
      (each) => among.size <= MAX_CANDIDATES || placeOf(seat, among.get(each)!) === "same",
    );
  if (!gone.has(old)) return undefined;
  const best = soleBest(candidates(fresh, gone.get(old)!), (each) => score(old, each), CLEAR);
  const rivals = best ? candidates(gone, fresh.get(best)!) : [];
  return soleBest(rivals, (each) => score(each, best!), CLEAR) === old ? best : undefined;
}

/** Where a name stands that the other version lacks: in a run of such names, after one that both have. */
interface Seat {
  readonly after: string;
  readonly index: number;
  readonly run: readonly Member[];
}

function strangersIn(container: Container, other: Container, like: Member): Map<Member, Seat> {
  const seats = new Map<Member, Seat>();
  let after = "";
  let run: Member[] = [];
  for (const member of container.members) {
    if (member.name === "" || !areOfOneSort(member, like)) continue;
    if (namesakeIn(other, member)) [after, run] = [member.name, []];
    else seats.set(member, { after, run, index: run.push(member) });
  }
  return seats;
}

function placeOf(left: Seat, right: Seat): Proximity {
  if (left.after !== right.after) return "other";
  return left.index === right.index && left.run.length === right.run.length ? "same" : "near";
}

function areOfOneSort(left: Member, right: Member): boolean {
  return (
    isFieldLike(left) === isFieldLike(right) && (left.kind === "test") === (right.kind === "test")
  );
}

function atSameIndex<T>(item: T, before: readonly T[], after: readonly T[]): T | undefined {
  return before.length === after.length ? after[before.indexOf(item)] : undefined;
}

function soleBest<T>(
  items: readonly T[],
  score: (item: T) => number,
  least: number,
): T | undefined {
  const [best, second] = items
    .map((item) => ({ item, score: score(item) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score >= least && best.score !== second?.score ? best.item : undefined;
}
