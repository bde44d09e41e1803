// From a path in a doc comment's backticks to its declaration. It reads files only through the
// workspace, and guesses nothing: a name that two declarations could claim leads nowhere.

import type { DocBlock } from "../syntax/outline";
import type { Declaration, MemberDeclaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { isFileName } from "./file-names";
import { follow, typeAfter, type Resolution } from "./follow";
import { referableMembers } from "./members";
import { isWithin, type Nearness } from "./nearness";
import { parseReference, type PathPart, type ReferencePath } from "./path";
import { namesInScope, startsInScope } from "./scope";
import { overruled, readWidely, startsAtField } from "./wide";
import { impliedStart } from "./wide/implied-names";
import { literalsInReach } from "./wide/literal-tiers";

export { parseReference, type PathPart, type ReferencePath, type Resolution };

/** `.tag` and `error.Name` are looked for in the signature whatever `farthest` says. */
export function resolveReference(
  block: DocBlock,
  path: ReferencePath,
  env: Environment,
  farthest: Nearness = "scope",
): Resolution {
  const near = path.form === "name" ? readInScope(block, path, env) : undefined;
  if (near?.target)
    return (isWithin("signature", farthest) && overruled(block, path, near, env)) || near;
  // A parameter or `std` is what it is, whatever a namesake has.
  const isSettled =
    near?.nearness === "own" || (near && startsAtField(near)) || path.parts[0]!.name === "std";
  const far = isSettled ? undefined : readWidely(block, path, env, farthest);
  const best = far?.target ? far : (near ?? far ?? { steps: [] });
  if (best.target || !isFileName(path.parts)) return best;
  // `build.zig` is a file, even beside a function called `build`.
  return { steps: [], doubtful: best.missing && { ...best.missing, doubt: "file-name" } };
}

/** What a code span in `block` leads to, if it is a path and all of it resolves. */
export function referenceTarget(
  block: DocBlock,
  code: string,
  env: Environment,
  farthest: Nearness = "file",
): Declaration | undefined {
  const path = parseReference(code);
  return path && resolveReference(block, path, env, farthest).target;
}

/** What can follow `parts`, or start a path of that form where there are none. One for each name, nearest first. */
export function namesAfter(
  block: DocBlock,
  path: ReferencePath,
  env: Environment,
): MemberDeclaration[] {
  const { form, parts } = path;
  const last = parts.at(-1);
  let found: MemberDeclaration[];
  if (last === undefined)
    found = form === "name" ? namesInScope(block, env) : literalsInReach(block, form, env);
  else {
    const { steps, target } = resolveReference(block, path, env, "package");
    const isStart = form === "name" && parts.length === 1;
    const owners = target ? steps.at(-1)! : isStart ? impliedStart(block, last.name, env) : [];
    found = owners.length > 0 ? referableMembers(typeAfter(owners, last)) : [];
  }
  const seen = new Set<string>();
  return found.filter(({ member }) => !seen.has(member.name) && seen.add(member.name));
}

/** The nearest reading that is whole, or else the longest. A part is missing if it is in all. */
function readInScope(
  block: DocBlock,
  { parts }: ReferencePath,
  env: Environment,
): Resolution | undefined {
  const readings = startsInScope(block, parts[0]!.name, env).map(({ declaration, nearness }) => ({
    ...follow([declaration], parts),
    nearness,
  }));
  const whole = readings.find((reading) => reading.target);
  if (whole || readings.length === 0) return whole;
  const longest = readings.reduce((best, next) =>
    next.steps.length > best.steps.length ? next : best,
  );
  return readings.every((reading) => reading.missing)
    ? longest
    : { ...longest, missing: undefined };
}
