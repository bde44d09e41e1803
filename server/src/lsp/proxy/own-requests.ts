// What the proxy asks of our own server beyond LSP. No editor can reach these.

import type { Position, Range } from "vscode-languageserver/node";

/** Takes a position, and is answered with a `MentionInCode` or null. */
export const mentionRequest = "proxy/mention";

export interface MentionInCode {
  /** The name in the comment. */
  readonly name: string;
  readonly range: Range;
  /** A place in code that names the same declaration. */
  readonly uri: string;
  readonly position: Position;
  /** That file's text, unless it is open. */
  readonly text?: string;
}

/** Takes `places`, the names that ZLS changes. Gives the mentions of those that are declarations. */
export const renamedMentionsRequest = "proxy/renamedMentions";
