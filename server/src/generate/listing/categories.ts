// The lists that declarations are sorted into.

import type { Account } from "../../api/account";
import type { DeclarationKind } from "../../resolve/kinds";

/** By their names in JSON, with their titles, in order. */
export const CATEGORIES = {
  imports: "Imports",
  types: "Type aliases",
  errors: "Error sets",
  enums: "Enums",
  structs: "Structs",
  unions: "Unions",
  constants: "Constants",
  variables: "Variables",
  functions: "Functions",
} as const;

export type Category = keyof typeof CATEGORIES;

const CATEGORY_OF: Partial<Record<DeclarationKind, Category>> = {
  module: "imports",
  struct: "structs",
  opaque: "structs",
  enum: "enums",
  union: "unions",
  "error-set": "errors",
  type: "types",
  "type-function": "functions",
  function: "functions",
  variable: "variables",
};

const GENERICS = "Generic types";
const TITLES: string[] = Object.values(CATEGORIES).flatMap((title) =>
  title === CATEGORIES.constants ? [GENERICS, title] : title,
);

/** By how it is written. `shown` is the account itself, or its target for a re-export. */
export function categoryOf(account: Account, shown: Account): Category {
  const { kind, target } = account;
  if (shown !== target) return categoryOfAlias(account);
  if (shown.member!.kind === "usingnamespace" || startsWith(shown, /^@import\([^)]*\)\s*$/))
    return "imports";
  if (kind !== "type") return CATEGORY_OF[kind] ?? "constants";
  const { env } = shown.declaration;
  // A choice among containers stands with the first, as does what a generic takes from its argument.
  const first = startsWith(shown, /^(?:if|switch) ?\(/)
    ? shown.writtenBodies[0]?.container.kind
    : env !== env.top && startsWith(shown, /^[\w.]+\s*$/) && account.variants[0]?.target?.kind;
  return (first && first !== "module" && CATEGORY_OF[first as DeclarationKind]) || "types";
}

/** The non-empty sections, in order. */
export function sectionsOf<T>(
  items: readonly T[],
  titleOf: (item: T) => string,
): [title: string, items: T[]][] {
  const sections = new Map(TITLES.map((title) => [title, [] as T[]]));
  for (const item of items) sections.get(titleOf(item))!.push(item);
  return [...sections].filter(([, members]) => members.length > 0);
}

/** By what it is, however it is written: a file with fields is a struct, and a generic a type. */
export function titleByKind({ kind, bodies, variants, member }: Account): string {
  if (kind === "type-function") return GENERICS;
  if (member?.kind === "usingnamespace") return CATEGORIES.imports;
  const [first] = kind === "type" && variants.length > 0 ? bodies : [];
  let container = first?.container.kind;
  if (container === "file") container = first!.fields.length > 0 ? "struct" : undefined;
  const meant = first ? ((container as DeclarationKind | undefined) ?? "module") : kind;
  return CATEGORIES[CATEGORY_OF[meant] ?? "constants"];
}

function categoryOfAlias(alias: Account): Category {
  const { kind, target, isPublic } = alias;
  const isOtherFile = !target.member && target.location.file !== alias.location.file;
  const isImport = startsWith(alias, /^@import\(/);
  if ((isOtherFile && (kind === "module" || isImport)) || (!isPublic && isImport)) return "imports";
  if (kind === "error-set") return "errors";
  return kind === "constant" || kind.endsWith("function") ? "constants" : "types";
}

function startsWith({ member }: Account, pattern: RegExp): boolean {
  const span = member?.valueSpan;
  return span !== undefined && pattern.test(member!.file.text.slice(span.start, span.end));
}
