import { pathOf, type Findable } from "./findable";

/** The best so far, each path once: the variants of a declaration share one. */
export class Board<Entry extends Findable> {
  private readonly rows: { entry: Entry; path: string; score: number }[] = [];

  constructor(private readonly size: number) {}

  /** What it takes to get on it. */
  get floor(): number {
    return this.rows[this.size - 1]?.score ?? -Infinity;
  }

  get entries(): Entry[] {
    return this.rows.map(({ entry }) => entry);
  }

  add(entry: Entry, score: number): void {
    if (score <= this.floor) return;
    const { rows } = this;
    const path = pathOf(entry);
    const known = rows.findIndex((row) => row.entry.name === entry.name && row.path === path);
    if (known >= 0 && rows[known]!.score >= score) return;
    if (known >= 0) rows.splice(known, 1);
    rows.splice(rows.findLastIndex((row) => row.score >= score) + 1, 0, { entry, path, score });
    if (rows.length > this.size) rows.pop();
  }
}
