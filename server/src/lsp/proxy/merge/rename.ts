import {
  LSPErrorCodes,
  ResponseError,
  type PrepareRenameResult,
  type RenameParams,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { mentionInCodeRequest, wholeRenameRequest } from "../../rename-protocol";
import type { MentionInCode, WholeRename } from "../../rename-protocol";
import type { Answer, Exchange } from "../exchange";
import { askAtNamesake } from "./from-mention";
import { editsIn, withEdits, withoutTextEdits } from "./workspace-edits";

export async function prepareRename(
  exchange: Exchange,
  method: string,
  params: TextDocumentPositionParams,
): Promise<Answer<PrepareRenameResult>> {
  if (!exchange.documents.isInDocComment(params)) return exchange.theirs(method, params);
  const mention = await renameableMention(exchange, params);
  return mention && { range: mention.range, placeholder: mention.name };
}

/**
 * ZLS decides what is renamed. The mentions that need a review stay, and get a warning afterwards:
 * editors that advertise change annotations do not all ask the user.
 */
export async function rename(
  exchange: Exchange,
  method: string,
  params: RenameParams,
): Promise<Answer<WorkspaceEdit>> {
  const { documents } = exchange;
  let theirs: Answer<WorkspaceEdit>;
  if (documents.isInDocComment(params)) {
    const mention = await renameableMention(exchange, params);
    theirs = mention && (await askAtNamesake(exchange, method, params, mention));
  } else theirs = await exchange.theirs(method, params);
  if (theirs === undefined && !exchange.error)
    throw refused("Renaming needs ZLS, which has not answered.");
  const edits = theirs ? editsIn(theirs) : [];
  if (!theirs || edits.length === 0) return theirs;

  const { textDocument, position } = params;
  const asked = { textDocument, position, edits };
  const whole = await exchange.ours<WholeRename>(wholeRenameRequest, asked);
  // Null is for a document that is ZLS's alone.
  if (!whole) return whole === null ? theirs : undefined;
  if ("refusal" in whole) throw refused(whole.refusal);
  return withEdits(withoutTextEdits(theirs), whole.edits, documents);
}

async function renameableMention(
  exchange: Exchange,
  params: TextDocumentPositionParams,
): Promise<Answer<MentionInCode>> {
  const mention = await exchange.ours<MentionInCode>(mentionInCodeRequest, params);
  if (mention?.refusal) throw refused(mention.refusal);
  return mention;
}

function refused(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}
