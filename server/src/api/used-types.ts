import { isPrimitiveName } from "../resolve/evaluate";
import type { DeclarationKind } from "../resolve/kinds";
import type { Member } from "../syntax/outline";
import { accountOf, type Account, type Body } from "./account";
import type { Code } from "./code";

const TYPES = new Set(["struct", "enum", "union", "opaque", "error-set", "type", "type-function"]);

export function isTypeKind(kind: DeclarationKind): boolean {
  return TYPES.has(kind);
}

/** The types that a piece of code names, past their aliases. `Self` in a generic stands for the generic. */
export function typesIn({
  text,
  names,
}: Code): { readonly written: string; readonly type: Account }[] {
  const types = [];
  for (const { start, end, declaration } of names) {
    const account = accountOf(declaration);
    // Of `a.B`, only `a` is known.
    if (text[end] === "." || !isTypeKind(account.kind)) continue;
    const { target } = account;
    const span = target.member?.valueSpan;
    const value = span
      ? target.location.file.text.slice(span.start, Math.min(span.end, span.start + 40)).trim()
      : "";
    // A bare name that is no alias is a parameter's, as in `const Self = T;`.
    if (/^\w+$/.test(value) && !isPrimitiveName(value) && !target.isPublic) continue;
    types.push({
      written: text.slice(start, end),
      type: (value === "@This()" && target.parent) || target,
    });
  }
  return types;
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
    if (member && !isTold && !(withoutValue && namesNoType(each.target.member))) {
      for (const { type } of typesIn(each.signature({ withoutValue }))) found.add(type);
    }
    for (const parameter of each.parameters)
      if (parameter.inlineBodies.length > 0) visit(parameter, []);
    const { inlineBodies } = each;
    for (const body of inlineBodies.length > 0 ? new Set([...inner, ...inlineBodies]) : inner)
      for (const field of body.fields) if (field.member!.typeSpan) visit(field, []);
  };
  visit(account, bodies);
  found.delete(account.target);
  return [...found];
}

/** Spares writing the signatures of the many fields and constants of no type, or of a primitive one. */
function namesNoType(member: Member | undefined): boolean {
  const span = member?.typeSpan;
  if (span === undefined) return true;
  const { kind, file } = member!;
  return kind !== "function" && isPrimitiveName(file.text.slice(span.start, span.end).trim());
}
