import { basename } from "node:path";
import { locationOf, type Declaration, type Location } from "../../resolve/evaluate/declaration";
import { containerPath, stdPathOf } from "../../resolve/qualified-name";
import type { SourceFile } from "../../syntax/source-file";

/** Where a declaration lives: `std.mem`, or `Parser` in `json.zig`. It has one name at least. */
export interface Home extends Location {
  readonly path: string;
  readonly fileName: string;
  /** Set for a file, which the names are of rather than around. */
  readonly isItself: boolean;
}

/** None where that goes without saying: for a local, and at the top of the reader's own file. */
export function homeOf(declaration: Declaration, reader: SourceFile): Home | undefined {
  if (declaration.kind === "local") return undefined;
  const location = { ...locationOf(declaration), isItself: declaration.kind === "file" };
  const { file } = location;
  const names = declaration.kind === "member" ? containerPath(declaration.member.container) : [];
  const module = stdPathOf(file, declaration.env);
  if (module !== undefined)
    return { ...location, path: [module, ...names].join("."), fileName: "" };
  if (file === reader && names.length === 0) return undefined;
  return {
    ...location,
    path: names.join("."),
    fileName: file === reader ? "" : basename(file.path),
  };
}
