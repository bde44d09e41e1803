import { rootOf, type Capture, type FieldInitializer, type Local } from "../../syntax/tree/nodes";
import { ExampleFile } from "../../syntax/example-file";
import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import type { Environment } from "./environment";
import type { Naming } from "./values";

/** What a name leads to. */
export type Declaration =
  | MemberDeclaration
  | LocalDeclaration
  | { readonly kind: "file"; readonly file: SourceFile; readonly env: Environment };

export interface MemberDeclaration {
  readonly kind: "member";
  readonly member: Member;
  readonly env: Environment;
  /** Where it was found in one of several types: the constant that chooses between those. */
  readonly chosenBy?: Naming["chosenBy"];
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

/** Where the name is declared; the start, for a file. What an example declares is in its comment. */
export function locationOf(declaration: Declaration): Location {
  const { file, span } = placeOf(declaration);
  return file instanceof ExampleFile
    ? { file: file.host, span: file.spanInHost(span) }
    : { file, span };
}

function placeOf(declaration: Declaration): Location {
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
