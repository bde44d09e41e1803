// Which files of a package declare a name. It searches their text, and scans only those that do.

import { basename, dirname, isAbsolute, join } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { Derived } from "../../workspace/files/derived";
import { foldersFrom } from "../../workspace/files/folders";
import { importsIn } from "../../workspace/imports/reach";
import type { Workspace } from "../../workspace/workspace";
import type { Declaration, MemberDeclaration } from "../evaluate/declaration";
import type { Environment } from "../evaluate/environment";
import { declaredInFile } from "./file-index";
import { isCompound, isTypeName } from "./name-shapes";

const MAX_FILES = 5000;
const MAX_PACKAGES = 16;
/** A name that more files declare is common, and they are not scanned to find out how common. */
const MAX_DECLARING_FILES = 6;
const USUAL_ROOTS = ["src/root.zig", "src/main.zig", "src/lib.zig"];
/** The head of a function, of a constant that is no alias, or of a field, a tag or an error. */
const DECLARED =
  /^[ \t]*(?:(?:[a-z]+ |"\w+" ){0,3}fn (\w+)|(?:pub (?:const|var) |(?<=^)var )(\w+)\b(?! = (?:\w+\.)+\w+;| = @import\(.*\)\.)|const (\w+) = (?:struct|enum|union|opaque|error|packed|extern)|(\w+)(?:,|: | = [^;\n]*,))/gm;

interface FileSummary {
  readonly imports: readonly string[];
  /** Each between line feeds: one string takes a fraction of the memory of a set. */
  readonly names: string;
}

interface Index {
  readonly summaries: Derived<FileSummary>;
  /** From root files, one on a line, to all that they import. */
  readonly closures: Derived<Map<string, FileSummary>>;
}

const indexes = new WeakMap<Workspace, Index>();

/** The wanted declarations of `name` in the package around `file`, and the files that it names. */
export function declaredInPackage(
  file: SourceFile,
  name: string,
  env: Environment,
  isWanted: (declaration: MemberDeclaration) => boolean,
): Declaration[] {
  const { workspace } = env;
  const declaring = [...packageOf(file, workspace)]
    .filter(([, { names }]) => names.includes(`\n${name}\n`))
    .map(([path]) => path);
  const found = (paths: readonly string[]): Declaration[] =>
    paths.flatMap((path) => {
      const other = paths.length > MAX_DECLARING_FILES ? undefined : workspace.files.get(path);
      if (other === undefined || other.refusal) return [];
      const members = declaredInFile(other, name, env).filter(isWanted);
      const isNamesake = basename(path) === `${name}.zig`;
      return isNamesake ? [{ kind: "file", file: other, env }, ...members] : members;
    });
  return found(declaring);
}

/** Reads the package around `file` a file at a step, so that no later look-up has to do it at once. */
export function* readPackage(file: SourceFile, workspace: Workspace): Generator<never[]> {
  const { summaries } = indexOf(workspace);
  const roots = isAbsolute(file.path) ? [...rootsAround(file, workspace), file.path] : [];
  for (const _ of reachedFrom(roots, summaries)) yield [];
}

function packageOf(file: SourceFile, workspace: Workspace): Map<string, FileSummary> {
  if (!isAbsolute(file.path)) return new Map();
  const { closures } = indexOf(workspace);
  const reached = closures.get(rootsAround(file, workspace).join("\n"));
  // A test, an example or a file that nothing imports yet also sees what it imports itself.
  return reached.has(file.path) ? reached : new Map([...reached, ...closures.get(file.path)]);
}

function rootsAround({ path }: SourceFile, workspace: Workspace): string[] {
  for (const folder of foldersFrom(dirname(path))) {
    if (basename(folder) === "std" && workspace.files.exists(join(folder, "std.zig")))
      return [join(folder, "std.zig")];
    if (workspace.files.exists(join(folder, "build.zig"))) {
      const built = workspace.modules.rootModulesOf(folder).map((module) => module.path);
      return [...built, ...USUAL_ROOTS.map((root) => join(folder, root))];
    }
  }
  return [];
}

function indexOf(workspace: Workspace): Index {
  let index = indexes.get(workspace);
  if (index === undefined) {
    const { files } = workspace;
    const summaries = new Derived(
      files,
      (path) => summarize(path, files.get(path)?.text),
      MAX_FILES,
    );
    const closures = new Derived(
      files,
      (roots) => new Map(reachedFrom(roots.split("\n").filter(Boolean), summaries)),
      MAX_PACKAGES,
    );
    indexes.set(workspace, (index = { summaries, closures }));
  }
  return index;
}

function* reachedFrom(
  roots: readonly string[],
  summaries: Derived<FileSummary>,
): Generator<[string, FileSummary]> {
  const paths = new Set(roots);
  for (const path of paths) {
    const summary = summaries.get(path);
    yield [path, summary];
    for (const imported of summary.imports) if (paths.size < MAX_FILES) paths.add(imported);
  }
}

function summarize(path: string, text: string | undefined): FileSummary {
  if (text === undefined) return { imports: [], names: "" };
  const names = new Set([basename(path, ".zig")]);
  for (const [, fn, constant, type, field] of text.matchAll(DECLARED)) {
    const name = (fn ?? constant ?? type ?? field)!;
    if (field === undefined || isCompound(name) || isTypeName(name)) names.add(name);
  }
  return { imports: importsIn(path, text), names: ["", ...names, ""].join("\n") };
}
