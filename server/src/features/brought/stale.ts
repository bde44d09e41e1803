import type { Change } from "../../history/change";
import type { Present } from "../../history/present";
import { pastSince } from "../../history/two-states";
import type { Diagnostic } from "../../lints/diagnostic";
import { staleMentionsIn } from "../../lints/rules/stale-reference";
import type { SourceFile } from "../../syntax/source-file";

/** Gives for each file the mentions of what the change renamed or removed. */
export async function staleThrough(
  { before, paths, comparison: { commit } }: Change,
  present: Present,
): Promise<(file: SourceFile) => Promise<Diagnostic[]>> {
  const sources = paths.filter((path) => path.endsWith(".zig"));
  const past = await pastSince(present.workspace, () => before, { commit, paths: sources });
  const lost = [...past.namesLost];
  return async (file) => {
    if (lost.length === 0 || file.refusal) return [];
    const docs = file.docBlocks.map(({ start, end }) => file.text.slice(start, end)).join("\n");
    if (!lost.some((name) => docs.includes(name))) return [];
    return (await staleMentionsIn(present, file, [past])).found;
  };
}
