// What a value's type says of itself, for the many values that have no docs of their own.

import { accountOf, type Account } from "../../api/account";
import { declarationOf } from "../../resolve/evaluate/declaration";
import { valueOf } from "../../resolve/evaluate/declared-values";
import { typeOf, type Value } from "../../resolve/evaluate/values";
import { fieldOf, linkedName } from "./lists";
import { writeSummary } from "./prose";
import type { Style } from "./styles";

const MAX_WRAPPERS = 6;
const MAX_FIELDS = 6;

/** The type's name as a link, and its summary. A local's small struct without docs gives its fields. */
export function writeTypeSummary({ target }: Account, style: Style): string {
  const { member, declaration } = target;
  // A tag's or an error's type is its container, which the home names.
  const isTag = member?.container.kind === "enum" || member?.kind === "error";
  if (
    declaration.kind === "file" ||
    member?.kind === "function" ||
    (isTag && member.kind !== "const")
  )
    return "";
  const types = declarationsOf(innermost(typeOf(valueOf(declaration))));
  const type = types.find(({ docs }) => docs.length > 0);
  if (type === undefined)
    return declaration.kind === "local" ? writeFields(types.at(-1), style) : "";
  const summary = writeSummary(type.docs[0], style);
  return summary ? `${linkedName(type, style)} — ${summary}` : "";
}

/** One with functions is used through those, and its fields are its own affair. */
function writeFields(type: Account | undefined, style: Style): string {
  const body = type?.member?.definedContainer?.kind === "struct" ? type.body : undefined;
  if (body === undefined || body.allFields.length === 0 || body.allFields.length > MAX_FIELDS)
    return "";
  if (body.container.members.some(({ kind }) => kind === "function")) return "";
  return `${linkedName(type!, style)} has ${body.allFields.map((each) => fieldOf(each, style)).join(", ")}`;
}

/** Past pointers, slices, optionals and error unions. */
function innermost(outer: Value): Value {
  let type = outer;
  for (let count = 0; "child" in type && count < MAX_WRAPPERS; count++) type = type.child();
  return type;
}

/** Those that may speak for `type`, the best first. */
function declarationsOf(type: Value): Account[] {
  if (type.kind !== "container" || type.isTagEnum || type.eachField) return [];
  const { container, env, madeBy } = type;
  const { owner, file } = container;
  if (owner === undefined) return [accountOf({ kind: "file", file, env })];
  const own = accountOf(declarationOf(owner, env.visibleAt(owner.start)));
  const isIts = owner.definedContainer === container || own.kind === "type-function";
  const generic = madeBy && accountOf(declarationOf(madeBy.member, env.top));
  return [...(generic ? [generic] : []), ...(isIts ? [own] : [])];
}
