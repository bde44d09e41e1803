import {
  MarkupContent,
  type Hover,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import type { Answer, Exchange } from "../exchange";
import { listOf } from "../messages";
import { oneHover } from "./hover-text";

export async function hover(
  exchange: Exchange,
  method: string,
  params: TextDocumentPositionParams,
): Promise<Answer<Hover>> {
  const [ours, theirs] = await exchange.both<Hover>(method, params);
  if (!ours || !theirs?.contents) return ours ?? theirs;
  if (exchange.documents.isInDocComment(params)) return ours;
  const name = exchange.documents.get(params.textDocument.uri)?.getText(ours.range) ?? "";
  // ZLS has the language reference's text on each builtin.
  if (/^@\w/.test(name)) return theirs;
  const { kind, value } = ours.contents as MarkupContent;
  const text = oneHover(value, textOf(theirs), kind, exchange.followsFileLinks);
  return { ...ours, contents: { kind, value: text } };
}

function textOf({ contents }: Hover): string {
  if (MarkupContent.is(contents)) return contents.value;
  return listOf(contents)
    .map((part) =>
      typeof part === "string" ? part : `\`\`\`${part.language}\n${part.value}\n\`\`\``,
    )
    .join("\n\n");
}
