import { InvalidArgumentError, Option } from "commander";
import { isInside } from "../generate/paths";
import { readExclusions, type Exclusions } from "../workspace/config/exclusions";

export interface ExcludeFlags {
  /** The patterns of the flag, or what the project file has made of its own. */
  readonly exclude?: readonly string[] | Exclusions;
}

export function excludeOption(): Option {
  return new Option("-e, --exclude <glob>", "leave out matching files; may be repeated").argParser(
    (pattern: string, earlier: string[] = []) => {
      readExclusions([pattern], ".", (problem) => {
        throw new InvalidArgumentError(problem);
      });
      return [...earlier, pattern];
    },
  );
}

/** A flag's pattern may start at any of `folders`, which are absolute. */
export function exclusionsOf(
  { exclude }: ExcludeFlags,
  folders: readonly string[],
): ((path: string) => boolean) | undefined {
  if (exclude === undefined) return undefined;
  if (typeof exclude === "function") return (path) => exclude(path, false);
  const tests = [...new Set(folders)].map((folder) => {
    const matches = readExclusions(exclude, folder, () => {})!;
    return (path: string) => isInside(folder, path) && matches(path, false);
  });
  return (path) => tests.some((test) => test(path));
}
