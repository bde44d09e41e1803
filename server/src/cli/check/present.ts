import type { Present } from "../../history/present";
import { zigFilesBelow } from "../../workspace/files/find-files";
import type { Workspace } from "../../workspace/workspace";

/** Today's files of the repository at `root`, for a run that nothing interrupts. */
export function presentIn(workspace: Workspace, root: string): Present {
  let project: string[] | undefined;
  return {
    workspace,
    gather: (steps) => workspace.answer(() => [...steps()].flat()),
    pause: async () => {},
    projectOf: () => (project ??= [...zigFilesBelow(workspace, root)]),
  };
}
