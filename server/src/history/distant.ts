// A name that was declared in a file which the comment's own does not import. A whole package cannot
// be read at each commit, so it is looked for only in the files that lost it.

import { basename } from "node:path";
import type { Mention } from "../mentions";
import { isFileName } from "../mentions/file-names";
import { follow } from "../mentions/follow";
import { declaredInFile } from "../mentions/wide/file-index";
import { declaredInPackage, readPackage } from "../mentions/wide/package-index";
import type { Declaration } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { Vocabulary } from "../workspace/words";
import type { Workspace } from "../workspace/workspace";
import { originalOf } from "./address";
import { linesDeclaring } from "./code-names";
import type { Inquiry } from "./fate";
import { isDistinctive, type Suspect } from "./suspects";

const MAX_HOMES = 8;

export function mayBeDistant({ form, parts, place }: Mention): boolean {
  const { name, declarations } = parts[0]!;
  // An example makes up its names, and one in upper case is C's or the shell's.
  const isFit =
    place !== "fence" && (parts.length > 1 || (isDistinctive(name) && /[a-z]/.test(name)));
  return isFit && form === "name" && declarations.length === 0 && !isFileName(parts);
}

/** Of the files that lost a later name, those that declare the first today; or else those that lost the first. */
export function* homesOf(
  { present, past, suspect }: Inquiry,
  losingFirst: readonly string[],
  losingLater: readonly string[],
): Generator<[], string[]> {
  const { name } = suspect.mention.parts[0]!;
  const withOthers = (path: string): string[] => [path, ...(past.otherPathsOf?.(path) ?? [])];
  const declares = (path: string): boolean =>
    basename(path) === `${name}.zig` ||
    (isDistinctive(name) &&
      linesDeclaring(name, present.workspace.files.get(path)?.text ?? "").length > 0);
  const homes: string[] = [];
  for (const path of new Set(losingLater)) {
    if (withOthers(path).some(declares)) homes.push(path);
    yield [];
  }
  return [...new Set(homes.length > 0 ? homes : losingFirst)]
    .slice(0, MAX_HOMES)
    .flatMap(withOthers);
}

/** What each part led to, if the whole path leads on from just one declaration in `homes`, aliases aside. */
export function readFromAfar(
  { parts }: Mention,
  homes: readonly string[],
  env: Environment,
): readonly (readonly Declaration[])[] | undefined {
  const { name } = parts[0]!;
  const starts = [...new Set(homes)].flatMap<Declaration>((path) => {
    const file = env.workspace.files.get(path);
    if (file && basename(path) === `${name}.zig`) return [{ kind: "file", file, env }];
    if (file === undefined || !isDistinctive(name) || linesDeclaring(name, file.text).length === 0)
      return [];
    return declaredInFile(file, name, env).filter(
      ({ member }) => originalOf(member, env) === undefined,
    );
  });
  const [whole, other] = starts
    .map((start) => follow([start], parts))
    .filter(({ target }) => target);
  return other ? undefined : whole?.steps;
}

/** Whether today's package has nothing that the mention could mean. */
export function* isDeadEverywhere(
  { block: { file }, mention: { parts } }: Suspect,
  workspace: Workspace,
): Generator<[], boolean> {
  yield* readPackage(file, workspace) as Generator<[]>;
  const { name } = parts[0]!;
  const starts = declaredInPackage(file, parts, "all", Environment.of(workspace));
  if (starts.length > 0)
    return starts.every((start) => follow([start], parts).target === undefined);
  return isDistinctive(name) && (yield* new Vocabulary(workspace, file).isNowhere(name));
}
