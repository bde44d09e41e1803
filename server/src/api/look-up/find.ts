// From a name that someone types, such as `std.mem.eql` or `src/root.zig:Parser.init`, to its declaration.

import { join, resolve } from "node:path";
import { isHidden } from "../../comments/directives";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import { referableMember, referableMembers, typeBehind } from "../../mentions/members";
import { isDeclaration } from "../../syntax/outline";
import { SourceFile } from "../../syntax/source-file";
import { nameOfIdentifier, spellingOfName } from "../../syntax/tokens";
import { distance, nearNames } from "../../workspace/config/nearest-name";
import type { ModuleRoot } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";
import { accountOf } from "../account";
import { namedElsewhere } from "./elsewhere";

export type Found =
  | {
      readonly declaration: Declaration;
      /** From the root file to `declaration`. */
      readonly steps: readonly Declaration[];
    }
  | Miss;

interface Miss {
  readonly declaration?: undefined;
  readonly miss: string;
  /** Other names to try. It must be called within the question. */
  readonly suggestions: () => string[];
  /** Whether the name starts with that of a module or a file. */
  readonly isRooted: boolean;
}

/** A way to read a name: the file that it starts in, how that is spelled, and the rest. */
interface Reading {
  readonly path: string;
  readonly prefix: string;
  readonly names: readonly string[];
}

const MAX_TARGETS = 64;
const MAX_SUGGESTIONS = 5;
const MAX_ELSEWHERE = 3;

/** A name without a file or `std` is looked for in the project around `folder`. To be called within a question. */
export function findByName(workspace: Workspace, name: string, folder: string): Found {
  const env = Environment.of(workspace);
  let best: { depth: number; found: Miss } | undefined;
  for (const { path, prefix, names } of readingsOf(workspace, name, folder)) {
    const file = workspace.files.get(path);
    if (file === undefined) continue;
    const steps = follow({ kind: "file", file, env }, names);
    if (steps.length > names.length) return { declaration: steps.at(-1)!, steps };
    const depth = steps.length - names.length;
    if (best && best.depth >= depth) continue;
    const known =
      prefix +
      names
        .slice(0, steps.length - 1)
        .map((each) => `${spellingOfName(each)}.`)
        .join("");
    const wanted = names[steps.length - 1]!;
    const miss = `${known.slice(0, -1) || "the project's root module"} has no member named ${wanted}`;
    const suggest = (): string[] => {
      const beside = suggestions(steps.at(-1)!, wanted).map((each) => known + spellingOfName(each));
      const moved = namedElsewhere(workspace, { name: "", path }, wanted, MAX_ELSEWHERE).map(
        (each) => prefix + each.slice(1),
      );
      // A slip of case or of one letter is likelier than a move.
      const isSlip = beside.some(
        (each) => distance(each.toLowerCase(), (known + wanted).toLowerCase(), 1) <= 1,
      );
      return [...new Set(isSlip ? [...beside, ...moved] : [...moved, ...beside])].slice(
        0,
        MAX_SUGGESTIONS,
      );
    };
    best = { depth, found: { miss, suggestions: suggest, isRooted: prefix !== "" } };
  }
  const [first] = namesIn(name);
  const dependencies =
    first === "std" ? [] : (workspace.modules.packageAround(folder)?.dependencies ?? []);
  if (!best?.found.isRooted && dependencies.some((each) => each.name === first && !each.folder))
    return {
      miss: `the dependency ${first} is not fetched. Run zig build --fetch`,
      suggestions: () => [],
      isRooted: true,
    };
  const miss =
    first === "std"
      ? "std was not found"
      : `no project was found here to look for ${name} in. Name a file, as in src/root.zig:${name}`;
  return (
    best?.found ?? {
      miss,
      suggestions: () => [],
      isRooted: first === "std" || fileOfName(name) !== undefined,
    }
  );
}

/** The file of `file.zig` and `file.zig:Name`. */
export function fileOfName(name: string): string | undefined {
  return /^(?!std\.zig$|std\.[\w.]*\.zig$)(.+?\.zig)(?::|$)/is.exec(name)?.[1];
}

