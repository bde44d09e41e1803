import type { Change } from "../../history/change";
import type { Present } from "../../history/present";
import { pastSince } from "../../history/two-states";
import type { Diagnostic } from "../../lints/diagnostic";
import { staleMentionsIn } from "../../lints/rules/stale-reference";
import type { SourceFile } from "../../syntax/source-file";

/** Gives for each file the mentions of what the change renamed or removed. */
export async function staleThrough(
  { before, paths, comparison }: Change,
  present: Present,
): Promise<(file: SourceFile) => Promise<{ found: Diagnostic[] }>> {
  const sources = paths.filter((path) => path.endsWith(".zig"));
  // A message takes the commit for the last one, which a merge base need not be.
  const commit = comparison.after && comparison.commit;
  const past = await pastSince(present.workspace, () => before, { commit, paths: sources });
  const lost = [...past.namesLost];
  return async (file) => {
    const blocks = lost.length === 0 || file.refusal ? [] : file.docBlocks;
    const docs = blocks.map(({ start, end }) => file.text.slice(start, end)).join("\n");
    const isSuspect = lost.some((name) => docs.includes(name));
    // What it silences says nothing of older renames, and so is left out.
    return { found: isSuspect ? (await staleMentionsIn(present, file, [past])).found : [] };
  };
}
