import { Environment } from "../resolve/evaluate/environment";
import type { SourceFile } from "../syntax/source-file";
import { indexAtOrBefore } from "../syntax/span";
import type { Origin, Revision } from "./git/repository";
import type { Commits } from "./commits";
import { mayNameSomething } from "../mentions/prose";
import { addressOfTarget, meaningAt } from "./meaning";
import type { Meaning, Past } from "./past";
import { sameMentionIn } from "./same-mention";
import { isUnresolved, type Suspect } from "./suspects";

/** How many mentions are resolved between two pauses. */
const BATCH = 25;

/** A suspect, and where its pivot is in the committed file. */
interface Lead {
  readonly suspect: Suspect;
  readonly offset: number;
  readonly meanings: Meaning[];
}

/** Where to look for a lead: in which version, and how to find its offset there. */
interface Look {
  readonly lead: Lead;
  readonly revision: Revision;
  readonly offsetIn: (old: SourceFile) => number | undefined;
  /** All prose in backticks gets a second and a third look, so those stay in scope. */
  readonly farthest?: "scope";
  readonly isBeforeRewording?: boolean;
}

/** The past of a file as the last commit has it. What was found holds whatever is edited since. */
export class CommittedFile implements Past {
  private readonly known = new Map<string, readonly Meaning[]>();
  private readonly lines: { start: number }[];

  constructor(
    private readonly commits: Commits,
    private readonly committed: SourceFile,
    private readonly origins: ReadonlyMap<number, Origin>,
  ) {
    this.lines = lineStartsOf(committed.text);
  }

  mayKnow(): boolean {
    return true;
  }

  async meaningsOf(
    file: SourceFile,
    suspects: readonly Suspect[],
    pause: () => Promise<void>,
  ): Promise<(readonly Meaning[])[]> {
    const keys: string[] = [];
    const leads = new Map<string, Lead>();
    for (const suspect of suspects) {
      if (keys.length % BATCH === 0) await pause();
      const offset = sameMentionIn(this.committed, file, suspect.mention.parts[suspect.pivot]!);
      const { mention, pivot, distant } = suspect;
      const target = addressOfTarget(mention.parts[pivot]!.declarations[0]);
      const key = JSON.stringify([offset, pivot, distant, target?.qualifiedName]);
      keys.push(key);
      if (offset !== undefined && !this.known.has(key))
        leads.set(key, { suspect, offset, meanings: [] });
    }
    const all = [...leads.values()];
    await this.look(
      all.flatMap((lead) => this.whenWritten(lead)),
      pause,
    );
    const open = all.filter(({ suspect }) => isUnresolved(suspect) && !suspect.distant);
    await this.look(
      open.flatMap((lead) => this.atLastCommit(lead)),
      pause,
    );
    await this.look(
      open.flatMap((lead) => (lead.meanings.length === 0 ? this.beforeWritten(lead) : [])),
      pause,
    );
    for (const [key, { meanings }] of leads) this.known.set(key, meanings);
    return keys.map((key) => this.known.get(key) ?? []);
  }

  private whenWritten(lead: Lead): Look[] {
    const { origin, column } = this.originOf(lead);
    const offsetIn = (old: SourceFile): number => startOfLine(old, origin!.line) + column;
    return origin ? [{ lead, revision: origin, offsetIn }] : [];
  }

  /** The declaration may be younger than the line, and its rename not yet committed. */
  private atLastCommit(lead: Lead): Look[] {
    const revision = { commit: this.commits.head, path: this.committed.path };
    const isDone = this.originOf(lead).origin?.commit === revision.commit;
    return isDone ? [] : [{ lead, revision, offsetIn: () => lead.offset, farthest: "scope" }];
  }

  /** The commit that renamed it may have touched the line too, to mend another name. */
  private beforeWritten(lead: Lead): Look[] {
    const revision = this.originOf(lead).origin?.previous;
    const { start, end } = lead.suspect.mention.parts[lead.suspect.pivot]!;
    const span = { start: lead.offset, end: lead.offset + end - start };
    const offsetIn = (old: SourceFile): number | undefined =>
      sameMentionIn(old, this.committed, span);
    return revision
      ? [{ lead, revision, offsetIn, farthest: "scope", isBeforeRewording: true }]
      : [];
  }

  private originOf({ offset }: Lead): { origin: Origin | undefined; column: number } {
    const index = indexAtOrBefore(this.lines, offset);
    return { origin: this.origins.get(index + 1), column: offset - this.lines[index]!.start };
  }

  /** The files in which a distant name may have been declared. */
  private async homesOf({ lead, revision }: Look): Promise<readonly string[] | undefined> {
    const { distant, mention } = lead.suspect;
    if (distant === undefined) return undefined;
    if (distant.homes.length > 0) return distant.homes;
    return this.commits.filesDeclaring(mention.parts[0]!.name, revision.commit);
  }

  private async look(looks: readonly Look[], pause: () => Promise<void>): Promise<void> {
    const groups = new Map<string, Look[]>();
    for (const look of looks) {
      const key = `${look.revision.commit} ${look.revision.path}`;
      if (!groups.get(key)?.push(look)) groups.set(key, [look]);
    }
    for (const group of groups.values()) {
      const era = this.commits.eraOf(group[0]!.revision);
      for (let start = 0; start < group.length; start += BATCH) {
        await pause();
        const batch = group.slice(start, start + BATCH);
        const homes = await Promise.all(batch.map((look) => this.homesOf(look)));
        if (homes.every((paths) => paths?.length === 0)) continue;
        const meanings = await era.ask((workspace) => {
          const old = workspace.files.get(era.path);
          const env = Environment.of(workspace);
          return batch.map(({ lead, offsetIn, farthest }, index) => {
            const offset = old && offsetIn(old);
            return offset === undefined
              ? undefined
              : meaningAt(era, env, offset, lead.suspect, { homes: homes[index], farthest });
          });
        });
        for (const [index, meaning] of (meanings ?? []).entries()) {
          const { lead, isBeforeRewording } = batch[index]!;
          if (meaning) lead.meanings.push({ ...meaning, isBeforeRewording });
        }
      }
    }
  }
}

/** The numbers of the lines that may hold a mention: doc comments with code, and those in a fence. */
export function linesWithCode(text: string): number[] {
  const numbers: number[] = [];
  let isFenced = false;
  for (const [index, line] of text.split("\n").entries()) {
    const isDoc = /^\s*\/\/[/!]/.test(line);
    isFenced = isDoc && isFenced !== line.includes("```");
    if (isDoc && (isFenced || mayNameSomething(line))) numbers.push(index + 1);
  }
  return numbers;
}

/** Git's lines, which only `\n` ends. */
function lineStartsOf(text: string): { start: number }[] {
  const lines = [{ start: 0 }];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1))
    lines.push({ start: at + 1 });
  return lines;
}

function startOfLine({ text }: SourceFile, line: number): number {
  let start = 0;
  for (let count = 1; count < line; count++) start = text.indexOf("\n", start) + 1;
  return start;
}
