import { isOwnName } from "../resolve/documentation";
import { isPrimitiveName } from "../resolve/evaluate";
import type { DeclarationKind } from "../resolve/kinds";
import { isPublicApi } from "../resolve/public-api";
import { isDeclaration, type Member } from "../syntax/outline";
import { allMembers } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import { accountOf, type Account, type Body } from "./account";
import type { Code } from "./code";

const TYPES = new Set(["struct", "enum", "union", "opaque", "error-set", "type", "type-function"]);

interface NamedType {
  readonly start: number;
  readonly written: string;
  readonly type: Account;
}

/** How a user comes by a type. */
export type How = "returned by" | "taken by" | "held by" | "part of";

/** What a user meets in a declaration. `fields` name the way from it to a field, if one is meant. */
export interface Uses {
  readonly types: { type: Account; how: How; fields: readonly string[] }[];
  /** The inline containers that declare something. Here `fields` include parameters. */
  readonly bodies: { body: Body; fields: readonly string[] }[];
}

export function isTypeKind(kind: DeclarationKind): boolean {
  return TYPES.has(kind);
}

/** For `const Self = @This();` in a type that has no name of its own: the declaration that makes it. */
export function typeOfSelf({ member, parent }: Account): Account | undefined {
  return member && isOwnName(member) ? parent : undefined;
}

/** The types that a piece of code names, past their aliases. `Self` in a generic stands for the generic. */
export function typesIn({ text, names }: Code): NamedType[] {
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
      start,
      written: text.slice(start, end),
      type: typeOfSelf(target) ?? target,
    });
  }
  return types;
}

/** The words by which a signature can lead to a private type of `file`. Resolving others reads more files. */
export function privateWordsIn(file: SourceFile): string[] {
  const isImport = ({ valueSpan }: Member): boolean =>
    valueSpan !== undefined &&
    /^(?:@import\(|@This\(|std\.)[^(]*$/.test(
      file.text.slice(valueSpan.start, Math.min(valueSpan.end, valueSpan.start + 200)),
    );
  return allMembers(file.root)
    .filter((member) => isDeclaration(member) && !isPublicApi(member) && !isImport(member))
    .flatMap(({ name }) => name.match(/\w+/g) ?? []);
}

/**
 * In its signature, and in the fields of its `bodies`. Types are given past their aliases. With
 * `words`, a signature that has none of them is passed over.
 */
export function usesOf(
  account: Account,
  bodies: readonly Body[],
  words?: ReadonlySet<string>,
): Uses {
  const uses: Uses = { types: [], bodies: [] };
  const visit = (each: Account, inner: readonly Body[], way: readonly Account[]): void => {
    const fields = way.map(({ name }) => name);
    const isTaken = way.some(({ kind }) => kind === "parameter");
    const isReturned = !isTaken && each !== account && account.kind === "function";
    for (const { type, how } of typesInSignature(each, words)) {
      if (type === account.target) continue;
      if (isTaken || isReturned)
        uses.types.push({ type, how: isTaken ? "taken by" : "returned by", fields: [] });
      else uses.types.push({ type, how, fields });
    }
    for (const parameter of each.parameters)
      if (parameter.inlineBodies.length > 0) visit(parameter, [], [...way, parameter]);
    const { inlineBodies } = each;
    for (const body of inlineBodies)
      if (body.container.members.some(({ isPublic }) => isPublic))
        uses.bodies.push({ body, fields });
    for (const body of inlineBodies.length > 0 ? new Set([...inner, ...inlineBodies]) : inner)
      for (const field of body.fields)
        if (!namesNoType(field.member)) visit(field, [], [...way, field]);
  };
  visit(account, bodies, []);
  for (const { target } of account.variants) if (target?.kind === "function") visit(target, [], []);
  return uses;
}

export function typesInSignature(
  account: Account,
  words?: ReadonlySet<string>,
): { type: Account; how: How }[] {
  const { kind, member, target } = account;
  const withoutValue = !isTypeKind(kind);
  if (member === undefined || (withoutValue && namesNoType(target.member))) return [];
  const isFunction = target.member?.kind === "function";
  // A container is told by its members, an instance's generic too, and an error set's parts by its errors.
  const isTold =
    !withoutValue && !isFunction && (kind === "error-set" || account.bodies.length > 0);
  if (isTold && account.body?.instance === undefined) return [];
  const code = account.signature({ withoutValue });
  if (words && !code.text.match(/\w+/g)?.some((word) => words.has(word))) return [];
  const types = typesIn(code).filter(({ type }) => !isTold || type.kind !== "type-function");
  if (!isFunction)
    return types.map(({ type }) => ({ type, how: withoutValue ? "held by" : "part of" }));
  const result = types.length > 0 ? code.text.length - (target.typeText?.length ?? 0) : 0;
  return types.map(({ type, start }) => ({
    type,
    how: start < result ? "taken by" : "returned by",
  }));
}

/** Spares writing the signatures of the many fields and constants of no type, or of a primitive one. */
function namesNoType(member: Member | undefined): boolean {
  const span = member?.typeSpan;
  if (span === undefined) return true;
  const { kind, file } = member!;
  return kind !== "function" && isPrimitiveName(file.text.slice(span.start, span.end).trim());
}
