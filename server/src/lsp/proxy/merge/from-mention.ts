import {
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { mentionInCodeRequest, type MentionInCode } from "../../rename-protocol";
import type { Answer, Exchange } from "../exchange";

/** ZLS sees nothing in a comment, so it is asked at a place in code that means the same. */
export async function askFromMention<Result>(
  exchange: Exchange,
  method: string,
  params: TextDocumentPositionParams,
): Promise<Answer<Result>> {
  const mention = await exchange.ours<MentionInCode>(mentionInCodeRequest, params);
  return mention ? askAtNamesake(exchange, method, params, mention) : null;
}

export async function askAtNamesake<Result>(
  exchange: Exchange,
  method: string,
  params: TextDocumentPositionParams,
  { uri, position, text }: MentionInCode,
): Promise<Answer<Result>> {
  // It answers only for files that it holds.
  const isLent = text !== undefined && !exchange.documents.get(uri);
  if (isLent) {
    const textDocument = { uri, languageId: "zig", version: 0, text };
    exchange.zls.notify({
      method: DidOpenTextDocumentNotification.method,
      params: { textDocument },
    });
  }
  const answer = await exchange.theirs<Result>(method, {
    ...params,
    textDocument: { uri },
    position,
  });
  if (isLent && !exchange.documents.get(uri)) {
    const closing = { textDocument: { uri } };
    exchange.zls.notify({ method: DidCloseTextDocumentNotification.method, params: closing });
  }
  return answer;
}
