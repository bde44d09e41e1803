// The plain comments that speak to this tool: `// zig-doc-lsp: ignore CODE`, `ignore-file CODE` and
// `hide`. A Markdown page has them in its own hidden comments. They are read here and nowhere else.

import { lineStart, startsLine } from "../syntax/lines";
import type { Member } from "../syntax/outline";
import { placeAt, tokenAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import { indexAtOrBefore, spanAt, type Span } from "../syntax/span";
import { Token } from "../syntax/tokens";
import { PageFile } from "./page/page-file";

export const VERBS: readonly string[] = ["ignore", "ignore-file", "hide"];

const DIRECTIVE = /(\/\/[ \t]*zig-doc-lsp:[ \t]*)([\w-]*)(.*)/;
const PAGE_DIRECTIVE =
  /^([ \t>\ufeff]*(?:(?:[-*+]|\d+[.)]) +)?)((?:<!--|\[\/\/\]: *(?:#|<>) +[("']|\{\/\*)\s*zig-doc-lsp:[ \t]*)(\w+(?:-\w+)*|)(.*?)[ \t]*(?:-->|\*\/\}|[)"']?[ \t]*$)/gm;

export interface Word extends Span {
  readonly text: string;
}

/** Its span is the whole comment. */
export interface Directive extends Span {
  /** As written, so it may be none that we know. */
  readonly verb: Word;
  readonly codes: readonly Word[];
  /** The declaration that it stands above, inside or at the end of. */
  readonly member?: Member;
  /** The text that it holds for. None where it stands by nothing. */
  readonly reach?: Span;
}

interface Reading {
  readonly version: number;
  readonly directives: readonly Directive[];
  readonly hidden: ReadonlySet<Member | undefined>;
}

const readings = new WeakMap<SourceFile, Reading>();

/** In source order. */
export function directivesIn(file: SourceFile): readonly Directive[] {
  return readingOf(file).directives;
}

/** Whether `hide` stands on this very member. It says nothing of the members around it. */
export function isHidden(member: Member): boolean {
  return readingOf(member.file).hidden.has(member);
}

export function isDirective(comment: string): boolean {
  return DIRECTIVE.test(comment);
}

function readingOf(file: SourceFile): Reading {
  let reading = readings.get(file);
  if (reading?.version !== file.version) {
    const directives = file.text.includes("zig-doc-lsp:")
      ? [...(file instanceof PageFile ? readPage(file) : read(file))]
      : [];
    const hiding = directives.filter(({ verb }) => verb.text === "hide");
    const hidden = new Set(hiding.map(({ member }) => member));
    readings.set(file, (reading = { version: file.version, directives, hidden }));
  }
  return reading;
}

function* read(file: SourceFile): Generator<Directive> {
  for (const { index, 1: lead, 2: text, 3: rest } of file.text.matchAll(
    new RegExp(DIRECTIVE, "g"),
  )) {
    const token = tokenAt(file, index);
    if (token?.kind !== Token.PlainComment || token.start !== index) continue;
    const verb = wordAt(index + lead!.length, text!);
    const comment = { start: index, end: verb.end + rest!.length };
    const target =
      text === "ignore-file"
        ? { reach: { start: 0, end: file.text.length } }
        : targetOf(file, comment);
    yield { ...comment, verb, codes: codesIn(rest!, verb.end), ...target };
  }
}

/** `ignore` holds for the next fence. A page without Zig has nothing to silence. */
function* readPage({ text, docBlocks, codeBlocks }: PageFile): Generator<Directive> {
  for (const match of docBlocks.length > 0 ? text.matchAll(PAGE_DIRECTIVE) : []) {
    const [whole, margin = "", lead = "", word = "", rest = ""] = match;
    const start = match.index + margin.length;
    if (spanAt(codeBlocks, start)) continue;
    const verb = wordAt(start + lead.length, word);
    const next = codeBlocks[indexAtOrBefore(codeBlocks, start) + 1];
    const reach = word === "ignore-file" ? { start: 0, end: text.length } : next;
    const codes = codesIn(rest, verb.end);
    yield { start, end: match.index + whole.length, verb, codes, ...(reach && { reach }) };
  }
}

/** A reason may follow the codes, after any punctuation but a comma. */
function codesIn(rest: string, offset: number): Word[] {
  const [list] = /^[\w\s,-]*/.exec(rest.split(/\s-+(?:\s|$)/)[0]!)!;
  return Array.from(list.matchAll(/[\w-]+/g), (word) => wordAt(offset + word.index, word[0]));
}

function wordAt(start: number, text: string): Word {
  return { start, end: start + text.length, text };
}

function targetOf(file: SourceFile, comment: Span): Pick<Directive, "member" | "reach"> {
  const { container, member } = placeAt(file, comment.start);
  if (member) return withDocs(member);
  const index = indexAtOrBefore(container.members, comment.start);
  const [previous, next] = [container.members[index], container.members[index + 1]];
  if (!startsLine(file.text, comment.start)) {
    const endsHere = previous && previous.end > lineStart(file.text, comment.start);
    const trailed = endsHere ? previous : container.owner;
    return trailed ? withDocs(trailed) : {};
  }
  const { docs } = container;
  if (docs && comment.start < docs.end) return { reach: docs };
  const followsDocs = docs && /^\r?\n[ \t]*$/.test(file.text.slice(docs.end, comment.start));
  if (next === undefined) return followsDocs ? { reach: docs } : {};
  // What is said about a file without `//!` stands at its start.
  const isFileStart = previous === undefined && container.kind === "file" && docs === undefined;
  if (followsDocs || isFileStart)
    return { member: next, reach: { start: docs?.start ?? 0, end: next.end } };
  return withDocs(next);
}

function withDocs(member: Member): { member: Member; reach: Span } {
  return { member, reach: { start: member.docs?.start ?? member.start, end: member.end } };
}
