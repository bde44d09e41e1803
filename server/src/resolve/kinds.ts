import { returnsType } from "./evaluate/calls";
import { aliasChain } from "./aliases";
import type { Declaration } from "./evaluate/declaration";
import { valueOf } from "./evaluate/declared-values";
import { isErrorSet } from "./evaluate/errors";
import { isType, optionsOf } from "./evaluate/values";
import type { Member } from "../syntax/outline";

export type DeclarationKind =
  | "module"
  | "struct"
  | "enum"
  | "union"
  | "opaque"
  | "error-set"
  | "type"
  | "type-function"
  | "function"
  | "constant"
  | "variable"
  | "field"
  | "tag"
  | "error"
  | "parameter";

const LITERAL = /^(?:[\d"'\\.~-]|\[_[\]:]|&[.[])/;
const ARITHMETIC = /^\(*[\w.]+ (?:[-+*/%&^|]|<<|>>) /;

/** What a name finally stands for. A file with fields is a struct, and any other a module. */
export function kindOf(declaration: Declaration): DeclarationKind {
  const chain = hasOwnType(declaration) ? [declaration] : aliasChain(declaration);
  return kindOfTarget(chain.find(hasOwnType) ?? chain.at(-1)!);
}

/** The same, where the aliases have been followed already. */
export function kindOfTarget(target: Declaration): DeclarationKind {
  if (target.kind === "local") return "constant";
  if (target.kind === "file")
    return target.file.root.members.some(({ kind }) => kind === "field") ? "struct" : "module";
  const { member } = target;
  switch (member.kind) {
    case "function":
      return returnsType(member) ? "type-function" : "function";
    case "field":
      return member.container.kind === "enum" ? "tag" : "field";
    case "error":
    case "parameter":
      return member.kind;
    case "var":
      return "variable";
  }
  const written = member.definedContainer?.kind;
  if (written !== undefined && written !== "file" && written !== "parameters") return written;
  if (hasOwnType(target) || isLiteral(member)) return "constant";
  const options = optionsOf(valueOf(target)).filter(({ kind }) => kind !== "unknown");
  if (options.length === 0) return isNamedLikeType(member) ? "type" : "constant";
  if (options.every(isErrorSet)) return "error-set";
  if (options.every(({ kind }) => kind === "function")) return "function";
  return options.every(isType) ? "type" : "constant";
}

/** Whether it is a constant of a written type, and so no mere name for its value. */
export function hasOwnType(declaration: Declaration): boolean {
  if (declaration.kind !== "member") return false;
  const { kind, file, typeSpan } = declaration.member;
  const type = kind === "const" && typeSpan && file.text.slice(typeSpan.start, typeSpan.end);
  return type ? type.trim() !== "type" : false;
}

/** Spares parsing the many constants that are numbers, strings, tables, sums and the like. */
export function isLiteral(member: Member): boolean {
  const { file, typeSpan, valueSpan } = member;
  if (valueSpan === undefined) return typeSpan === undefined;
  const start = file.text.slice(valueSpan.start, Math.min(valueSpan.end, valueSpan.start + 80));
  return LITERAL.test(start) || (ARITHMETIC.test(start) && !isNamedLikeType(member));
}

/** Zig's naming convention is all there is to go by where the value cannot be known. */
function isNamedLikeType({ name, typeSpan }: Member): boolean {
  return typeSpan !== undefined || /^[A-Z][A-Za-z0-9]*[a-z][A-Za-z0-9]*$/.test(name);
}
