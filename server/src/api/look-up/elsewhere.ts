import type { ModuleRoot } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";
import { Environment } from "../../resolve/evaluate/environment";
import { Publication, type Published } from "../publication";

/** The best paths come first, and walking all of std would keep a mere suggestion waiting. */
const MAX_NAMES = 6000;

/** The paths under which a module has something called `name`, as it has once that has moved. */
export function namedElsewhere(
  workspace: Workspace,
  root: ModuleRoot,
  name: string,
  limit: number,
): string[] {
  const file = workspace.files.get(root.path);
  if (file === undefined || file.refusal) return [];
  const publication = new Publication([{ name: root.name, file }], Environment.of(workspace));
  const namesakes: Published[] = [];
  let count = 0;
  for (const published of publication.names()) {
    if (!published.isNameable || ++count > MAX_NAMES) break;
    if (published.parent && published.account.name === name) namesakes.push(published);
  }
  const homes = namesakes.filter((each) => each.home === each && !each.isDeprecated);
  return (homes.length > 0 ? homes : namesakes).slice(0, limit).map(({ path }) => path);
}
