// From a path in a doc comment's backticks to its declaration. It reads files only through the
// workspace, and guesses nothing: a name that two declarations could claim leads nowhere.

import { textOfDocs } from "../../comments/doc-text";
import type { DocBlock } from "../../syntax/outline";
import { aliasChain } from "../aliases";
import { identityOf, type Declaration, type MemberDeclaration } from "../evaluate/declaration";
import type { Environment } from "../evaluate/environment";
import { isFileName } from "./file-names";
import { follow, typeAfter, type Resolution } from "./follow";
import { referableMember, referableMembers } from "./members";
import { isTypeName } from "./name-shapes";
import { isWithin, type Nearness } from "./nearness";
import { parseReference, type PathPart, type ReferencePath } from "./path";
import { namesInScope, startsInScope } from "./scope";
import { memberOf, resultTypes } from "./surroundings";
import { literalsInReach, signatureTags, tiersFor } from "./tiers";

export { parseReference, type PathPart, type ReferencePath, type Resolution };

const SPEAKS_OF_RESULT = /\b(?:return|result|caller)/i;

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
  const isSettled = near?.nearness === "own" || path.parts[0]!.name === "std";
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
    found = target ? referableMembers(typeAfter(steps.at(-1)!, last)) : [];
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

/** The first tier in which the path resolves decides, and two readings there leave it open. */
function readWidely(
  block: DocBlock,
  path: ReferencePath,
  env: Environment,
  farthest: Nearness,
): Resolution | undefined {
  const { form, parts } = path;
  let partial: Resolution | undefined;
  for (const [nearness, find] of tiersFor(block, path, env)) {
    if (!isWithin(nearness, farthest) && !(form !== "name" && nearness === "signature")) continue;
    const readings = distinct(find()).map((start) => ({ ...follow([start], parts), nearness }));
    const whole = readings.filter((reading) => reading.target);
    if (whole.length > 0) {
      const isAgreed = distinct(whole.map(({ target }) => target!)).length === 1;
      return isAgreed ? whole[0] : partial;
    }
    // A word that only starts a path is taken for a name if it is a type's, or the module's.
    if (readings.length === 1 && (isTypeName(parts[0]!.name) || nearness === "module")) {
      const { steps, missing } = readings[0]!;
      partial ??= { steps, nearness, doubtful: missing && { ...missing, doubt: "distant-start" } };
    }
  }
  return partial;
}

/** Where a name in scope is less likely meant than a member of the signature's types. */
function overruled(
  block: DocBlock,
  { parts: [part, ...rest] }: ReferencePath,
  { target, nearness }: Resolution,
  env: Environment,
): Resolution | undefined {
  const member = memberOf(block);
  if (member === undefined || rest.length > 0 || nearness === "own") return undefined;
  if (target?.kind !== "member" || target.member === member) return undefined;
  if (target.member.kind === "field" || target.member.kind === "parameter") return undefined;
  const { name, isCalled } = part!;
  const head = member.file.text.slice(member.start, member.body?.start ?? member.end);
  let found: Declaration[] = [];
  if (name === "deinit" && member.kind === "function" && SPEAKS_OF_RESULT.test(textOfDocs(block)))
    found = resultTypes(block, env).flatMap((type) => referableMember(type, name));
  else if (!isCalled && !head.split(/\W+/).includes(name)) found = signatureTags(block, name, env);
  const [meant, other] = distinct(found);
  if (meant === undefined || other || identityOf(meant) === identityOf(target)) return undefined;
  return { steps: [[meant]], target: meant, nearness: "signature" };
}

/** The first of those that are one declaration under several aliases. */
function distinct(declarations: readonly Declaration[]): Declaration[] {
  if (declarations.length < 2) return [...declarations];
  const seen = new Set<object>();
  return declarations.filter((each) => {
    const identity = identityOf(aliasChain(each).at(-1)!);
    return !seen.has(identity) && seen.add(identity);
  });
}
