// Sentences that give a name to the past, or to something outside the code. A name that resolves
// needs plainer words than one that does not, and a value is "removed" or "old" at run time.

import * as cues from "../cues";
import { isCompound } from "../wide/name-shapes";
import { isBoundInSpan } from "./bound-names";
import type { Evidence, Reason } from "./evidence";

export const FOREIGN: readonly Reason[] = [
  { name: "bound-in-span", holds: isBoundInSpan },
  { name: "former-name", holds: ({ words }) => cues.isFormerName(words) },
  { name: "said-to-be-gone", holds: (it) => !isValue(it) && cues.isSaidToBeGone(it.words) },
  { name: "in-the-past", holds: (it) => !it.declaration && cues.speaksOfPast(it.words) },
  { name: "superseded", holds: (it) => !it.declaration && cues.isSuperseded(it.words) },
  { name: "dated", holds: (it) => !it.declaration && cues.isDated(it.words) },
  {
    name: "credit",
    holds: (it) => !it.declaration && mayBeModel(it) && cues.isCredited(it.words),
  },
  {
    name: "owned-outside",
    holds: (it) => !it.isOfStd && !it.isParameter && cues.isOwnedOutside(it.words),
  },
  {
    name: "by-an-outsider",
    holds: (it) =>
      !it.isOfStd &&
      !it.declaration &&
      (cues.standsByOutsider(it.words) || cues.isCounterpart(it.words)),
  },
];

function isValue({ declaration, member }: Evidence): boolean {
  return declaration?.kind === "local" || /^(?:parameter|field|var)$/.test(member?.kind ?? "");
}

/** Code is modelled on a type or a function. "Based on `options.mode`" is a choice at run time. */
function mayBeModel({ isOfStd, mention }: Evidence): boolean {
  const { name, isCalled } = mention.parts.at(-1)!;
  return isOfStd || isCalled || /^[A-Z]/.test(name) || (isCompound(name) && !name.includes("_"));
}
