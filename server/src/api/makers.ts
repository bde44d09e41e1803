// The functions by which users come by a type. `init` is often not among the type's own.

import type { Account } from "./account";
import type { Publication, Published } from "./publication";
import { typesInSignature } from "./used-types";

/** By the best name of each type. Its own come first, and then the others by their paths. */
export function makersIn(publication: Publication): Map<Published, Published[]> {
  const makers = new Map<Published, Published[]>();
  for (const maker of publication.names()) {
    const { account, home, isDeprecated, parent } = maker;
    if (account.kind !== "function" || home !== maker || isDeprecated) continue;
    if (!publication.owns(account.target.location.file) || !mayReturnAType(account)) continue;
    const homeOf = (type: Account): Published | undefined =>
      isMadeBy(parent!, type) ? parent : publication.homeOf(type);
    const named = typesInSignature(account).filter(({ type }) => type.kind !== "error-set");
    const homes = (how: string): (Published | undefined)[] =>
      named.flatMap((each) =>
        each.how === how && publication.owns(each.type.location.file) ? homeOf(each.type) : [],
      );
    const returned = new Set(homes("returned by"));
    if (/@This\(\)$/.test(account.typeText ?? "")) returned.add(parent);
    // A method that takes one to give one, as `clone` does, is no way to the first.
    const taken = account.parameters[0]?.typeText?.includes("@This()")
      ? [parent]
      : homes("taken by");
    for (const type of returned) {
      if (type === undefined || (type === parent && taken.includes(type))) continue;
      if (!makers.get(type)?.push(maker)) makers.set(type, [maker]);
    }
  }
  for (const [type, list] of makers)
    list.sort((a, b) => Number(b.parent === type) - Number(a.parent === type));
  return makers;
}

/** Whether `type` is `holder`, or the generic of which that is an instance. */
function isMadeBy({ account, entered }: Published, type: Account): boolean {
  return (
    type === account.target ||
    entered.some(({ owner }) => owner.member !== undefined && owner.member === type.member)
  );
}

/** Spares the signatures of the many that return nothing, or a number. */
function mayReturnAType({ target }: Account): boolean {
  const span = target.member?.typeSpan;
  const text = span ? target.location.file.text.slice(span.start, span.end) : "";
  return !/(?:^|[\s!?\]])(?:void|bool|noreturn|[iu]size|[iuf]\d+)\s*$/.test(text);
}
