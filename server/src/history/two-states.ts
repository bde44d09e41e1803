import type { Workspace } from "../workspace/workspace";
import { declaredIn, namesOnlyIn } from "./declared-names";
import type { Loss } from "./journal";
import type { Past } from "./past";
import { PastWorkspace, type Moment } from "./past-workspace";
import { RecentPast } from "./recent-past";

export interface Difference {
  /** The commit whose files the earlier state has. */
  readonly commit?: string;
  /** The Zig files that have been changed, moved or deleted since, by their paths then. */
  readonly paths: readonly string[];
}

export interface PastSince extends Past {
  /** A file that holds none of these words has no mention that the difference made stale. */
  readonly namesLost: ReadonlySet<string>;
}

/** The past that consists of one earlier state, and of all that differs between it and today. */
export async function pastSince(
  present: Workspace,
  before: Moment,
  { commit, paths }: Difference,
): Promise<PastSince> {
  const workspace = new PastWorkspace(present);
  const losses: Loss[] = [];
  for (const path of paths) {
    const old = await workspace.ask(before, path, ({ files }) => files.get(path));
    if (old === undefined) continue;
    const now = await present.answer(() => declaredIn(present.files.get(path)));
    losses.push({ path, text: old.text, before, names: namesOnlyIn(declaredIn(old), now) });
  }
  const lossesOf = (names: readonly string[]): Loss[] =>
    losses.filter((loss) => names.some((name) => loss.names.has(name)));
  const namesLost = new Set(losses.flatMap(({ names }) => [...names]));
  return Object.assign(new RecentPast({ lossesOf }, workspace, commit), { namesLost });
}
