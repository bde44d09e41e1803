import {
  LSPErrorCodes,
  ResponseError,
  type Location,
  type PrepareRenameResult,
  type RenameParams,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import type { Answer, Exchange } from "../exchange";
import { mentionRequest, renamedMentionsRequest, type MentionInCode } from "../own-requests";
import { askFromMention } from "./from-mention";
import { editsIn, withEdits } from "./workspace-edits";

export async function prepareRename(
  exchange: Exchange,
  method: string,
  params: TextDocumentPositionParams,
): Promise<Answer<PrepareRenameResult>> {
  if (!exchange.documents.isInDocComment(params)) return exchange.theirs(method, params);
  const mention = await exchange.ours<MentionInCode>(mentionRequest, params);
  return mention && { range: mention.range, placeholder: mention.name };
}

/** ZLS decides what is renamed. The mentions follow the declarations that it changes, and no others. */
export async function rename(
  exchange: Exchange,
  method: string,
  params: RenameParams,
): Promise<Answer<WorkspaceEdit>> {
  const { documents } = exchange;
  const theirs = documents.isInDocComment(params)
    ? await askFromMention<WorkspaceEdit>(exchange, method, params)
    : await exchange.theirs<WorkspaceEdit>(method, params);
  if (theirs === undefined && !exchange.error) {
    throw new ResponseError(
      LSPErrorCodes.RequestFailed,
      "Renaming needs ZLS, which has not answered.",
    );
  }
  const inCode = theirs ? editsIn(theirs) : [];
  if (inCode[0] === undefined) return theirs;

  const places = inCode.map(({ uri, range }): Location => ({ uri, range }));
  const mentions = await exchange.ours<Location[]>(renamedMentionsRequest, { places });
  if (exchange.error?.code === LSPErrorCodes.ContentModified) return undefined;
  // ZLS has put the name in `@""` if it needs that.
  const { newText } = inCode[0];
  return withEdits(
    theirs!,
    (mentions ?? []).map((mention) => ({ ...mention, newText })),
    documents,
  );
}
