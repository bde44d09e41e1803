// From a path to its declarations: in scope, and then tier by tier.

import type { MemberDeclaration } from "../resolve/evaluate/declaration";
import type { Context } from "./context";
import { isFileName, isMeantAsMember } from "./file-names";
import { follow, typeAfter, type Resolution } from "./follow";
import { referableMembers } from "./members";
import { isWithin, type Reach } from "./nearness";
import type { ReferencePath } from "./path";
import { namesInScope, startsInScope } from "./scope";
import { overruled, readWidely, startsAtField } from "./wide";
import { impliedStart } from "./wide/implied-names";
import { literalsInReach } from "./wide/literal-tiers";

/** `.tag` and `error.Name` are looked for in the signature whatever `reach` says. */
export function lookUp(context: Context, path: ReferencePath, reach: Reach): Resolution {
  const near = path.form === "name" && !context.page ? readInScope(context, path) : undefined;
  if (near?.target) return (isWithin("signature", reach) && overruled(context, path, near)) || near;
  // A parameter or `std` is what it is, whatever a namesake has.
  const isSettled =
    near && (near.tier?.nearness === "own" || startsAtField(near) || path.parts[0]!.name === "std");
  const far = isSettled ? undefined : readWidely(context, path, reach);
  const best = far?.target ? far : (near ?? far ?? { steps: [] });
  // `build.zig` is a file, even beside a function called `build`.
  const isFile = !best.target && isFileName(path.parts) && !isMeantAsMember(context, path, best);
  return isFile ? { steps: [] } : best;
}

/** For "the `size` field", beside a parameter or a function of that name. */
export function lookUpField(context: Context, name: string): Resolution | undefined {
  const { declaration: target, tier } =
    startsInScope(context, name).find(
      ({ declaration }) => declaration.kind === "member" && declaration.member.kind === "field",
    ) ?? {};
  return target && { steps: [[target]], target, tier };
}

/** What can follow `parts`, or start a path of that form where there are none. One for each name, nearest first. */
export function namesAfter(context: Context, path: ReferencePath): MemberDeclaration[] {
  const { form, parts } = path;
  const last = parts.at(-1);
  let found: MemberDeclaration[];
  if (last === undefined)
    found = form === "name" ? namesInScope(context) : literalsInReach(context, form);
  else {
    const { steps, target } = lookUp(context, path, "package");
    const isStart = form === "name" && parts.length === 1;
    const owners = target ? steps.at(-1)! : isStart ? impliedStart(context, last.name) : [];
    found = owners.length > 0 ? referableMembers(typeAfter(owners, last)) : [];
  }
  const seen = new Set<string>();
  return found.filter(({ member }) => !seen.has(member.name) && seen.add(member.name));
}

/** The nearest reading that is whole, or else the longest. A part is missing if it is in all. */
function readInScope(context: Context, { parts }: ReferencePath): Resolution | undefined {
  const readings = startsInScope(context, parts[0]!.name).map(({ declaration, tier }) => ({
    ...follow([declaration], parts),
    tier,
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
