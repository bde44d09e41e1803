import { rootOf, type Capture, type FieldInitializer, type Local } from "../../syntax/tree/nodes";
import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import type { Environment } from "./environment";

/** What a name leads to. */
export type Declaration =
  | MemberDeclaration
  | LocalDeclaration
  | { readonly kind: "file"; readonly file: SourceFile; readonly env: Environment };

export interface MemberDeclaration {
  readonly kind: "member";
  readonly member: Member;
  readonly env: Environment;
}

/** A name that an expression or a statement declares. A field initializer does in `.{ … }` of no type. */
export interface LocalDeclaration {
  readonly kind: "local";
  readonly node: Local | Capture | FieldInitializer;
  readonly env: Environment;
}

export interface Location {
  readonly file: SourceFile;
  readonly span: Span;
}

export function declarationOf(member: Member, env: Environment): MemberDeclaration {
  return { kind: "member", member, env };
}

/** Where the name is declared; the start, for a file. */
export function locationOf(declaration: Declaration): Location {
  switch (declaration.kind) {
    case "member":
      return { file: declaration.member.file, span: declaration.member.nameSpan };
    case "local": {
      const { node } = declaration;
      return { file: rootOf(node).member.file, span: { start: node.nameStart, end: node.nameEnd } };
    }
    case "file":
      return { file: declaration.file, span: { start: 0, end: 0 } };
  }
}

/** The same for one declaration under any arguments. */
export function identityOf(declaration: Declaration): object {
  if (declaration.kind === "member") return declaration.member;
  return declaration.kind === "local" ? declaration.node : declaration.file;
}

export function withoutRepeats<T extends Declaration>(declarations: readonly T[]): T[] {
  const seen = new Set<object>();
  return declarations.filter((each) => !seen.has(identityOf(each)) && seen.add(identityOf(each)));
}
