// What the language itself gives its meaning: builtin functions, `len` and `ptr`, a tuple's fields, labels.

import { codeSpans, parseDocComment } from "../../comments/doc-comment";
import { DocOffsets, parseDocs } from "../../comments/doc-text";
import { evaluate } from "../../resolve/evaluate";
import { integerOf } from "../../resolve/evaluate/constants";
import { targetOf } from "../../resolve/evaluate/control-flow";
import { typeOf } from "../../resolve/evaluate/values";
import { zigFences } from "../../mentions/fences";
import { typeText } from "../../resolve/type-text";
import { builtinFunction } from "../../syntax/builtins";
import type { DocBlock, Member } from "../../syntax/outline";
import { placeAt, tokenAt } from "../../syntax/outline/navigation";
import { shortValue } from "../../syntax/outline/signature";
import type { Span } from "../../syntax/span";
import { Tokenizer } from "../../syntax/tokenizer";
import { spellingOfName, Token } from "../../syntax/tokens";
import type { FieldAccess, Node } from "../../syntax/tree/nodes";
import { nodeInMember } from "../../syntax/tree/syntax-tree";
import { paragraphs, type Page } from "./page";

interface Note extends Span {
  readonly text: string;
}

const MEANINGS: Partial<Record<string, string>> = {
  len: "The number of elements, not counting a sentinel.",
  ptr: "The address of the first element.",
};

export function noteInCode(offset: number, page: Page): Note | undefined {
  const { reader } = page;
  const token = tokenAt(reader, offset);
  if (token === undefined) return undefined;
  const { start, end } = token;
  let text: string | undefined;
  if (token.kind === Token.Builtin) text = writeBuiltin(reader.text.slice(start, end), page);
  else if (token.kind === Token.Identifier) {
    const { member } = placeAt(reader, start);
    const node = member && nodeInMember(member, start);
    if (node?.kind === "field" && node.nameStart === start) text = writeImplicitField(node, page);
    else if (node) text = writeLabel(member, node, token, page);
  }
  return text ? { start, end, text } : undefined;
}

/** A builtin's name anywhere in a code span, as in `@as(u8, @intCast(n))`, or in a fenced example. */
export function noteInDocs(block: DocBlock, offset: number, page: Page): Note | undefined {
  const offsets = new DocOffsets(block);
  const cursor = offsets.toText(offset) ?? -1;
  const comment = parseDocs(block);
  const pieces = [
    ...codeSpans(comment).map(({ content, text }) => ({ start: content.start, code: text })),
    ...zigFences(comment).map(({ codeStart, code }) => ({ start: codeStart, code })),
  ];
  const piece = pieces.find(({ start, code }) => start <= cursor && cursor <= start + code.length);
  if (piece === undefined) return undefined;
  for (const tokens = new Tokenizer(piece.code); tokens.next() !== Token.End;) {
    const span = { start: piece.start + tokens.start, end: piece.start + tokens.end };
    const isAtCursor = tokens.kind === Token.Builtin && span.start <= cursor && cursor <= span.end;
    const text = isAtCursor ? writeBuiltin(tokens.value, page) : undefined;
    if (text) return { ...offsets.toFileSpan(span), text };
  }
  return undefined;
}

function writeBuiltin(name: string, { style, reader, env }: Page): string | undefined {
  const release = env.workspace.modules.releases.ofStd(reader.path);
  const builtin = builtinFunction(name, release?.mayBeLater ? undefined : release?.version);
  if (builtin === undefined) return undefined;
  const { signature, summary, url } = builtin;
  const link = url ? `\n\n[Language reference](${url})` : "";
  return paragraphs(style.codeBlock(signature), style.docs(parseDocComment(summary + link)));
}

function writeImplicitField(node: FieldAccess, { style, env }: Page): string | undefined {
  const { name } = node;
  const isImplicit = name === "len" || name === "ptr" || /^\d+$/.test(name);
  const type = isImplicit ? typeText(typeOf(evaluate(node, env))) : undefined;
  if (type === undefined) return undefined;
  const known = name === "len" ? integerOf(evaluate(node, env)) : undefined;
  const owner = typeText(typeOf(evaluate(node.object, env)));
  return paragraphs(
    style.codeBlock(`${spellingOfName(name)}: ${type}${known === undefined ? "" : ` = ${known}`}`),
    owner ? `of ${style.code(owner)}` : "",
    MEANINGS[name] ?? "",
  );
}

/** The label of a `break` or `continue` shows the head of what it leaves, which may be far above. */
function writeLabel(
  member: Member | undefined,
  node: Node,
  name: Span,
  page: Page,
): string | undefined {
  const label = page.reader.text.slice(name.start, name.end);
  const target = node.kind === "jump" && node.label === label ? targetOf(node) : undefined;
  if (target === undefined || member === undefined) return undefined;
  const head = target.kind === "block" ? "{ ... }" : shortValue(member, target);
  return page.style.codeBlock(head.startsWith(`${label}:`) ? head : `${label}: ${head}`);
}
