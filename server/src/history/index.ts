// Which mentions of a file are stale, and what became of the declarations that they meant. It reads
// today's files through a `Present` and earlier ones through a `Past`. Only `git/` starts a program.

import type { Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { syntaxErrorIn } from "../syntax/tree/syntax-error";
import { asWritten, type AsWritten } from "./as-written";
import { casesAsWritten, casesOfRenames, type Case } from "./cases";
import { isExcused } from "./excuses";
import type { Inquiry } from "./fate";
import { leadOf, renamesFor, type Lead } from "./leads";
import type { Past } from "./past";
import { ask, type Present } from "./present";
import { replacementIn } from "./replacement";
import { isUnresolved, suspectsIn } from "./suspects";

export interface Verdict extends Case {
  /** The successor, where the sentence stays true with its name. */
  readonly replacement: Member | undefined;
}

export interface Verdicts {
  readonly stale: Verdict[];
  /** Set where broken code kept some mention from being judged. */
  readonly isUnsure: boolean;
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
    for (const suspect of open) {
      const lead = await leadOf({ present, past, suspect });
      if (lead) leads.push(lead);
    }
    const written = await asWritten(leads, () => present.pause());
    for (const lead of leads) {
      const { suspect } = lead;
      const found = await caseOf({ present, past, suspect }, lead, written.get(suspect));
      if (found === undefined) continue;
      open.delete(suspect);
      if (await ask(present, () => suspect.pivot.certainty().level === "foreign")) continue;
      if (await ask(present, () => isBroken(file) || isBroken(found.fate.file))) isUnsure = true;
      else stale.push({ ...found, replacement: await ask(present, () => replacementIn(found)) });
    }
  }
  return {
    stale: stale.sort((a, b) => a.suspect.mention.start - b.suspect.mention.start),
    isUnsure,
  };
}

/** A rename that fits says more than "gone", as where the declaration first moved to another file. */
async function caseOf(
  inquiry: Inquiry,
  lead: Lead,
  written: AsWritten | undefined,
): Promise<Case | undefined> {
  const { past, suspect } = inquiry;
  const meant = written && (await firstUnexcused(casesAsWritten(inquiry, written)));
  if (meant?.fate.successor || !isUnresolved(suspect)) return meant;
  if (meant && suspect.mention.parts[meant.index] !== suspect.pivot) return meant;
  const home = suspect.owners?.[0]?.file.path;
  const inner = home === undefined ? undefined : await past.innerPastOf?.(home);
  const asked = { ...inquiry, past: inner ?? past };
  return (
    (await firstUnexcused(casesOfRenames(asked, renamesFor(asked, lead), lead.isDistant))) ?? meant
  );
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
