import { search } from "../search";
import { entriesOfModule, type SearchEntry } from "../search/entries";
import type { ModuleRoot } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";

/** The best paths come first, and walking all of std would keep a mere suggestion waiting. */
const MAX_ENTRIES = 6000;

/** The paths under which a module has something called `name`, as it has once that has moved. */
export function namedElsewhere(
  workspace: Workspace,
  root: ModuleRoot,
  name: string,
  limit: number,
): string[] {
  const entries: SearchEntry[] = [];
  for (const found of entriesOfModule(workspace, root))
    if (entries.push(...found) > MAX_ENTRIES) break;
  const namesakes = entries.filter((entry) => entry.name === name && entry.role !== "field");
  const homes = namesakes.filter(
    ({ role, isDeprecated }) => role === "declaration" && !isDeprecated,
  );
  return search(homes.length > 0 ? homes : namesakes, name, limit).map(({ path }) => path);
}
