// What to write for a name that leads nowhere. A name is proposed only if the sentence stays true with it.

import { wordsOfName } from "../../syntax/name-words";
import type { Member } from "../../syntax/outline";
import { typeTextOf } from "../../syntax/outline/signature";
import { entriesIn, type Entry } from "../entries";
import { referableMembers } from "../members";
import { typeAfter } from "../follow";
import { neighboursOf, slipsAmong, slipsNear } from "../slips";
import type { Evidence } from "./evidence";
import { isAlike, likeParameter } from "./like-parameter";

const MAX_REPLACEMENTS = 3;
const OF_A_BOOL = /\b(?:true|false|whether)\b/i;

export function replacementsOf(it: Evidence, reason: string): string[] {
  const { context, mention, resolution, index, part, declaration } = it;
  if (declaration) return [];
  if (mention.entry?.parameters) return forEntry(it, mention.entry, reason);
  if (reason === "like-parameter") return suiting(it, [likeParameter(it)!], it.words.after);
  let members: Member[];
  if (index === 0) {
    const all = (): Member[] => neighboursOf(context, () => true);
    members = reason === "slip" ? slipsNear(context, part) : slipsAmong(all(), part);
  } else {
    const owners = index === resolution.steps.length ? resolution.steps.at(-1)! : [];
    const found = referableMembers(typeAfter(owners, mention.parts[index - 1]!));
    members = slipsAmong(
      found.map(({ member }) => member),
      part,
    );
  }
  return [...new Set(members.map(({ name }) => name))].slice(0, MAX_REPLACEMENTS);
}

/** A parameter that no entry describes, and whose name or type is much like the entry's name. */
function forEntry(it: Evidence, { parameters, text, name }: Entry, reason: string): string[] {
  const described = new Set(entriesIn(it.context).map((entry) => entry.name));
  const free = parameters!.list.members.filter((each) => !described.has(each.name));
  const slips = slipsAmong(free, it.part);
  const alike = free.filter(
    (each) =>
      isAlike(name, each.name) ||
      isAlike(each.name, name) ||
      abbreviates(each.name, name) ||
      isTypeOf(each, name),
  );
  const [meant, other] = slips.length > 0 || reason !== "dead-entry" ? slips : alike;
  return meant && !other ? suiting(it, [meant.name], text) : [];
}

/** As `fmt` does `format`. */
function abbreviates(short: string, long: string): boolean {
  return (
    /^[a-z]{3,20}$/.test(short) &&
    new RegExp(`^${[...short].join("[a-z]*?")}[a-z]*$`).test(long.slice(0, 20))
  );
}

/** As `Allocator` is that of what was called `allocator`. */
function isTypeOf(parameter: Member, name: string): boolean {
  const type = /\w+$/.exec(typeTextOf(parameter) ?? "")?.[0] ?? "";
  return wordsOfName(type).join("_") === name;
}

/** "If `hot` is true" does not hold of the enum that took the place of a `bool`. */
function suiting({ context: { owner } }: Evidence, names: string[], said: string): string[] {
  const parameters = owner && "parameters" in owner ? owner.parameters : undefined;
  const isBool = (name: string): boolean =>
    parameters?.membersNamed(name).every((each) => /\bbool$/.test(typeTextOf(each) ?? "")) ?? true;
  return OF_A_BOOL.test(said) ? names.filter(isBool) : names;
}
