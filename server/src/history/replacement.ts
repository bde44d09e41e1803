// Whether a sentence stays true with the successor's name. A wrong edit is worse than none, so each
// sign that more than the name has changed withholds it.

import { isWithin } from "../mentions/nearness";
import { wordsOfName } from "../syntax/name-words";
import { isFieldLike, type Member } from "../syntax/outline";
import { typeTextOf } from "../syntax/outline/signature";
import type { Case } from "./cases";
import { holdsWord } from "./code-names";
import { haveLikeBodies, haveSameBodies } from "./likeness";
import { areOpposites } from "./opposites";
import { respelt } from "./respelling";
import { areUsedAlike } from "./uses";

interface Obstacle {
  readonly name: string;
  readonly holds: (found: Case, successor: Member) => boolean;
}

const UNIT =
  /^(?:[nmu]s|(?:nano|micro|milli)?sec(?:ond)?s?|nanos|micros|millis|minutes|ticks|bits|bytes|[kmg]i?b|deg(?:rees)?|rad(?:ians)?|percent)$/;
const SORTS = {
  bool: /^bool$/,
  nothing: /^(?:void|noreturn)$/,
  integer: /^(?:[ui]\d+|[ui]size|c_\w+|comptime_int)$/,
  float: /^(?:f\d+|comptime_float)$/,
  list: /^\[/,
  function: /^fn\b/,
};

export const OBSTACLES: readonly Obstacle[] = [
  { name: "diverted-path", holds: ({ isDiverted }) => isDiverted === true },
  { name: "leads-elsewhere", holds: leadsElsewhere },
  { name: "other-type", holds: hasOtherType },
  {
    name: "other-measure",
    holds: ({ old }, successor) => measureDiffers(old.member.name, successor.name),
  },
  { name: "opposite", holds: ({ old }, { name }) => areOpposites(old.member.name, name) },
  { name: "other-arguments", holds: passesOtherArguments },
  {
    name: "other-code",
    holds: ({ fate }) => fate.renames.some(([old, fresh]) => doesOtherwise(old, fresh)),
  },
  {
    name: "used-otherwise",
    holds: ({ fate }) => fate.renames.some(([old, fresh]) => !areUsedAlike(old, fresh)),
  },
];

/** To be called within a question. */
export function replacementIn(found: Case): Member | undefined {
  const { successor } = found.fate;
  return successor && !OBSTACLES.some((row) => row.holds(found, successor)) ? successor : undefined;
}

/** Beyond its scope a name is found by its shape too, which the new one need not have. */
function leadsElsewhere({ suspect, index, nearness, present }: Case, successor: Member): boolean {
  const { leadsTo } = respelt(suspect, index, successor, present.workspace);
  return leadsTo === "another" || (leadsTo === "nothing" && isWithin(nearness, "scope"));
}

/** A sentence speaks of a value as it is today, and of a function whatever that has come to return. */
function hasOtherType({ old: { member }, fate }: Case, successor: Member): boolean {
  const pairs = isFieldLike(member) ? [[member, successor] as const] : fate.renames;
  return pairs.some(([old, fresh]) => !haveLikeTypes(old, fresh));
}

function haveLikeTypes(old: Member, fresh: Member): boolean {
  const [before, after] = [old, fresh].map((member) => {
    const type = (typeTextOf(member) ?? "").replace(/^.*!/s, "").trim();
    const bare = type.replace(/^(?:[?*]|const |volatile )+/, "");
    const sort = Object.entries(SORTS).find(([, pattern]) => pattern.test(bare))?.[0];
    return { isOptional: type.startsWith("?"), sort, name: /(\w+)(?:\(.*)?$/s.exec(bare)?.[1] };
  });
  if (before!.name === undefined || after!.name === undefined) return true;
  if (before!.isOptional !== after!.isOptional || before!.sort !== after!.sort) return false;
  if (before!.sort || before!.name === after!.name || !isFieldLike(old)) return true;
  // The type may have been renamed with it.
  return !holdsWord(fresh.file.text, before!.name);
}

/** `timeout_ms` is not `timeout_ns`, nor `secs` `ms`, nor `readU16` `readU32`. */
function measureDiffers(old: string, fresh: string): boolean {
  const [before, after] = [old, fresh].map((name) =>
    wordsOfName(name)
      .filter((word) => UNIT.test(word) || /\d/.test(word))
      .map((word) => word.replace(/\D+(?=\d)/, ""))
      .join(),
  );
  if (before === "" || after === "" || before === after) return false;
  return !/\d/.test(old + fresh) || old.replace(/\d/g, "")[0] === fresh[0];
}

function passesOtherArguments({ suspect, index, old }: Case, successor: Member): boolean {
  const { text } = suspect.block.file;
  const { end } = suspect.mention.parts[index]!;
  const hasArguments = /^\((?!\s*(?:\)|\.\.\.|…))/.test(text.slice(end, end + 8));
  return (
    hasArguments && old.member.parameters?.members.length !== successor.parameters?.members.length
  );
}

/** One token turns a question into its opposite. */
function doesOtherwise(old: Member, fresh: Member): boolean {
  if (typeTextOf(old) === "bool") return !haveSameBodies(old, fresh);
  return old.kind === "function" && !haveLikeBodies(old, fresh);
}
