// Which files of a package declare a name. It searches their text, and scans only those that do.

import { basename, isAbsolute } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { Derived } from "../../workspace/files/derived";
import type { Workspace } from "../../workspace/workspace";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { declaredInFile } from "./file-index";
import { isCompound, isTypeName } from "./name-shapes";
import type { PathPart } from "../path";

const MAX_FILES = 5000;
const MAX_PACKAGES = 16;
/** A name that more files declare is common, and they are not scanned to find out how common. */
const MAX_DECLARING_FILES = 6;
/** The head of a function, of a constant that is no alias, or of a field, a tag or an error. */
const DECLARED =
  /^[ \t]*(?:(?:[a-z]+ |"\w+" ){0,3}fn (\w+)|(?:pub (?:const|var) |(?<=^)var )(\w+)\b(?! = (?:\w+\.)+\w+;| = @import\(.*\)\.)|const (\w+) = (?:struct|enum|union|opaque|error|packed|extern|@This)|(\w+)(?:,|: | = [^;\n]*,))/gm;

/** The names that a file declares, each between line feeds: one string takes a fraction of the memory of a set. */
type FileSummary = string;

interface Index {
  readonly summaries: Derived<FileSummary>;
  /** From root files, one on a line, to all that they import. */
  readonly closures: Derived<Map<string, FileSummary>>;
}

const indexes = new WeakMap<Workspace, Index>();

/**
 * The declarations of a path's first name in the package around `file`, and the files of that name.
 * With `imported`, only in the files that `file` imports itself.
 */
export function declaredInPackage(
  file: SourceFile,
  [first, second]: readonly PathPart[],
  extent: "imported" | "all",
  env: Environment,
): Declaration[] {
  const { workspace } = env;
  const { name } = first!;
  const reached = packageOf(file, workspace);
  const declaring = (paths: Iterable<string>, sought: string): string[] =>
    [...paths].filter((path) => reached.get(path)?.includes(`\n${sought}\n`));
  const imported = workspace.modules.graph.filesImportedBy(file.path);
  let paths = declaring(extent === "all" ? reached.keys() : imported, name);
  if (paths.length > MAX_DECLARING_FILES && second) paths = declaring(paths, second.name);
  if (paths.length > MAX_DECLARING_FILES) return [];
  return paths.flatMap<Declaration>((path) => {
    const other = workspace.files.get(path);
    if (other === undefined || other.refusal) return [];
    const members = declaredInFile(other, name, env);
    const isNamesake = basename(path) === `${name}.zig`;
    return isNamesake ? [{ kind: "file", file: other, env }, ...members] : members;
  });
}

/** Reads the package around `file` a file at a step, so that no later look-up has to do it at once. */
export function* readPackage(file: SourceFile, workspace: Workspace): Generator<never[]> {
  const steps = reachedFrom([...rootsAround(file, workspace), file.path], workspace);
  while (!steps.next().done) yield [];
}

function packageOf(file: SourceFile, workspace: Workspace): Map<string, FileSummary> {
  if (!isAbsolute(file.path)) return new Map();
  const { closures } = indexOf(workspace);
  const roots = rootsAround(file, workspace);
  const reached = closures.get(roots.join("\n"));
  // A test, an example or a file that nothing imports yet also sees what it imports itself.
  return reached.has(file.path) ? reached : closures.get([...roots, file.path].join("\n"));
}

/** A package's example programs implement what its docs describe, and are not what those name. */
function rootsAround(file: SourceFile, workspace: Workspace): string[] {
  const isExample = (path: string): boolean => /[\\/]examples?[\\/]/.test(path);
  const paths = new Set(workspace.modules.modulesOf(file.path).map(({ path }) => path));
  return [...paths].filter((path) => !isExample(path) || isExample(file.path));
}

function indexOf(workspace: Workspace): Index {
  const known = indexes.get(workspace);
  if (known) return known;
  const { files } = workspace;
  const index: Index = {
    summaries: new Derived(files, (path) => summarize(path, files.get(path)?.text), MAX_FILES),
    closures: new Derived(
      files,
      (roots) => new Map(reachedFrom(roots.split("\n").filter(Boolean), workspace)),
      MAX_PACKAGES,
    ),
  };
  indexes.set(workspace, index);
  return index;
}

function* reachedFrom(
  roots: readonly string[],
  workspace: Workspace,
): Generator<[string, FileSummary]> {
  const { summaries } = indexOf(workspace);
  let count = 0;
  for (const path of workspace.modules.graph.from(roots)) {
    yield [path, summaries.get(path)];
    if (++count === MAX_FILES) return;
  }
}

function summarize(path: string, text: string | undefined): FileSummary {
  if (text === undefined) return "";
  const names = new Set([basename(path, ".zig")]);
  for (const [head, fn, constant, type, field] of text.matchAll(DECLARED)) {
    const name = (fn ?? constant ?? type ?? field)!;
    // A plain word with a type is a struct's field, which is never looked for so far away.
    if (!head.endsWith(": ") || isCompound(name) || isTypeName(name)) names.add(name);
  }
  return ["", ...names, ""].join("\n");
}
