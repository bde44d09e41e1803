// What the language itself gives its meaning: builtin functions, `len` and `ptr`, a tuple's fields, labels.

import { parseDocComment } from "../../comments/doc-comment";
import { evaluate } from "../../resolve/evaluate";
import { integerOf } from "../../resolve/evaluate/constants";
import { targetOf } from "../../resolve/evaluate/control-flow";
import { typeOf } from "../../resolve/evaluate/values";
import { typeText } from "../../resolve/type-text";
import { referenceUrl } from "../../syntax/builtins";
import type { DocBlock, Member } from "../../syntax/outline";
import { placeAt, tokenAt } from "../../syntax/outline/navigation";
import { shortValue } from "../../syntax/outline/signature";
import type { Span } from "../../syntax/span";
import { spellingOfName, Token } from "../../syntax/tokens";
import type { FieldAccess, Node } from "../../syntax/tree/nodes";
import { nodeInMember } from "../../syntax/tree/syntax-tree";
import { builtinFor, builtinNameInDocs } from "../builtin-at";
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
  if (token.kind === Token.Builtin) text = writeBuiltin(token, page);
  else if (token.kind === Token.Identifier) {
    const { member } = placeAt(reader, start);
    const node = member && nodeInMember(member, start);
    if (node?.kind === "field" && node.nameStart === start) text = writeImplicitField(node, page);
    else if (node) text = writeLabel(member, node, token, page);
  }
  return text ? { start, end, text } : undefined;
}

export function noteInDocs(block: DocBlock, offset: number, page: Page): Note | undefined {
  const found = builtinNameInDocs(block, offset);
  const text = found && writeBuiltin(found, page);
  return text ? { start: found.start, end: found.end, text } : undefined;
}

function writeBuiltin({ start, end }: Span, { style, reader, env }: Page): string | undefined {
  const [name, isCalled] = [reader.text.slice(start, end), reader.text[end] === "("];
  const builtin = builtinFor(name, reader.path, env.workspace);
  if (builtin === undefined) {
    // A later release may have it. Without a call, it is more likely a tag such as `@param`.
    const link = `[Language reference](${referenceUrl(name)})`;
    const remark = `This builtin is not one that zig-doc-lsp knows.\n\n${link}`;
    return isCalled
      ? paragraphs(style.codeBlock(`${name}(...)`), style.docs(parseDocComment(remark)))
      : undefined;
  }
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
