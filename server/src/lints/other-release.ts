// What std lacks or deprecates says nothing to a project that is written for another release of Zig.

import { isFullyKnown, referableMember, referableMembers, typeBehind } from "../mentions/members";
import type { Declaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { either } from "../resolve/evaluate/values";
import type { SourceFile } from "../syntax/source-file";
import { distance } from "../workspace/config/nearest-name";
import type { Steps, Violation } from "./rule";

const MIN_MISSPELT_LENGTH = 5;

/** Each pass over a file has an environment of its own. */
const verdicts = new WeakMap<Environment, boolean>();

/** `violation`, to be dropped if it rests on the std of another release: wholly, or in one of some files. */
export function forRelease(
  violation: Violation,
  file: SourceFile,
  grounds: "std" | (() => readonly SourceFile[]),
  env: Environment,
): Violation[] {
  const { modules } = env.workspace;
  function* confirm(): Steps<boolean> {
    const isOfStd = grounds === "std" || grounds().some(({ path }) => modules.stdHolding(path));
    if (isOfStd && modules.releases.namedMismatch(file.path)) return false;
    if (violation.confirm && !(yield* violation.confirm())) return false;
    return !isOfStd || (yield* isStdEvidence(file, env));
  }
  return [{ ...violation, confirm }];
}

/** Whether the std in use is that of the file's project. The first call may read the project. */
export function* isStdEvidence(file: SourceFile, env: Environment): Steps<boolean> {
  if (!verdicts.has(env)) {
    const { releases } = env.workspace.modules;
    verdicts.set(env, !(yield* releases.mismatch(file, (path) => missingPart(path, file, env))));
  }
  return verdicts.get(env)!;
}

function missingPart(path: string, importer: SourceFile, env: Environment): string | undefined {
  const std = env.workspace.importOf(importer, "std");
  const steps = path.split(".");
  let owners: Declaration[] = std ? [{ kind: "file", file: std, env }] : [];
  for (let index = 1; index < steps.length; index++) {
    const type = either(owners.map((owner) => typeBehind(owner, steps[index - 1]!.endsWith("()"))));
    const name = steps[index]!.replace("()", "");
    owners = referableMember(type, name);
    if (owners.length > 0) continue;
    if (!isFullyKnown(type)) return undefined;
    // A slip of the pen is of no release.
    const isSlip =
      name.length >= MIN_MISSPELT_LENGTH &&
      referableMembers(type).some(
        ({ member }) => distance(member.name.toLowerCase(), name.toLowerCase(), 1) === 1,
      );
    return isSlip ? undefined : [...steps.slice(0, index), name].join(".").replaceAll("()", "");
  }
  return undefined;
}
