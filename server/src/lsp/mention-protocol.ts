// How the VS Code extension learns which mentions resolve, and what to colour in examples.
import type { Range, TextDocumentIdentifier } from "vscode-languageserver";

/** Cancellable. Answered with a `Range` for each name that resolves, or null after an edit. */
export const resolvedMentionsRequest = "zigDocLsp/resolvedMentions";

export interface ResolvedMentionsParams {
  textDocument: TextDocumentIdentifier;
  /** Only the comments that reach into it are looked at. The default is the whole document. */
  range?: Range;
}

/** With the same parameters. Answered with an `ExampleToken` for each token of fenced Zig, or null after an edit. */
export const exampleTokensRequest = "zigDocLsp/exampleTokens";

export interface ExampleToken {
  range: Range;
  /** Such as `keyword`, `string` or `plain`. */
  kind: string;
}
