import { accountOf, type Account, type Body } from "./account";
import type { Code } from "./code";

const VALUES = new Set(["module", "function", "constant", "variable", "field", "tag", "error"]);

/** The types that a piece of code names, past their aliases. */
export function typesIn({ names }: Code): Account[] {
  return names
    .map(({ declaration }) => accountOf(declaration))
    .filter(({ kind }) => !VALUES.has(kind))
    .map(({ target }) => target);
}

/** The types that a user meets in a declaration's signature, and in the fields of its `bodies`. */
export function typesUsedBy(account: Account, bodies: readonly Body[]): Account[] {
  const found = new Set<Account>();
  const visit = (each: Account, inner: readonly Body[]): void => {
    const withoutValue = VALUES.has(each.kind) || each.kind === "parameter";
    // An instance's generic is told by its members, and an error set's parts by its errors.
    if ((each.bodies.length === 0 && each.kind !== "error-set") || each.kind === "type-function")
      for (const type of typesIn(each.signature({ withoutValue, width: Infinity })))
        found.add(type);
    for (const parameter of each.parameters)
      if (parameter.inlineBodies.length > 0) visit(parameter, []);
    for (const body of [...inner, ...each.inlineBodies])
      for (const field of body.fields) if (field.member!.typeSpan) visit(field, []);
  };
  visit(account, bodies);
  found.delete(account.target);
  return [...found];
}
