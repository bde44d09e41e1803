import { keysOnlyIn, nameOfKey, type Declared } from "./declared-names";

/** Each key of a name that is typed slowly is one. */
const MAX_ARRIVALS = 5000;

/** The declarations that one file has gained while it was watched. A comment may be older than they are. */
export class Arrivals {
  /** Whether the file's docs had the name by then; null for one that was there from the start. */
  private readonly byKey = new Map<string, boolean | null>();

  /** Takes in a change from `text`. Gives the same for each name that it took only from such declarations. */
  follow(before: Declared, after: Declared, text: string): Map<string, boolean> {
    const { byKey } = this;
    if (byKey.size > MAX_ARRIVALS) byKey.clear();
    const [lost, gained] = [keysOnlyIn(before, after), keysOnlyIn(after, before)];
    // An undo brings back what was there, and the members of a renamed type stay as old as they were.
    for (const key of lost) if (!byKey.has(key)) byKey.set(key, null);
    const old = new Set(lost.filter((key) => byKey.get(key) === null).map(nameOfKey));
    let words: Set<string> | undefined;
    for (const key of gained) {
      if (byKey.has(key) || before.has(key) || old.has(nameOfKey(key))) continue;
      words ??= new Set(
        text
          .match(/\/\/[/!].*/g)
          ?.join()
          .match(/\w+/g),
      );
      byKey.set(key, words.has(nameOfKey(key)));
    }
    const late = lost.filter((key) => !old.has(nameOfKey(key)));
    return new Map(late.map((key) => [nameOfKey(key), byKey.get(key)!]));
  }
}
