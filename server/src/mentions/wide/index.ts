// The look-up of a path that does not start in scope: tier by tier, from the signature's types to
// the package. Only the `package` tiers read files that no import at hand leads to.

import { aliasChain } from "../../resolve/aliases";
import { identityOf, type Declaration } from "../../resolve/evaluate/declaration";
import type { Context } from "../context";
import { follow, type Resolution } from "../follow";
import { isWithin, type Reach, type Tier } from "../nearness";
import type { ReferencePath } from "../path";
import { mayBeOfSlice, memberOf, resultTypes } from "../surroundings";
import { ERROR_TIERS, TAG_TIERS } from "./literal-tiers";
import { isTypeName } from "./name-shapes";
import { NAME_TIERS, signatureTags } from "./name-tiers";
import { PAGE_TIERS } from "./page-tiers";
import { membersIn, queryOf, type WideTier } from "./tier";

const SPEAKS_OF_RESULT = /\b(?:return|result|caller)/i;
const OVERRULING: Tier = { name: "overruling", nearness: "signature" };

/** The first tier in which the path resolves decides, and two readings there leave it open. */
export function readWidely(
  context: Context,
  path: ReferencePath,
  reach: Reach,
): Resolution | undefined {
  const { form, parts } = path;
  if (form === "name" && reach === "scope") return undefined;
  const query = queryOf(context, parts);
  let partial: Resolution | undefined;
  for (const tier of tiersFor(context, path)) {
    const { nearness } = tier;
    if (!isWithin(nearness, reach) && !(form !== "name" && nearness === "signature")) continue;
    if (tier.takes?.(query) === false) continue;
    const readings = distinct(tier.find(query)).map((start) => follow([start], parts));
    const whole = readings.filter((reading) => reading.target);
    if (whole.length > 0) {
      const isAgreed = distinct(whole.map(({ target }) => target!)).length === 1;
      return isAgreed ? { ...whole[0]!, tier } : partial;
    }
    const only = readings.length === 1 ? readings[0] : undefined;
    if (only && nearness === "fields" && startsAtField(only)) return partial;
    // A word that only starts a path is taken for a name if it is a type's, or the module's.
    if (only && nearness !== "package" && (isTypeName(query.name) || nearness === "module"))
      partial ??= { steps: only.steps, tier };
  }
  return partial;
}

function tiersFor(context: Context, { form, parts }: ReferencePath): readonly WideTier[] {
  if (context.page) return form === "name" ? PAGE_TIERS : [];
  if (form === "tag") return mayBeOfSlice(context, parts[0]!.name) ? [] : TAG_TIERS;
  return form === "name" ? NAME_TIERS : ERROR_TIERS;
}

/** Where a name in scope is less likely meant than a member of the signature's types. */
export function overruled(
  context: Context,
  { parts: [part, ...rest] }: ReferencePath,
  { target, tier }: Resolution,
): Resolution | undefined {
  const member = memberOf(context);
  if (member === undefined || rest.length > 0 || tier?.nearness === "own") return undefined;
  if (target?.kind !== "member" || target.member === member) return undefined;
  if (target.member.kind === "field" || target.member.kind === "parameter") return undefined;
  const { name, isCalled } = part!;
  const head = member.file.text.slice(member.start, member.body?.start ?? member.end);
  // A default of `.Ping` spells the tag, and not its namesake in scope.
  const words = head.replace(/(?<![\w)\]])\.\w+/g, "").split(/\W+/);
  let found: Declaration[] = [];
  if (name === "deinit" && member.kind === "function" && SPEAKS_OF_RESULT.test(context.prose.text))
    found = membersIn(resultTypes(context), name);
  else if (!isCalled && !words.includes(name)) found = signatureTags(context, name);
  const [meant, other] = distinct(found);
  if (meant === undefined || other || identityOf(meant) === identityOf(target)) return undefined;
  return { steps: [[meant]], target: meant, tier: OVERRULING };
}

/** A field's type may have what we cannot see, such as a slice's `len`, so no namesake is meant. */
export function startsAtField({ steps, missing }: Pick<Resolution, "steps" | "missing">): boolean {
  const [start] = steps[0] ?? [];
  return start?.kind === "member" && start.member.kind === "field" && !missing;
}

/** The first of those that are one declaration under several aliases. */
export function distinct(declarations: readonly Declaration[]): Declaration[] {
  if (declarations.length < 2) return [...declarations];
  const seen = new Set<object>();
  return declarations.filter((each) => {
    const identity = identityOf(aliasChain(each).at(-1)!);
    return !seen.has(identity) && seen.add(identity);
  });
}
