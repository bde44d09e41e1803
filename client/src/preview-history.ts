import type { DocsPageParams } from "../../server/src/lsp/docs-protocol";

export interface Visit {
  target: DocsPageParams["target"];
  /** Whether the cursor led here, rather than the reader. */
  readonly isFollowed: boolean;
  /** Where the reader has scrolled to. Unset until then, so that the page opens at its anchor. */
  scroll?: number;
}

const maxVisits = 100;

/** Back and forward. The cursor's wanderings count as one visit, so that Back leaves them at once. */
export class History {
  private visits: Visit[] = [];
  private index = -1;

  get current(): Visit | undefined {
    return this.visits[this.index];
  }

  canGo(steps: number): boolean {
    return this.visits[this.index + steps] !== undefined;
  }

  go(steps: number): void {
    if (this.canGo(steps)) this.index += steps;
  }

  add(visit: Visit): void {
    const kept = visit.isFollowed && this.current?.isFollowed ? this.index : this.index + 1;
    this.visits = [...this.visits.slice(0, kept), visit].slice(-maxVisits);
    this.index = this.visits.length - 1;
  }
}
