// Which published declarations ought to have docs, for `coverage` and `missing-docs` alike.

import { basename } from "node:path";
import type { Environment } from "../resolve/evaluate/environment";
import type { Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { moduleNameOf } from "./module-name";
import { liesBehindHiddenName, modulesAround } from "./public-path";
import { Publication, type Published } from "./publication";

/** What std reads from a program's root file. */
const PROGRAM_HOOKS = new Set(["main", "std_options", "panic"]);

/** Each declaration once, with the pauses of the walk. A re-export counts where it is written. */
export function* countedIn(publication: Publication): Generator<Published | undefined> {
  const seen = new Set<Member>();
  for (const published of publication.namesWithPauses()) {
    const member = published?.account.member;
    if (member === undefined || seen.has(member)) yield undefined;
    else if (!isEntryPoint(published!) && seen.add(member)) yield published;
  }
}

/** What is written in one file, and that an importer of it can reach. */
export function* countedInFile(
  file: SourceFile,
  env: Environment,
): Generator<Published | undefined> {
  // The command line reads its own copy of a file, and imports lead to the workspace's.
  const imported = env.workspace.files.get(file.path);
  // Of a file that its package hides, only what is re-exported is still published.
  const isHidden = imported?.text === file.text && liesBehindHiddenName(imported, env);
  const publication = isHidden
    ? new Publication(modulesAround(file, env), env)
    : new Publication([{ name: moduleNameOf(file.path), file }], env, { staysInRoots: true });
  for (const published of countedIn(publication))
    yield published?.account.location.file === (isHidden ? imported : file) ? published : undefined;
}

/** An alias has the docs of its target. */
export function hasDocs({ account }: Published): boolean {
  return account.writtenDocs.length > 0;
}

/** It is public because Zig calls it, and not so that anyone imports it. */
function isEntryPoint({ account: { member, name }, parent }: Published): boolean {
  if (parent?.parent !== undefined || member!.container.owner !== undefined) return false;
  if (name === "build") return basename(member!.file.path) === "build.zig";
  return (
    PROGRAM_HOOKS.has(name) && member!.container.membersNamed("main").some((main) => main.isPublic)
  );
}