/** `start`, and the declaration of each name as far as they resolve. */
export function follow(start: Declaration, names: readonly string[]): Declaration[] {
  const steps = [start];
  // A name may be a declaration on each of several targets, and only one have the next.
  let found: Declaration[] = [start];
  for (const name of names) {
    found = found.flatMap((each) => membersNamed(each, name)).slice(0, MAX_TARGETS);
    if (found.length === 0) break;
    steps.push(found[0]!);
  }
  return steps;
}

/** The modules that the fetched dependencies of the package around `folder` export. */
export function dependencyModules(
  workspace: Workspace,
  folder: string,
): (ModuleRoot & { dependency: string })[] {
  const { modules } = workspace;
  return (modules.packageAround(folder)?.dependencies ?? []).flatMap(({ name, folder: home }) => {
    const found = home === undefined ? undefined : modules.packageAround(home);
    return found?.folder === home
      ? (found?.exported ?? []).map((root) => ({ ...root, dependency: name }))
      : [];
  });
}

/** Failing a member, a parameter or what an inline type holds, as the names in a file nest. */
function membersNamed(outer: Declaration, name: string): Declaration[] {
  const found = referableMember(typeBehind(outer, false), name);
  if (found.length > 0 || outer.kind !== "member") return found;
  const { parameters, target } = accountOf(outer);
  return [
    ...parameters.filter((each) => each.name === name),
    ...target.writtenBodies.flatMap((body) => body.memberNamed(name) ?? []),
  ].map(({ declaration }) => declaration);
}

function* readingsOf(workspace: Workspace, name: string, folder: string): Generator<Reading> {
  const file = fileOfName(name);
  if (file !== undefined)
    return yield {
      path: resolve(folder, file),
      prefix: `${file}:`,
      names: namesIn(name.slice(file.length + 1)),
    };
  const names = namesIn(name);
  const [first = "", ...rest] = names;
  const own = first === "std" ? [] : workspace.modules.modulesOf(join(folder, "build.zig"));
  const roots = own.map(({ path }) => path);
  const importedBy = (path: string): string[] => {
    const found = workspace.modules.pathOf(new SourceFile(path, ""), first);
    return found === undefined ? [] : [found];
  };
  const inModule = (path: string): Reading => ({ path, prefix: `${first}.`, names: rest });
  const script = join(folder, "build.zig");
  if (first === "std") return yield* importedBy(script).map(inModule);
  yield* own.filter((each) => each.name === first).map(({ path }) => inModule(path));
  yield* roots.flatMap(importedBy).map(inModule);
  // Each dependency costs the reading of its build script.
  const isDependency = importedBy(script).length > 0;
  if (!isDependency) yield* roots.map((path) => ({ path, prefix: "", names }));
  const offered = dependencyModules(workspace, folder);
  for (const key of ["name", "dependency"] as const)
    yield* offered.filter((each) => each[key] === first).map(({ path }) => inModule(path));
  if (isDependency)
    yield* [
      ...importedBy(script).map(inModule),
      ...roots.map((path) => ({ path, prefix: "", names })),
    ];
}

/** Calls are passed over: `ArrayList(u8).append` is `ArrayList.append`. */
export function namesIn(path: string): string[] {
  const names = path.match(/@"(?:[^"\\]|\\.)*"|\((?:[^()]|\([^()]*\))*\)|[^.(]+/g) ?? [];
  return names.filter((name) => !name.startsWith("(")).map(nameOfIdentifier);
}

function suggestions(parent: Declaration, wanted: string): string[] {
  const names = referableMembers(typeBehind(parent, false))
    .filter(({ member }) => (member.isPublic || !isDeclaration(member)) && !isHidden(member))
    .map(({ member }) => member.name);
  const longer = names.filter(
    (name) =>
      name.toLowerCase().startsWith(wanted.toLowerCase()) ||
      (wanted.length > 3 && name.toLowerCase().includes(wanted.toLowerCase())),
  );
  const near = [
    ...nearNames(wanted, names, MAX_SUGGESTIONS),
    ...longer.sort((a, b) => a.length - b.length),
  ];
  return [...new Set(near)].slice(0, MAX_SUGGESTIONS);
}
