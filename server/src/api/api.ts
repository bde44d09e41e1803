// What a module offers, in the order in which it is shown.

import type { Declaration, MemberDeclaration } from "../resolve/evaluate/declaration";
import type { DeclarationKind } from "../resolve/kinds";
import type { Container, DocBlock, Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";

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

export interface Module {
  readonly file: SourceFile;
  readonly body: Body;
}

/** The inside of a container. */
export interface Body {
  readonly container: Container;
  /** In source order, which is part of their meaning. */
  readonly fields: Entry[];
  /** By category, then public before private, then by name. */
  readonly members: Entry[];
}

export interface Entry {
  /** As it is written: it gives the name and the visibility. */
  readonly declaration: MemberDeclaration;
  /** What it finally stands for. */
  readonly target: Declaration;
  /** The one whose signature is shown: for a re-export, its target. */
  readonly shown: Member;
  readonly kind: DeclarationKind;
  readonly category: Category;
  readonly docs: readonly DocBlock[];
  readonly parameters: Entry[];
  /** The containers that are written in `shown`, unless they are documented elsewhere. */
  readonly bodies: Body[];
}

export function nameOf(entry: Entry): string {
  return entry.declaration.member.name;
}

/** The non-empty categories, in order. */
export function byCategory(entries: readonly Entry[]): [Category, Entry[]][] {
  return (Object.keys(CATEGORIES) as Category[])
    .map((name): [Category, Entry[]] => [name, entries.filter((each) => each.category === name)])
    .filter(([, members]) => members.length > 0);
}

/** The bodies that the entry is or builds, unlike parameter lists and those in a return type. */
export function ownBodiesOf({ shown, bodies }: Entry): Body[] {
  const from = shown.kind === "function" ? (shown.body?.start ?? Infinity) : 0;
  return bodies.filter(
    ({ container }) => container.kind !== "parameters" && container.start >= from,
  );
}

/** Of a function, or of a function type that documents any. */
export function parametersOf({ shown, parameters, bodies }: Entry): Entry[] {
  if (shown.kind === "function") return parameters;
  return bodies.find(({ container }) => container.kind === "parameters")?.fields ?? [];
}
