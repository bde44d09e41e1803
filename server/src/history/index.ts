// Which mentions of a file are stale, and what became of the declarations that they meant. It reads
// today's files through a `Present` and earlier ones through a `Past`. Only `git/` starts a program.

import { basename } from "node:path";
import type { Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { syntaxErrorIn } from "../syntax/tree/syntax-error";
import { asWritten, type AsWritten, type Search } from "./as-written";
import { casesAsWritten, casesOfRenames, type Case } from "./cases";
import { mayBeDistant } from "./distant";
import { isExcused } from "./excuses";
import type { Inquiry } from "./fate";
import type { Loss, Origin, Past } from "./past";
import { ask, type Present } from "./present";
import { replacementIn } from "./replacement";
import { isDistinctive, isUnresolved, suspectsIn } from "./suspects";

/** Each costs a look at the files of its time. */
const MAX_LOSSES = 8;

export interface Verdict extends Case {
  /** The successor, where the sentence stays true with its name. */
  readonly replacement: Member | undefined;
}

export interface Verdicts {
  readonly stale: Verdict[];
  /** Set where broken code kept some mention from being judged. */
  readonly isUnsure: boolean;
}

interface Lead extends Search {
  readonly origin: Origin;
}

/** On all mentions of `file`, or on those that hold `name`. The first past that knows one decides. */
export async function verdictsOn(
  present: Present,
  file: SourceFile,
  pasts: readonly Past[],
  name?: string,
): Promise<Verdicts> {
  const isLost = (each: string): boolean =>
    (name ?? each) === each &&
    pasts.some((past) => past.innerPastOf || past.lossesOf(each).length > 0);
  const open = new Set(await present.gather(() => suspectsIn(file, present.workspace, isLost)));
  const isBroken = brokenFiles();
  const stale: Verdict[] = [];
  // Broken code may also have cut a comment from its declaration.
  let isUnsure = file.segments.some(({ brokenAt }) => brokenAt !== undefined);
  for (const past of pasts) {
    const leads: Lead[] = [];
    for (const suspect of open) leads.push(...(await leadsOf({ present, past, suspect })));
    const written = await asWritten(leads, () => present.pause());
    for (const { suspect, origin } of leads) {
      const found = await caseOf({ present, past, suspect }, origin, written.get(suspect));
      if (found === undefined) continue;
      open.delete(suspect);
      if (await ask(present, () => isBroken(file) || isBroken(found.fate.file))) isUnsure = true;
      else stale.push({ ...found, replacement: await ask(present, () => replacementIn(found)) });
    }
  }
  return {
    stale: stale.sort((a, b) => a.suspect.mention.start - b.suspect.mention.start),
    isUnsure,
  };
}

/** None unless one of the mention's names has died since about the time that it was written. */
async function leadsOf({ present, past, suspect }: Inquiry): Promise<Lead[]> {
  const { block, mention, pivot } = suspect;
  const names = mention.parts.map(({ name }) => name);
  if (!suspect.owners && names.every((name) => past.lossesOf(name).length === 0)) return [];
  await present.pause();
  const origin = await past.originOf(block.file, pivot, names);
  // A name that resolves has only slid there if its own file lost a nearer one.
  const concerns = (loss: Loss): boolean =>
    origin.mayFollow(loss) &&
    (isUnresolved(suspect) || !loss.after || origin.paths.has(loss.before.path));
  const [own, ...others] = names.map((name) =>
    past
      .lossesOf(name)
      .filter(concerns)
      .map(({ before }) => before.path),
  );
  const [first] = names as [string];
  const isHome = (path: string): boolean =>
    isDistinctive(first) || basename(path) === `${first}.zig`;
  const paths = mayBeDistant(mention)
    ? [...new Set([...own!, ...others.flat().filter(isHome)])]
    : [];
  const homes = new Set(
    paths.slice(0, MAX_LOSSES).flatMap((path) => [path, ...(past.otherPathsOf?.(path) ?? [])]),
  );
  const hasLosses = [own!, ...others].some(({ length }) => length > 0);
  const lead = { suspect, origin, homes: [...homes], versions: hasLosses ? origin.versions : [] };
  return hasLosses || suspect.owners ? [lead] : [];
}

/** A rename that fits says more than "gone", as where the declaration first moved to another file. */
async function caseOf(
  inquiry: Inquiry,
  origin: Origin,
  written: AsWritten | undefined,
): Promise<Case | undefined> {
  const { past, suspect } = inquiry;
  const meant = written && (await firstUnexcused(casesAsWritten(inquiry, written)));
  if (meant?.fate.successor || !isUnresolved(suspect)) return meant;
  if (meant && suspect.mention.parts[meant.index] !== suspect.pivot) return meant;
  const home = suspect.owners?.[0]?.file.path;
  const inner = home === undefined ? undefined : await past.innerPastOf?.(home);
  const asked = { ...inquiry, past: inner ?? past };
  return (await firstUnexcused(casesOfRenames(asked, lossesNear(asked, origin)))) ?? meant;
}

/** Those that may be of the declaration which the pivot names. */
function lossesNear({ past, suspect }: Inquiry, origin: Origin): Loss[] {
  const { pivot, owners } = suspect;
  const homes = new Set(
    owners?.flatMap(({ file: { path } }) => [path, ...(past.otherPathsOf?.(path) ?? [])]),
  );
  const isNear = (loss: Loss): boolean => {
    // A path that is certainly dead was never right since the loss, however old that is.
    if (owners) return homes.has(loss.before.path) || !loss.after;
    const mayBeFar = isDistinctive(pivot.name) || !loss.after;
    return origin.mayFollow(loss) && (mayBeFar || origin.paths.has(loss.before.path));
  };
  return past.lossesOf(pivot.name).filter(isNear).slice(0, MAX_LOSSES);
}

async function firstUnexcused(cases: AsyncIterable<Case>): Promise<Case | undefined> {
  for await (const each of cases) if (!(await isExcused(each))) return each;
  return undefined;
}

/** Half-written code may hide a declaration that is still there. */
function brokenFiles(): (file: SourceFile | undefined) => boolean {
  const known = new Map<SourceFile, boolean>();
  return (file) => {
    if (file && !known.has(file)) known.set(file, syntaxErrorIn(file) !== undefined);
    return file !== undefined && known.get(file)!;
  };
}
