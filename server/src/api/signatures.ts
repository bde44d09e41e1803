// Entries as Zig source.

import { textOfDocs } from "../comments/doc-text";
import { withoutControls } from "../comments/markdown/safety";
import { isFieldLike, type Container, type Member } from "../syntax/outline";
import { flatten, shortValue, signatureOf } from "../syntax/outline/signature";
import type { Span } from "../syntax/span";
import { spellingOfName } from "../syntax/tokens";
import { nameOf, ownBodiesOf, type Body, type Entry } from "./api";

export interface SourceOptions {
  /** Whether the values of constants, variables and fields are shown. */
  readonly source: boolean;
}

const MAX_PIECE_LENGTH = 2000;
const HEAD = /^(?:pub )?(.*?\b(?:fn|const|var) )(?:@"(?:[^"\\]|\\.)*"|\w+)/;

/** Under the entry's own name, without docs, and with long containers shortened. */
export function shortSignature(entry: Entry, options: SourceOptions, width?: number): string {
  const { shown } = entry;
  const text = showsValue(entry, options) ? signatureOf(shown, width) : headOf(shown);
  return withoutControls(renamed(text, entry));
}

/** With `///` lines, and with every container spelled out. */
export function declarationLines(entries: readonly Entry[], options: SourceOptions): string[] {
  const lines: string[] = [];
  addEntries(lines, entries, "", options);
  return lines.map((line) => withoutControls(line).trimEnd());
}

/** Lines are added to one list with their margin, so that deep nesting copies nothing. */
function addEntries(
  lines: string[],
  entries: readonly Entry[],
  margin: string,
  options: SourceOptions,
): void {
  let wasTall = false;
  for (const [index, entry] of entries.entries()) {
    const { shown, docs, bodies, parameters } = entry;
    const isField = isFieldLike(shown);
    const isTall = !isField && (docs.length > 0 || bodies.length > 0 || parameters.some(isRich));
    const startsGroup = !isField && entry.category !== entries[index - 1]?.category;
    if (index > 0 && (isTall || wasTall || startsGroup)) lines.push("");
    wasTall = isTall;
    for (const [at, block] of docs.entries()) {
      if (at > 0) lines.push(`${margin}///`);
      for (const line of textOfDocs(block).split("\n"))
        lines.push(`${margin}///${line.startsWith("/") ? " " : ""}${line}`);
    }
    const first = lines.push(margin) - 1;
    if (shown.kind === "function") addFunction(lines, entry, margin, options);
    else addValue(lines, entry, margin, options);
    lines[first] = margin + renamed(lines[first]!.slice(margin.length), entry);
    if (shown.kind !== "function") append(lines, isField ? "," : ";");
  }
}

function addFunction(lines: string[], entry: Entry, margin: string, options: SourceOptions): void {
  const { shown, parameters, bodies } = entry;
  const returned = ownBodiesOf(entry);
  const inner = deeper(margin);
  if (parameters.some(isRich) || bodies.some((body) => !returned.includes(body) && isFull(body))) {
    append(lines, `${piece(shown, { start: shown.start, end: shown.parameters!.start })}(`);
    addEntries(lines, parameters, inner, options);
    if (parameters.length > 0) lines.push(margin);
    append(lines, ") ");
    addSpan(lines, entry, shown.typeSpan!, margin, options);
  } else {
    const [first, ...rest] = signatureOf(shown).split("\n");
    append(lines, first!);
    for (const line of rest) lines.push(margin + line);
  }
  if (returned.length === 0) return;
  append(lines, " {");
  for (const [index, body] of returned.entries()) {
    if (index > 0) lines.push(`${inner}// or`);
    lines.push(`${inner}return `);
    addBody(lines, body, inner, options);
    append(lines, ";");
  }
  lines.push(`${margin}}`);
}

