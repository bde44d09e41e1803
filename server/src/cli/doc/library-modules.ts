// Which of the modules that a package exports are its library. Scripts call `addModule` for examples,
// tests, benchmarks and tools too.

import { basename, dirname } from "node:path";
import { isDeclaration } from "../../syntax/outline";
import { portablePath } from "../../workspace/files/folders";
import type { ModuleRoot, PackageSummary } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";

export interface ExportedModules {
  /** The one that has the package's name comes first. */
  readonly library: readonly ModuleRoot[];
  readonly programs: readonly ModuleRoot[];
}

const SIDE_FOLDER =
  /(?:^|\/)(?:examples?|demos?|samples?|tests?|bench(?:es|marks?)?|fuzz|tools?|scripts?)(?:\/|$)/i;
const SIDE_FILE = /(?:^|[_.-])(?:tests?|bench(?:marks?)?|fuzz)\.zig$/i;

/** A package that has nothing but programs has those for its library. To be called within a question. */
export function exportedModulesOf(
  workspace: Workspace,
  { folder, name }: PackageSummary,
  exported: readonly ModuleRoot[],
): ExportedModules {
  const isNamesake = (root: ModuleRoot): boolean =>
    bare(root.name) === bare(name ?? basename(folder));
  const isProgram = (root: ModuleRoot): boolean => {
    if (SIDE_FOLDER.test(portablePath(folder, dirname(root.path)))) return true;
    if (isNamesake(root)) return false;
    const members = workspace.files.get(root.path)?.root.members ?? [];
    const offered = members.filter((each) =>
      isDeclaration(each) ? each.isPublic : each.kind === "field",
    );
    if (offered.length === 0) return members.some(({ kind }) => kind === "test");
    return offered.some((each) => each.name === "main") || SIDE_FILE.test(basename(root.path));
  };
  const programs = exported.filter(isProgram);
  const library = exported.filter((root) => !programs.includes(root));
  const rank = (root: ModuleRoot): number => (root.name === name ? 2 : Number(isNamesake(root)));
  const ordered = (roots: readonly ModuleRoot[]): ModuleRoot[] =>
    roots.toSorted((a, b) => rank(b) - rank(a));
  return library.length > 0
    ? { library: ordered(library), programs }
    : { library: ordered(programs), programs: [] };
}

/** `zig-yaml`, `yaml.zig` and `yaml` are one name. */
function bare(name: string): string {
  return name.toLowerCase().replace(/^zig[-_]|[-_.]zig$|[-_]/g, "");
}
