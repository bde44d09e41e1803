// `stale-reference`: a mention that once led to a declaration, and no longer does. It compares today's
// files with a `Past`, may wait for git, and so runs as a pass of its own after the other lints.

import type { Member } from "../../../syntax/outline";
import type { SourceFile } from "../../../syntax/source-file";
import { spellingOfName } from "../../../syntax/tokens";
import { syntaxErrorIn } from "../../../syntax/tree/syntax-error";
import type { Diagnostic, Severity } from "../../diagnostic";
import { respelling, type Rule } from "../../rule";
import { isExcused, type Case } from "../../../history/excuses";
import { fateOf } from "../../../history/fate";
import { messageOf } from "./message";
import { addressOfTarget, recall } from "../../../history/meaning";
import type { Meaning, Past } from "../../../history/past";
import { ask, type Present } from "../../../history/present";
import { distantSuspects, suspectsIn, type Suspect } from "../../../history/suspects";

export { withStale } from "./supersede";

export const STALE_REFERENCE = "stale-reference";

export const staleReference: Rule = {
  code: STALE_REFERENCE,
  defaultLevel: "warning",
  description: "A name in backticks whose declaration has been renamed or removed.",
  needsPast: true,
};

export interface StaleMention extends Diagnostic {
  readonly name: string;
  readonly successor?: Member;
}

export interface Staleness {
  readonly found: StaleMention[];
  /** Set where broken code kept some mention from being judged. */
  readonly isUnsure: boolean;
}

/** The stale mentions of `file`, or only those of one name. The first past that knows one decides. */
export async function staleMentionsIn(
  present: Present,
  file: SourceFile,
  pasts: readonly Past[],
  name?: string,
): Promise<Staleness> {
  const { workspace } = present;
  const level = await ask(present, () => workspace.configFor(file.path).levelOf(staleReference));
  if (level === "off" || file.refusal) return { found: [], isUnsure: false };
  const open = new Map(
    (await present.gather(() => suspectsIn(file, workspace, name))).map((each) => [
      each.mention.start,
      each,
    ]),
  );
  const isBroken = brokenFiles();
  const found: StaleMention[] = [];
  // Broken code may also have cut a comment from its declaration.
  let isUnsure = file.segments.some(({ brokenAt }) => brokenAt !== undefined);

  async function judge(
    past: Past,
    suspects: readonly Suspect[],
    severity: Severity,
  ): Promise<void> {
    const meanings = await past.meaningsOf(file, suspects, () => present.pause());
    for (const [index, suspect] of suspects.entries()) {
      for (const [part, meaning] of doubts(suspect, meanings[index]!)) {
        const stale = await caseOf(present, suspect, part, meaning);
        if (stale === undefined) continue;
        if (await ask(present, () => isBroken(file) || isBroken(stale.fate.file))) isUnsure = true;
        else if (await isExcused(present, stale)) continue;
        else found.push(diagnosticFor(stale, severity));
        open.delete(suspect.mention.start);
        break;
      }
    }
  }

  for (const past of pasts) {
    await judge(past, [...open.values()], level);
    const rest = [...open.values()].filter(({ mention }) =>
      mention.parts.some((part) => past.mayKnow(part.name)),
    );
    await judge(past, await present.gather(() => distantSuspects(rest, workspace)), level);
  }
  return { found: found.sort((a, b) => a.start - b.start), isUnsure };
}

export function isStaleMention(diagnostic: Diagnostic): diagnostic is StaleMention {
  return diagnostic.code === STALE_REFERENCE && "name" in diagnostic;
}

/** The parts that lead elsewhere than they did. */
function* doubts(
  { block, mention }: Suspect,
  meanings: readonly Meaning[],
): Generator<[number, Meaning]> {
  for (const meaning of meanings) {
    for (const [index, { declarations }] of mention.parts.entries()) {
      const then = meaning.targets[index];
      const path = then?.path === meaning.era.path ? block.file.path : then?.path;
      const isSame = declarations
        .map(addressOfTarget)
        .some(
          (now) =>
            now === undefined || (now.path === path && now.qualifiedName === then?.qualifiedName),
        );
      if (then && !isSame) yield [index, meaning];
    }
  }
}

async function caseOf(
  present: Present,
  suspect: Suspect,
  index: number,
  meaning: Meaning,
): Promise<Case | undefined> {
  await present.pause();
  const part = suspect.mention.parts[index]!;
  const old = await recall(meaning, meaning.targets[index]!);
  if (old?.member.name !== part.name) return undefined;
  const fate = await fateOf(present, suspect, meaning.era, old);
  const [now] = part.declarations;
  const namesake = now?.kind === "member" && now.member.name === part.name ? now.member : undefined;
  return fate && { suspect, index, meaning, old, fate, namesake };
}

/** Half-written code may hide a declaration that is still there. */
function brokenFiles(): (file: SourceFile | undefined) => boolean {
  const known = new Map<SourceFile, boolean>();
  return (file) => {
    if (file && !known.has(file)) known.set(file, syntaxErrorIn(file) !== undefined);
    return file !== undefined && known.get(file)!;
  };
}

function diagnosticFor(stale: Case, severity: Severity): StaleMention {
  const { start, end, name } = stale.suspect.mention.parts[stale.index]!;
  const { successor } = stale.fate;
  const replacement = successor && spellingOfName(successor.name);
  return {
    ...{ start, end, name, successor, severity, code: STALE_REFERENCE, replacement },
    message: messageOf(stale),
    fixes: () => (successor ? [respelling({ start, end }, successor.name)] : []),
  };
}
