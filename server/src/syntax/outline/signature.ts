import type { Member, Region } from "./index";
import { indexAtOrBefore, spanAt, type Span } from "../span";
import { Tokenizer } from "../tokenizer";
import { isCloser, Token } from "../tokens";

const ELLIPSIS = "...";
const MAX_LINE_LENGTH = 80;
/** A longer value, or a longer container inside a type, is shortened. */
const MAX_VALUE_LENGTH = 60;
/** A default is all that a reader gets to see of it, and nested literals are wordy. */
const MAX_DEFAULT_LENGTH = 120;
const MAX_TYPE_LENGTH = 400;
const MAX_SKIPPED_LENGTH = 64 * 1024;
/** Where joining tokens may not give their text back: quotes, comments, other spacing, a last comma. */
const UNTIDY = /[^ -~]|["'\\]|\/\/|[ ([] | [)\],]|, ?[)\]}]/;

/** A container that holds such a member is shortened, however small it is. */
export type Omits = (member: Member) => boolean;

/**
 * A member as Zig source without body, comments or final `;`. It is one line, except that a
 * function past `width` has a line for each parameter. Long values and containers are shortened.
 */
export function signatureOf(member: Member, width = MAX_LINE_LENGTH, omits?: Omits): string {
  if (member.kind === "function") return functionSignature(member, width, omits);
  const value = member.valueSpan;
  const headEnd =
    member.equalsOffset < 0
      ? (member.body?.start ?? member.end)
      : member.start + member.equalsOffset;
  const head = flatten(
    member,
    { start: member.start, end: headEnd },
    MAX_TYPE_LENGTH,
    omits,
  ).replace(/ ?;$/, "");
  return value && member.equalsOffset >= 0 ? `${head} = ${shortValue(member, value, omits)}` : head;
}

/** The declared type or return type on one line. */
export function typeTextOf(member: Member, omits?: Omits): string | undefined {
  const span = member.typeSpan;
  return span && flatten(member, span, MAX_TYPE_LENGTH, omits);
}

/** A part of `member` on one line, without comments, cut off past `maxLength`. */
export function flatten(member: Member, span: Span, maxLength: number, omits?: Omits): string {
  return joinTokens(member.file.text, span, regionsAround(member, span), maxLength, omits);
}

function functionSignature(member: Member, width: number, omits?: Omits): string {
  const { parameters } = member;
  const headEnd = parameters?.start ?? member.body?.start ?? member.end;
  const head = flatten(member, { start: member.start, end: headEnd }, MAX_TYPE_LENGTH);
  if (parameters === undefined) return head;
  const list = parameters.members.map((each) => signatureOf(each, undefined, omits));
  const result = typeTextOf(member, omits) ?? "";
  const oneLine = `${head}(${list.join(", ")}) ${result}`.trimEnd();
  if (oneLine.length <= width || list.length === 0) return oneLine;
  return `${head}(\n${list.map((parameter) => `    ${parameter},\n`).join("")}) ${result}`.trimEnd();
}

/** An initializer on one line. In a long one, each outer `{ … }` is emptied, and what follows kept. */
export function shortValue(member: Member, value: Span, omits?: Omits): string {
  const limit = member.kind === "field" ? MAX_DEFAULT_LENGTH : MAX_VALUE_LENGTH;
  const text = flatten(member, value, 2 * limit, omits);
  if (text.length <= limit) return text;
  return joinTokens(
    member.file.text,
    value,
    regionsAround(member, value),
    3 * MAX_VALUE_LENGTH,
    omits,
    true,
  );
}

/** A part of a body is spelled out, though the body as a whole would not be. */
function regionsAround(member: Member, span: Span): readonly Region[] {
  let { regions } = member;
  for (let outer = spanAt(regions, span.start); outer && outer.start < span.start;) {
    regions = outer.regions;
    outer = spanAt(regions, span.start);
  }
  return regions;
}

/** Moves past the braces that open here, and says whether they held anything. */
function skipBraces(tokens: Tokenizer, end: number): boolean {
  const { start } = tokens;
  let count = 0;
  for (let depth = 1; depth > 0 && tokens.end < end && tokens.nextCode() !== Token.End; count++) {
    if (tokens.kind === Token.OpenBrace) depth++;
    else if (tokens.kind === Token.CloseBrace) depth--;
    // What follows a huge table is not worth reading all of it.
    if (tokens.end - start > MAX_SKIPPED_LENGTH) tokens.end = end;
  }
  return count > 1;
}

function joinTokens(
  source: string,
  span: Span,
  regions: readonly Region[],
  maxLength: number,
  omits?: Omits,
  emptiesBraces = false,
): string {
  const lastRegion = regions[indexAtOrBefore(regions, span.end - 1)];
  const hasRegion = lastRegion !== undefined && lastRegion.end > span.start;
  if (!hasRegion && !emptiesBraces && span.end - span.start <= maxLength) {
    const written = source.slice(span.start, span.end);
    if (!UNTIDY.test(written)) return written.trim();
  }
  const tokens = new Tokenizer(source, span.start);
  let text = "";
  let previousEnd = span.start;
  while (tokens.nextCode() !== Token.End && tokens.start < span.end) {
    const { kind, start } = tokens;
    const region = spanAt(regions, start);
    if (region) tokens.end = region.end;
    let piece = region ? regionText(region, emptiesBraces, omits) : tokens.value;
    if (emptiesBraces && !region && kind === Token.OpenBrace)
      piece = skipBraces(tokens, span.end) ? `{ ${ELLIPSIS} }` : "{}";
    if (kind === Token.MultilineString) piece = text.endsWith(ELLIPSIS) ? "" : `\\\\${ELLIPSIS}`;
    if (isCloser(kind) && text.endsWith(",")) text = text.slice(0, -1);
    const hugs =
      kind === Token.CloseParen ||
      kind === Token.CloseBracket ||
      kind === Token.Comma ||
      /^$|[([]$/.test(text.slice(-1));
    if (start > previousEnd && !hugs && piece !== "") text += " ";
    if (text.length + piece.length > maxLength) {
      return (
        text +
        (kind === Token.String
          ? `${[...piece.slice(0, 2 * MAX_VALUE_LENGTH)].slice(0, MAX_VALUE_LENGTH).join("")}${ELLIPSIS}"`
          : ELLIPSIS)
      );
    }
    text += piece;
    previousEnd = tokens.end;
  }
  return text;
}

function regionText(region: Region, isEmptied: boolean, omits?: Omits): string {
  if (region.kind === "block") return `{ ${ELLIPSIS} }`;
  const source = region.file.text;
  const shown = region.members.slice(0, MAX_VALUE_LENGTH);
  if (region.kind === "parameters")
    return `(${shown.map((each) => signatureOf(each, undefined, omits)).join(", ")})`;
  const head = joinTokens(
    source,
    { start: region.start, end: region.interiorStart },
    region.regions,
    MAX_TYPE_LENGTH,
  );
  if (shown.length === 0) return `${head}}`;
  const isSimple =
    !isEmptied &&
    shown.every(
      (member) =>
        (member.kind === "field" || member.kind === "error") &&
        member.regions.length === 0 &&
        !omits?.(member),
    );
  const list = isSimple
    ? shown.map((each) => signatureOf(each, undefined, omits)).join(", ")
    : ELLIPSIS;
  if (region.kind === "error-set" && shown.length === 1 && isSimple) return `${head}${list}}`;
  return `${head} ${list.length > MAX_VALUE_LENGTH ? ELLIPSIS : list} }`;
}
