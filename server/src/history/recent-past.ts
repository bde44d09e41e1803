import { Environment } from "../resolve/evaluate/environment";
import type { Member } from "../syntax/outline";
import { SourceFile } from "../syntax/source-file";
import type { PastWorkspace } from "./past-workspace";
import type { Journal, Loss } from "./journal";
import { counterpartOf } from "./counterpart";
import { meaningAt } from "./meaning";
import type { Era, Meaning, Past } from "./past";
import { sameMentionIn } from "./same-mention";
import type { Suspect } from "./suspects";

/** A common name may have gone from many places, and each costs a look at the files of that time. */
const MAX_LOSSES = 12;

/** The past that the editor saw itself. It costs nothing until a mentioned name goes. */
export class RecentPast implements Past {
  constructor(
    private readonly journal: Pick<Journal, "lossesOf">,
    private readonly workspace: PastWorkspace,
    private readonly commit?: string,
  ) {}

  mayKnow(name: string): boolean {
    return this.journal.lossesOf([name]).length > 0;
  }

  async meaningsOf(
    file: SourceFile,
    suspects: readonly Suspect[],
    pause: () => Promise<void>,
  ): Promise<Meaning[][]> {
    const meanings = suspects.map((): Meaning[] => []);
    const byLoss = new Map<Loss, number[]>();
    for (const [index, { mention }] of suspects.entries()) {
      const names = mention.parts.map(({ name }) => name);
      for (const loss of this.journal.lossesOf(names).slice(0, MAX_LOSSES))
        if (!byLoss.get(loss)?.push(index)) byLoss.set(loss, [index]);
    }
    for (const [loss, indices] of byLoss) {
      for (const index of indices) {
        await pause();
        const meaning = await this.meaningBefore(loss, file, suspects[index]!);
        if (meaning) meanings[index]!.push(meaning);
      }
    }
    return meanings;
  }

  private async meaningBefore(
    loss: Loss,
    file: SourceFile,
    suspect: Suspect,
  ): Promise<Meaning | undefined> {
    const { path } = file;
    const era: Era = {
      path,
      commit: this.commit,
      ask: (question) => this.workspace.ask(loss.before, path, question),
    };
    return era.ask((workspace) => {
      const old = workspace.files.get(path);
      const offset = old && sameMentionIn(old, file, suspect.mention.parts[suspect.pivot]!);
      if (offset === undefined) return undefined;
      const homes = [...new Set([loss.path, ...(suspect.distant?.homes ?? [])])];
      return meaningAt(era, Environment.of(workspace), offset, suspect, { homes });
    });
  }
}

/** What `member` was called before each of the latest losses in its file. */
export function* formerNamesOf(member: Member, journal: Journal): Generator<string[]> {
  const { path } = member.file;
  for (const { text, names } of journal.lossesIn(path).slice(0, MAX_LOSSES)) {
    const name = counterpartOf(member, new SourceFile(path, text))?.name;
    yield name !== undefined && name !== member.name && names.has(name) ? [name] : [];
  }
}
