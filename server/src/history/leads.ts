// Which losses of a name can concern a mention. Each that does costs a look at the files of its time,
// so this decides from today's text and the list of losses alone.

import { basename } from "node:path";
import type { Search } from "./as-written";
import { namedFilesOf } from "./code-names";
import { homesOf, isDeadEverywhere, mayBeDistant } from "./distant";
import type { Inquiry } from "./fate";
import type { Loss, Origin } from "./past";
import { isUnresolved, type Suspect } from "./suspects";

/** How many renames of one name are tried on a mention. */
const MAX_RENAMES = 8;

export interface Lead extends Search {
  readonly origin: Origin;
  /** Set where nothing in today's package has the name, so that any file may have declared it. */
  readonly isDistant: boolean;
}

/** None unless one of the mention's names has died since about the time that it was written. */
export async function leadOf(inquiry: Inquiry): Promise<Lead | undefined> {
  const { present, past, suspect } = inquiry;
  const { block, mention, pivot, owners } = suspect;
  const names = mention.parts.map(({ name }) => name);
  if (!owners && names.every((name) => past.lossesOf(name).length === 0)) return undefined;
  await present.pause();
  const origin = await past.originOf(block.file, pivot, names);
  const losses = names.map((name) => past.lossesOf(name).filter((loss) => origin.mayFollow(loss)));
  const paths = losses.map((each) => each.map(({ before }) => before.path));
  const homes = mayBeDistant(mention)
    ? await present.gather(function* () {
        const found = yield* homesOf(inquiry, paths[0]!, paths.slice(1).flat());
        if (found.length > 0 && (yield* isDeadEverywhere(suspect, present.workspace))) yield found;
      })
    : [];
  const isDistant = homes.length > 0;
  // What follows the pivot leads nowhere, or where the pivot takes it.
  const leading = losses.slice(0, mention.parts.indexOf(pivot) + 1).flat();
  const isConcerned = isDistant || leading.some((loss) => isNear(loss, suspect, origin));
  if (!isConcerned && !owners) return undefined;
  return { suspect, origin, isDistant, homes, versions: isConcerned ? origin.versions : [] };
}

/** Those that may have renamed what the pivot means. */
export function renamesFor({ past }: Inquiry, { suspect, origin, isDistant }: Lead): Loss[] {
  const { pivot, owners } = suspect;
  const homes = new Set(
    owners?.flatMap(({ file: { path } }) => [path, ...(past.otherPathsOf?.(path) ?? [])]),
  );
  // A path that is certainly dead has been so since the loss, however old that is.
  const concerns = (loss: Loss): boolean =>
    owners
      ? homes.has(loss.before.path) || !loss.after
      : origin.mayFollow(loss) && (isDistant || isNear(loss, suspect, origin));
  return past
    .lossesOf(pivot.name)
    .filter((loss) => mayRename(loss, pivot.name) && concerns(loss))
    .slice(0, MAX_RENAMES);
}

/**
 * A name that resolves has only slid there from its own file. A name by itself reaches no farther
 * than the files which that names, and only a rename there would show that it meant anything in them.
 */
function isNear(loss: Loss, suspect: Suspect, origin: Origin): boolean {
  const { block, mention } = suspect;
  const { path } = loss.before;
  if (loss.after === undefined || origin.paths.has(path)) return true;
  if (!isUnresolved(suspect)) return false;
  const [first] = mention.parts;
  if (mention.form !== "name" || first!.declarations.length > 0) return true;
  return mayRename(loss, first!.name) && namedFilesOf(block.file).has(basename(path, ".zig"));
}

function mayRename({ replaced }: Loss, name: string): boolean {
  return replaced?.includes(name) ?? true;
}
