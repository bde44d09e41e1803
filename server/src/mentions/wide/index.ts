// The look-up of a path that does not start in scope: tier by tier, from the signature's types to
// the package. Only the `package` tiers read files that no import at hand leads to.

import { textOfDocs } from "../../comments/doc-text";
import type { DocBlock } from "../../syntax/outline";
import { aliasChain } from "../../resolve/aliases";
import { identityOf, type Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { follow, type Resolution } from "../follow";
import { isWithin, type Nearness } from "../nearness";
import type { ReferencePath } from "../path";
import { memberOf, resultTypes } from "../surroundings";
import { errorTiers, tagTiers } from "./literal-tiers";
import { isTypeName } from "./name-shapes";
import { nameTiers, signatureTags } from "./name-tiers";
import { membersIn } from "./tier";

const TIERS = { name: nameTiers, tag: tagTiers, error: errorTiers };
const SPEAKS_OF_RESULT = /\b(?:return|result|caller)/i;

/** The first tier in which the path resolves decides, and two readings there leave it open. */
export function readWidely(
  block: DocBlock,
  path: ReferencePath,
  env: Environment,
  farthest: Nearness,
): Resolution | undefined {
  const { form, parts } = path;
  let partial: Resolution | undefined;
  for (const [nearness, find] of TIERS[form](block, parts, env)) {
    if (!isWithin(nearness, farthest) && !(form !== "name" && nearness === "signature")) continue;
    const readings = distinct(find()).map((start) => ({ ...follow([start], parts), nearness }));
    const whole = readings.filter((reading) => reading.target);
    if (whole.length > 0) {
      const isAgreed = distinct(whole.map(({ target }) => target!)).length === 1;
      return isAgreed ? whole[0] : partial;
    }
    if (nearness === "fields" && readings.length === 1 && startsAtField(readings[0]!))
      return partial;
    // A word that only starts a path is taken for a name if it is a type's, or the module's.
    if (readings.length === 1 && (isTypeName(parts[0]!.name) || nearness === "module")) {
      const { steps, missing } = readings[0]!;
      partial ??= {
        steps: nearness === "package" ? [] : steps,
        nearness,
        doubtful: missing && { ...missing, doubt: "distant-start" },
      };
    }
  }
  return partial;
}

/** Where a name in scope is less likely meant than a member of the signature's types. */
export function overruled(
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
  // A default of `.Ping` spells the tag, and not its namesake in scope.
  const words = head.replace(/(?<![\w)\]])\.\w+/g, "").split(/\W+/);
  let found: Declaration[] = [];
  if (name === "deinit" && member.kind === "function" && SPEAKS_OF_RESULT.test(textOfDocs(block)))
    found = membersIn(resultTypes(block, env), name);
  else if (!isCalled && !words.includes(name)) found = signatureTags(block, name, env);
  const [meant, other] = distinct(found);
  if (meant === undefined || other || identityOf(meant) === identityOf(target)) return undefined;
  return { steps: [[meant]], target: meant, nearness: "signature" };
}

/** A field's type may have what we cannot see, such as a slice's `len`, so no namesake is meant. */
export function startsAtField({ steps, missing }: Pick<Resolution, "steps" | "missing">): boolean {
  const [start] = steps[0] ?? [];
  return start?.kind === "member" && start.member.kind === "field" && !missing;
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