function addValue(lines: string[], entry: Entry, margin: string, options: SourceOptions): void {
  const { shown, bodies } = entry;
  const { valueSpan } = shown;
  if (bodies.length === 0 || (isFieldLike(shown) && !bodies.some(isFull)))
    return append(lines, showsValue(entry, options) ? signatureOf(shown) : headOf(shown));
  const inValue = bodies.filter(({ container }) => valueSpan && container.start >= valueSpan.start);
  addSpan(lines, entry, headSpanOf(shown), margin, options);
  if (valueSpan === undefined || (inValue.length === 0 && !showsValue(entry, options))) return;
  append(lines, " = ");
  if (inValue.length === 0) return append(lines, shortValue(shown, valueSpan));
  if (inValue.every(({ container }) => shown.regions.includes(container)))
    return addSpan(lines, entry, valueSpan, margin, options);
  // Some lie in a block, whose statements are not shown.
  for (const [index, body] of inValue.entries()) {
    if (index > 0) lines.push(`${margin}// or`, margin);
    addBody(lines, body, margin, options);
  }
}

function addSpan(
  lines: string[],
  { shown, bodies }: Entry,
  span: Span,
  margin: string,
  options: SourceOptions,
): void {
  const gapAt = (offset: number): string => (/\s/.test(shown.file.text[offset]!) ? " " : "");
  let { start } = span;
  const addUpTo = (end: number, gapAfter: string): void => {
    const text = piece(shown, { start, end });
    if (text !== "") append(lines, (start > span.start ? gapAt(start) : "") + text + gapAfter);
  };
  for (const body of bodies) {
    const { container } = body;
    if (container.start < start || container.end > span.end) continue;
    addUpTo(container.start, container.start > 0 ? gapAt(container.start - 1) : "");
    addBody(lines, body, margin, options);
    start = container.end;
  }
  addUpTo(span.end, "");
}

function addBody(lines: string[], body: Body, margin: string, options: SourceOptions): void {
  const { container, fields, members } = body;
  append(lines, openingOf(container));
  addEntries(lines, [...fields, ...members], deeper(margin), options);
  if (fields.length + members.length > 0) lines.push(margin);
  append(lines, container.kind === "parameters" ? ")" : "}");
}

function openingOf({ kind, owner, file, start, argumentSpan }: Container): string {
  if (kind === "parameters") return "(";
  if (kind === "error-set") return "error{";
  const layout = /^(?:extern|packed)/.exec(file.text.slice(start, start + 6))?.[0];
  const argument = argumentSpan ? `(${piece(owner!, argumentSpan)})` : "";
  return `${layout ? `${layout} ` : ""}${kind}${argument} {`;
}

/** The value of a type or of an enum's member is its signature. */
function showsValue({ kind }: Entry, { source }: SourceOptions): boolean {
  return source || !["constant", "variable", "field"].includes(kind);
}

function headSpanOf(member: Member): Span {
  const { start, equalsOffset, typeSpan, end } = member;
  return { start, end: equalsOffset < 0 ? (typeSpan?.end ?? end) : start + equalsOffset };
}

function headOf(member: Member): string {
  return piece(member, headSpanOf(member)).replace(/ ?;$/, "");
}

function renamed(signature: string, entry: Entry): string {
  if (entry.shown === entry.declaration.member) return signature;
  const name = spellingOfName(nameOf(entry));
  return signature.replace(HEAD, (_, keywords: string) => `pub ${keywords}${name}`);
}

function isRich({ docs, bodies }: Entry): boolean {
  return docs.length > 0 || bodies.some(isFull);
}

/** Whether one line would lose some of it. */
function isFull({ container, fields, members }: Body): boolean {
  return (
    members.length > 0 || fields.some(isRich) || piece(container.owner!, container).includes("...")
  );
}

function piece(member: Member, span: Span): string {
  return flatten(member, span, MAX_PIECE_LENGTH);
}

function append(lines: string[], text: string): void {
  lines[lines.length - 1] += text;
}

function deeper(margin: string): string {
  return `${margin}    `;
}
