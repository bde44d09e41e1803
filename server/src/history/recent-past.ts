import type { Member } from "../syntax/outline";
import { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { counterpartOf } from "./counterpart";
import type { Entry, Journal } from "./journal";
import type { Loss, Origin, Past } from "./past";
import type { PastWorkspace } from "./past-workspace";

/** A common name may have gone from many places, and each costs a look at the files of that time. */
const MAX_LOSSES = 12;

/** The past that the editor saw itself. It costs nothing until a mentioned name goes. */
export class RecentPast implements Past {
  private readonly losses = new WeakMap<Entry, Loss>();

  constructor(
    private readonly journal: Journal,
    private readonly workspace: PastWorkspace,
  ) {}

  lossesOf(name: string): Loss[] {
    return this.journal
      .entriesOf([name])
      .slice(0, MAX_LOSSES)
      .map((entry) => this.lossOf(entry));
  }

  async originOf({ path }: SourceFile, _: Span, names: readonly string[]): Promise<Origin> {
    const versions = this.journal
      .entriesOf(names)
      .filter((entry) => names.some((name) => this.journal.predates(entry, name, path)))
      .slice(0, MAX_LOSSES)
      .map((entry) => ({ era: this.lossOf(entry).before.era, path }));
    return { versions: versions.reverse(), paths: new Set([path]), mayFollow: () => true };
  }

  private lossOf(entry: Entry): Loss {
    const { path, before } = entry;
    if (!this.losses.has(entry))
      this.losses.set(entry, { before: { era: this.workspace.eraOf(before), path } });
    return this.losses.get(entry)!;
  }
}

/** What `member` was called before each of the latest losses in its file. */
export function* formerNamesOf(member: Member, journal: Journal): Generator<string[]> {
  const { path } = member.file;
  for (const { text, names } of journal.entriesIn(path).slice(0, MAX_LOSSES)) {
    const name = counterpartOf(member, new SourceFile(path, text))?.name;
    yield name !== undefined && name !== member.name && names.has(name) ? [name] : [];
  }
}
