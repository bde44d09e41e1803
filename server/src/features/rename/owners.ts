// Which files are not the user's to change.

import type { Workspace } from "../../workspace/workspace";

export type Owner = "std" | "dependency";

/**
 * Whose the file at `path` is, if not the user's. Whoever works in std or in a fetched package
 * (on the files at `ownPaths`) has made that their own. To be called within a question.
 */
export function otherOwnerOf(
  { files, modules }: Workspace,
  path: string,
  ownPaths: readonly string[],
): Owner | undefined {
  const ownerOf = (each: string): Owner | undefined => {
    const spellings = [each, files.realPathOf(each)];
    if (spellings.some((spelling) => modules.stdHolding(spelling))) return "std";
    return spellings.some((spelling) => modules.isFetched(spelling)) ? "dependency" : undefined;
  };
  const owner = ownerOf(path);
  return owner && !ownPaths.some((each) => ownerOf(each) === owner) ? owner : undefined;
}

export function refusalFor(owner: Owner, name: string, path: string): string {
  const whose = owner === "std" ? "Zig's standard library" : "a fetched dependency";
  return `\`${name}\` is not renamed: that would change ${whose} (${path}).`;
}
