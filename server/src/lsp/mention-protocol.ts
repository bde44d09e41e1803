// How the VS Code extension learns which mentions resolve.
import type { Range, TextDocumentIdentifier } from "vscode-languageserver";

/** Cancellable. Answered with a `Range` for each name that resolves, or null after an edit. */
export const resolvedMentionsRequest = "zigDocLsp/resolvedMentions";

export interface ResolvedMentionsParams {
  textDocument: TextDocumentIdentifier;
  /** Only the comments that reach into it are looked at. The default is the whole document. */
  range?: Range;
}
