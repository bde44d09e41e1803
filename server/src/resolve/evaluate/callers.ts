// Inside a generic, `x.name` has no meaning until `x` has a type. A private function's callers are
// all in its file, so they can say which types those are.

import type { Member } from "../../syntax/outline";
import { placeAt, tokenAt } from "../../syntax/outline/navigation";
import { typeTextOf } from "../../syntax/outline/signature";
import type { SourceFile } from "../../syntax/source-file";
import { contains } from "../../syntax/span";
import { Token } from "../../syntax/tokens";
import { nodeInMember } from "../../syntax/tree/syntax-tree";
import { argumentsOf, bind, calleeOf } from "./calls";
import { withoutRepeats } from "./declaration";
import type { Environment } from "./environment";
import { resolveAt, type ResolvedName } from "./names";
import { optionsOf } from "./values";

/** With more callers, those that were looked at would pass for all. */
const MAX_CALLS = 24;

/** What the name at `offset` means under each call of the private generic around it. */
export function resolveByCallers(
  file: SourceFile,
  offset: number,
  env: Environment,
): ResolvedName | undefined {
  if (file.refusal || tokenAt(file, offset)?.kind !== Token.Identifier) return undefined;
  for (let { member } = placeAt(file, offset); member; member = member.container.owner) {
    if (member.isPublic || !isGeneric(member)) continue;
    const found = callsOf(member, env).flatMap((inner) => resolveAt(file, offset, inner) ?? []);
    const declarations = withoutRepeats(found.flatMap((each) => each.declarations));
    if (found[0]) return { ...found[0], declarations };
  }
  return undefined;
}

function isGeneric({ parameters }: Member): boolean {
  return parameters?.members.some((each) => /^(any)?type$/.test(typeTextOf(each) ?? "")) ?? false;
}

/** The environment inside each call of `generic` from outside itself. */
function callsOf(generic: Member, env: Environment): Environment[] {
  const { file, name } = generic;
  const places: number[] = [];
  const call = `${name}(`;
  for (let at = file.text.indexOf(call); at >= 0; at = file.text.indexOf(call, at + 1)) {
    if (!contains(generic, at) && !/\w/.test(file.text[at - 1] ?? "")) places.push(at);
    if (places.length > MAX_CALLS) return [];
  }
  return places.flatMap((at) => {
    const { member } = placeAt(file, at);
    const node = member && nodeInMember(member, at);
    const site = node?.parent;
    if (site?.kind !== "call" || site.callee !== node) return [];
    return optionsOf(calleeOf(site, env)).flatMap((callee) =>
      callee.kind === "function" && callee.member === generic
        ? bind(callee, argumentsOf(site, env))
        : [],
    );
  });
}
