import type { DeclarationKind } from "../resolve/kinds";
import { accountOf, type Account, type Body } from "./account";

const TYPES = new Set(["struct", "enum", "union", "opaque", "error-set", "type", "type-function"]);

export function isTypeKind(kind: DeclarationKind): boolean {
  return TYPES.has(kind);
}

/** The types that a user meets in a declaration's signature and in the fields of its `bodies`, past their aliases. */
export function typesUsedBy(account: Account, bodies: readonly Body[]): Account[] {
  const found = new Set<Account>();
  const visit = (each: Account, inner: readonly Body[]): void => {
    const { kind, member } = each;
    const withoutValue = !isTypeKind(kind);
    // An instance's generic is told by its members, and an error set's parts by its errors.
    const isTold =
      !withoutValue && kind !== "type-function" && (kind === "error-set" || each.bodies.length > 0);
    const isUntyped = withoutValue && each.target.member?.typeSpan === undefined;
    if (member && !isTold && !isUntyped) {
      for (const { declaration } of each.signature({ withoutValue }).names) {
        const type = accountOf(declaration);
        if (isTypeKind(type.kind)) found.add(type.target);
      }
    }
    for (const parameter of each.parameters)
      if (parameter.inlineBodies.length > 0) visit(parameter, []);
    for (const body of new Set([...inner, ...each.inlineBodies]))
      for (const field of body.fields) if (field.member!.typeSpan) visit(field, []);
  };
  visit(account, bodies);
  found.delete(account.target);
  return [...found];
}
