// A page as a sequence of parts. Its headings must all be known before any link can be written.

import type { Account } from "../../api/account";
import type { Code } from "../../api/code";
import type { Reach } from "../../api/publication";
import { codeBlock } from "../../comments/markdown/write";
import type { DocBlock } from "../../syntax/outline";
import type { Listed, SourceOptions } from "../listing/listed";

export interface PageOptions extends SourceOptions {
  readonly individualHeadings: boolean;
  readonly headerLevel: number;
}

export type Part = Heading | Text;

export interface Heading {
  readonly kind: "heading";
  readonly level: number;
  readonly text: string;
  readonly markdown: string;
  readonly subjects: readonly Subject[];
}

interface Text {
  readonly kind: "text";
  readonly write: (writer: Writer) => string;
  /** Those that it writes in full, whose headings take names too. */
  readonly docs?: readonly DocBlock[];
}

/** Something that links lead to a heading for. Where it is declared wins over where it is shown again. */
export interface Subject {
  readonly account: Account;
  readonly isRepeat: boolean;
}

export interface Writer {
  /** `level` is that of the heading that they stand under. */
  docs(blocks: readonly DocBlock[], level: number): string;
  /** The first paragraph, on one line. */
  summary(blocks: readonly DocBlock[]): string;
  /** Where a declaration is documented, unless that is nowhere or here. */
  urlOf(account: Account): string | undefined;
  urlOfHeading(heading: Heading): string | undefined;
  /** A link to a declaration under its name or its page's title, if `urlOf` has one. */
  linkTo(account: Account): string | undefined;
  /** As in "returned by `kit.Oven.read`". */
  reach(reach: Reach): string;
  /** A link for each type that `code` names and that is documented, but for `around` and what holds it. */
  typeLinks(code: Code, around: Account): string[];
}

export function heading(
  level: number,
  text: string,
  markdown: string,
  subjects: readonly Subject[] = [],
): Heading {
  return { kind: "heading", level: Math.min(level, 6), text, markdown, subjects };
}

export function textPart(write: Text["write"], docs?: readonly DocBlock[]): Part {
  return { kind: "text", write, docs };
}

export function codePart(text: string): Part {
  return textPart(() => codeBlock(text));
}

export function docsPart(docs: readonly DocBlock[], level: number): Part {
  return textPart((writer) => writer.docs(docs, level), docs);
}

export function subjectsOf(entries: readonly Listed[]): Subject[] {
  const subjects: Subject[] = [];
  for (const entry of entries) addSubjects(subjects, entry);
  return subjects;
}

function addSubjects(subjects: Subject[], { account, shown, inside, variants }: Listed): void {
  subjects.push({ account, isRepeat: false });
  if (shown !== account) subjects.push({ account: shown, isRepeat: true });
  if (inside === undefined && variants.length === 0) return;
  for (const each of [{ inside, variant: undefined }, ...variants]) {
    const { generics = [] } = each.inside?.body ?? {};
    const chosen = each.inside && each.variant?.target?.target;
    for (const other of chosen ? [chosen, ...generics] : generics)
      subjects.push({ account: other, isRepeat: true });
  }
}

/** Each field, and after it those of the types that are written at it. */
export function withInnerFields(fields: readonly Listed[], all: Listed[] = []): Listed[] {
  for (const field of fields) {
    all.push(field);
    for (const inside of field.written) withInnerFields(inside.fields, all);
  }
  return all;
}
