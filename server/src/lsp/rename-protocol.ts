// What whoever stands before ZLS, the proxy or the VS Code extension, asks the server in a rename.
// It is promised to no other client.
import type { Position, Range, TextDocumentPositionParams, TextEdit } from "vscode-languageserver";

/** Takes a position, and is answered with a `MentionInCode`, or null where there is no mention. */
export const mentionInCodeRequest = "zigDocLsp/private/mentionInCode";

export interface MentionInCode {
  /** The name in the comment. */
  readonly name: string;
  readonly range: Range;
  /** A place in code that names the same declaration. */
  readonly uri: string;
  readonly position: Position;
  /** That file's text, unless it is open. */
  readonly text?: string;
  /** Why it cannot be renamed, in a sentence. */
  readonly refusal?: string;
}

/** Answered with a `WholeRename`. If the docs cannot be searched, the server tells the user. */
export const wholeRenameRequest = "zigDocLsp/private/wholeRename";

/** The position is where the user asked for the rename. */
export interface WholeRenameParams extends TextDocumentPositionParams {
  /** What ZLS would change. */
  readonly edits: readonly PlacedEdit[];
}

export interface PlacedEdit extends TextEdit {
  readonly uri: string;
}

/** The edits replace ZLS's. Each file has one URI in them. */
export type WholeRename =
  | { readonly refusal: string }
  | { readonly edits: readonly PlacedEdit[]; readonly toReview: readonly PlacedEdit[] };

/** The `data` of the code action that changes the mentions which a rename has left behind. */
export const changeMentionsData = "zigDocLsp.changeMentions";

/** A client that sets this to true among its `experimental` capabilities shows annotated edits first. */
export const reviewCapability = "zigDocLspReviewsEdits";

/** The heading of the edits that come up for review. */
export const reviewLabel = "Mentions that may mean something else";
