// Which real name a dead one is a slip of the pen for. A name that is merely spelt alike, as `min_size`
// is to `max_size` and `readU16` to `readU32`, means something else.

import { Container, type Member } from "../syntax/outline";
import { namespaceOf } from "../syntax/outline/navigation";
import { wordsOfName } from "../syntax/name-words";
import { distance } from "../workspace/config/nearest-name";
import type { Scope } from "./context";
import type { PathPart } from "./path";
import { canBeCalled } from "./wide/tier";

const MIN_MISSPELT_LENGTH = 6;
const MAX_NEIGHBOURS = 1000;

/** The siblings, parameters and own members that a lone name misspells. */
export function slipsNear(scope: Scope, part: PathPart): Member[] {
  const { name } = part;
  const neighbours = neighboursOf(scope, (each) => Math.abs(each.nameLength - name.length) <= 1);
  // A specification's `LIMIT` may be the private `_LIMIT`.
  if (neighbours.some((each) => folded(each.name) === folded(name))) return [];
  return neighbours.filter(
    (each) =>
      each.name.length >= MIN_MISSPELT_LENGTH && isSlip(name, each.name) && !inflects(name, each),
  );
}

/** Those of `members` that are `part` but for a slip, the style of its case, or the order of its words. */
export function slipsAmong(members: readonly Member[], { name, isCalled }: PathPart): Member[] {
  const key = sortedWords(name);
  return members.filter((each) => {
    if (Math.abs(each.nameLength - name.length) > 3 || each.kind === "test") return false;
    if (isCalled && !canBeCalled(each)) return false;
    const isReordered = !/_(?:to|from|in|of|as)_|[a-z](?:To|From|In|Of|As)[A-Z]/.test(name);
    if (folded(each.name) === folded(name)) return true;
    return isSlip(name, each.name) || (isReordered && sortedWords(each.name) === key);
  });
}

/** Those listed beside the documented declaration, its parameters and its own members. */
export function neighboursOf(
  { owner, file }: Scope,
  isWanted: (each: Member) => boolean,
): Member[] {
  const containers =
    owner === undefined || owner instanceof Container
      ? [owner ?? file.root]
      : [owner.parameters ?? owner.definedContainer, owner.container, namespaceOf(owner.container)];
  return [...new Set(containers)].flatMap((container) =>
    container && container.members.length <= MAX_NEIGHBOURS
      ? container.members.filter((each) => each.kind !== "test" && isWanted(each))
      : [],
  );
}

/** One word of the name has one slip. */
function isSlip(written: string, real: string): boolean {
  if (written.length > 100 || distance(written, real, 1) !== 1) return false;
  const [ours, theirs] = [wordsOfName(written), wordsOfName(real)];
  const at = ours.findIndex((word, index) => word !== theirs[index]);
  return ours.length === theirs.length && at >= 0 && isSlipInWord(ours[at]!, theirs[at]!);
}

/** A letter at either end makes another word, as in `pread` and `readv`, and so does one in a short word. */
function isSlipInWord(written: string, real: string): boolean {
  if (written.replace(/\D/g, "") !== real.replace(/\D/g, "")) return false;
  const [short, long] = written.length <= real.length ? [written, real] : [real, written];
  if (short.length === long.length) {
    const isSwap = [...short].sort().join() === [...long].sort().join();
    return isSwap ? short.length > 2 : short.length > 4 && short[0] === long[0];
  }
  if (long.startsWith(short)) return short.length > 1 && /(?:[se]|(.)\1)$/.test(long);
  return short.length > 2 && short[0] === long[0];
}

/** Prose inflects the names of types and functions: "`Widgets`", "`resolved`", one `ParseError` of `ParseErrors`. */
function inflects(written: string, { name, kind }: Member): boolean {
  const isType = /^[A-Z]/.test(name);
  if (name === `${written}s`) return isType || /^[a-z]+$/.test(written);
  return written === `${name}s` && (isType || kind === "function");
}

function folded(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

function sortedWords(name: string): string {
  return wordsOfName(name).sort().join();
}
