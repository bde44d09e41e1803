// The end of a path, such as `mem.eql`: in the project, or else in its dependencies, or else in std.

import { basename, join } from "node:path";
import { declarationOf, identityOf, type Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { isDeclaration } from "../../syntax/outline";
import { allMembers } from "../../syntax/outline/navigation";
import { SourceFile } from "../../syntax/source-file";
import { spellingOfName } from "../../syntax/tokens";
import { zigFilesBelow } from "../../workspace/files/find-files";
import { portablePath } from "../../workspace/files/folders";
import type { ModuleRoot } from "../../workspace/imports/modules";
import { accountOf, type Account } from "../account";
import { publicPathOf } from "../public-path";
import { lookUpNameOf, placeNameOf, Publication, type Published } from "../publication";
import { dependencyModules, follow } from "./find";

export interface Ending {
  readonly steps: readonly Declaration[];
  /** The whole of it, as `show` takes it. */
  name(): string;
}

interface Candidate extends Ending {
  /** Only those of the lowest rank count. */
  readonly rank: number;
}

/** Each may cost a search for its path. */
const MAX_IN_STD = 40;

/** Several where it is ambiguous. */
export function findByEnding(names: readonly string[], folder: string, env: Environment): Ending[] {
  const { workspace } = env;
  const script = join(folder, "build.zig");
  const own = workspace.modules.modulesOf(script);
  const named = own.filter(({ isArtifact }) => !isArtifact);
  for (const find of names.length === 0
    ? []
    : [
        () => inModules(named.length > 0 ? named : own, names, folder, env),
        () => inModules(dependencyModules(workspace, folder), names, folder, env),
        () => inFilesOfThatName(names, folder, env),
        () => inStd(workspace.importOf(new SourceFile(script, ""), "std"), names, env),
      ]) {
    const found = find();
    const best = found.reduce((least, { rank }) => Math.min(least, rank), Infinity);
    const byTarget = new Map<object, Ending>();
    for (const each of found) {
      const key = identityOf(accountOf(each.steps.at(-1)!).target.declaration);
      if (each.rank === best && !byTarget.has(key)) byTarget.set(key, each);
    }
    if (byTarget.size > 0) return [...byTarget.values()];
  }
  return [];
}

function inModules(
  roots: readonly ModuleRoot[],
  [head, ...rest]: readonly string[],
  folder: string,
  env: Environment,
): Candidate[] {
  const modules = roots.flatMap(({ name, path }) => {
    const file = env.workspace.files.get(path);
    return file && !file.refusal ? { name, file } : [];
  });
  const nameOf = (published: Published) => (): string =>
    // A root that only its file's name shows to be one has no name to start with.
    lookUpNameOf(published, (path) => portablePath(folder, path)).replace(/^\./, "");
  return [...new Publication(modules, env).names()].flatMap((published) => {
    const { account, entered, isNameable, isDeprecated } = published;
    const rank = 2 * Number(!isNameable) + Number(isDeprecated);
    if (account.name === head) return candidates(account, rest, rank, nameOf(published));
    if (account.target.name === head) return candidates(account, rest, rank + 4, nameOf(published));
    const hasField = entered.some(({ container }) =>
      container.membersNamed(head!).some(({ kind }) => kind === "field"),
    );
    return hasField ? candidates(account, [head!, ...rest], rank + 8, nameOf(published)) : [];
  });
}

/** As a page is titled whose file no module offers. */
function inFilesOfThatName(
  [head, ...rest]: readonly string[],
  folder: string,
  env: Environment,
): Candidate[] {
  const { workspace } = env;
  const home = workspace.modules.packageAround(folder)?.folder;
  return [...(home ? zigFilesBelow(workspace, home) : [join(folder, `${head}.zig`)])].flatMap(
    (path) => {
      const isMeant = basename(path, ".zig") === head && !workspace.modules.stdHolding(path);
      const file = isMeant ? workspace.files.get(path) : undefined;
      const steps = file ? follow({ kind: "file", file, env }, rest) : [];
      const name = (): string =>
        placeNameOf(accountOf(steps.at(-1)!), (each) => portablePath(folder, each));
      return steps.length > rest.length ? { steps, rank: 0, name } : [];
    },
  );
}

/** Walking all of std takes seconds, so it starts from the declarations of that name. */
function inStd(
  root: SourceFile | undefined,
  names: readonly string[],
  env: Environment,
): Candidate[] {
  if (root === undefined) return [];
  const direct = candidates(accountOf({ kind: "file", file: root, env }), names, 0, () => "std");
  if (direct.length > 0) return direct;
  const [head, ...rest] = names as [string, ...string[]];
  const { files, modules } = env.workspace;
  const found: Candidate[] = [];
  for (const path of modules.graph.from([root.path])) {
    const file = files.get(path);
    if (!file?.text.includes(` ${spellingOfName(head)}`)) continue;
    for (const member of allMembers(file.root)) {
      if (member.name !== head || !member.isPublic || !isDeclaration(member)) continue;
      const account = accountOf(declarationOf(member, env));
      const whole =
        follow(account.declaration, rest).length > rest.length && publicPathOf(account)?.path;
      if (whole)
        found.push(
          ...candidates(account, rest, Number(account.deprecation !== undefined), () => whole),
        );
      if (found.length >= MAX_IN_STD) return found;
    }
  }
  return found;
}

/** One, if `rest` leads on from `start` through what is published. */
function candidates(
  start: Account,
  rest: readonly string[],
  rank: number,
  prefix: () => string,
): Candidate[] {
  const steps = follow(start.declaration, rest);
  const isPublished = steps
    .slice(1)
    .map(accountOf)
    .every((each) => each.isPublic && !each.isHidden);
  const name = (): string => {
    const head = prefix();
    const tail = rest.map(spellingOfName).join(".");
    return head && tail
      ? `${head}${head.endsWith(".zig") && head !== "std.zig" && !start.member ? ":" : "."}${tail}`
      : head || tail;
  };
  return steps.length > rest.length && isPublished ? [{ steps, rank, name }] : [];
}
