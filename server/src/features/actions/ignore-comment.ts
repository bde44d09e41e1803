// Writes the comment that silences a finding.

import { directivesIn, type Directive } from "../../comments/directives";
import { PageFile } from "../../comments/page/page-file";
import type { Diagnostic, Fix } from "../../lints/diagnostic";
import { suggestion } from "../../lints/rule";
import { RULES } from "../../lints/rules";
import { lineBreakAt, startOfBlanks, startsLine } from "../../syntax/lines";
import type { Member } from "../../syntax/outline";
import { ownerAt, placeAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import { contains, indexAtOrBefore, spanAt, type Span, type TextEdit } from "../../syntax/span";

/** None for what Zig itself refuses, nor for the hint on such a comment, which is better mended. */
export function ignoreFixes(file: SourceFile, diagnostic: Diagnostic): Fix[] {
  const { code, start, supersedes = [] } = diagnostic;
  if (!RULES.some((rule) => rule.code === code && !rule.afterOthers)) return [];
  const codes = [code, ...supersedes].join(", ");
  const fix = (where: string, edit: TextEdit | undefined): Fix[] =>
    edit ? [suggestion(`Ignore ${code} ${where}`, [edit])] : [];
  const target = targetAt(file, start);
  // A page's first lines may be front matter.
  const top = file instanceof PageFile ? target?.start : Number(file.text.startsWith("\ufeff"));
  return [
    ...fix("here", target && writing(file, "ignore", codes, target)),
    ...fix(
      "in this file",
      top === undefined ? undefined : writing(file, "ignore-file", codes, { start: top }),
    ),
  ];
}

/** The innermost thing around `offset` that a comment can stand above. */
function targetAt(file: SourceFile, offset: number): (Span & { member?: Member }) | undefined {
  if (file instanceof PageFile) {
    const fence = spanAt(file.codeBlocks, offset);
    return fence && startsLine(file.text, fence.start) ? fence : undefined;
  }
  const { container, member: around } = placeAt(file, offset);
  if (!around && container.docs && contains(container.docs, offset)) {
    if (startsLine(file.text, container.docs.start)) return container.docs;
  }
  // A finding may lie between a declaration and its docs.
  const next = container.members[indexAtOrBefore(container.members, offset) + 1];
  const isBetween = !around && next?.docs !== undefined && next.docs.start <= offset;
  for (let member = isBetween ? next : ownerAt(file, offset); member;) {
    const start = member.docs?.start ?? member.start;
    if (startsLine(file.text, start)) return { start, end: member.end, member };
    member = member.container.owner;
  }
  return undefined;
}

/** Adds to the comment that is there, or else writes one on a line above `start`. */
function writing(
  file: SourceFile,
  verb: string,
  codes: string,
  { start, member }: { start: number; member?: Member },
): TextEdit {
  const isThere = (each: Directive): boolean =>
    each.verb.text === verb &&
    (verb === "ignore-file" || (member ? each.member === member : each.reach?.start === start));
  const first = directivesIn(file).find(isThere)?.codes[0];
  if (first) return { start: first.start, end: first.start, text: `${codes}, ` };
  const lineBreak = lineBreakAt(file.text, start);
  const words = `zig-doc-lsp: ${verb} ${codes}`;
  const indentation = file.text.slice(startOfBlanks(file.text, start), start);
  return { start, end: start, text: commentIn(file, words, lineBreak) + lineBreak + indentation };
}

/** MDX refuses an HTML comment, and its own needs an empty line below. */
function commentIn(file: SourceFile, words: string, lineBreak: string): string {
  if (!(file instanceof PageFile)) return `// ${words}`;
  return /\.mdx$/i.test(file.path) ? `{/* ${words} */}${lineBreak}` : `<!-- ${words} -->`;
}
