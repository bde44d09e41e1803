// What the server and the VS Code extension say to each other beyond standard LSP.
import type { Diagnostic, Location, TextDocumentIdentifier } from "vscode-languageserver";

export const settingsSection = "zigDocLsp";

/**
 * Read from `initializationOptions`, from `workspace/didChangeConfiguration` (under the section's
 * name) and by `workspace/configuration`. Each object replaces the last: an absent key is unset.
 */
export interface Settings {
  zigLibPath?: string;
  zigPath?: string;
  /** Import name to the module's root file. */
  modules?: Record<string, string>;
  rules?: Record<string, "off" | "hint" | "warning" | "error">;
  companion?: boolean;
  history?: boolean;
  reflowWidth?: number;
  continueComments?: boolean;
}

/** A client that sets this to true among its `experimental` capabilities is sent the status. */
export const statusCapability = "zigDocLspStatus";

/** Server to client, whenever the search for std ends or its result changes. */
export const statusNotification = "zigDocLsp/status";

export interface Status {
  stdDir?: string;
  /** Why there is no std, in a sentence for the user. */
  problem?: string;
}

/** Finishes a code action for a client that cannot do so alone. Its arguments are private. */
export const applyActionCommand = "zigDocLsp.applyAction";

/** The kind of the code action that rewraps doc comments. */
export const reflowKind = "refactor.rewrite.reflow";

/** What the extension adds to the parameters of `textDocument/hover`. */
export interface HoverSurroundings {
  /** The Markdown of ZLS's hover at that place, or null if it has none. Outranks `companion`. */
  zlsHover?: string | null;
}

/** It takes a `textDocument`. */
export const previewRequest = "zigDocLsp/preview";

export interface PreviewResult {
  /** References are links to a `file:` URI whose fragment is `L` and a 1-based line. */
  markdown: string;
}

/** Answered with `LookUpItem[]`, best match first. */
export const lookUpRequest = "zigDocLsp/lookUp";

export interface LookUpParams {
  query: string;
  /** Asks for what is found within a moment, while the index may still be being built. */
  isHurried?: boolean;
  /** Chooses the project and the std to search. */
  textDocument?: TextDocumentIdentifier;
}

export interface LookUpItem {
  /** A dotted path, such as `std.mem.eql`. */
  name: string;
  /** A word to show, such as `function`. */
  kind: string;
  /** Plain text; empty if the declaration has no docs. */
  summary: string;
  location: Location;
}

/** Cancellable, and answered with `FileDiagnostics[]`. */
export const checkWorkspaceRequest = "zigDocLsp/checkWorkspace";

export interface CheckWorkspaceParams {
  workDoneToken?: string | number;
  /** Also publishes the findings of closed files, and from then on keeps them true. */
  follows?: boolean;
}

export interface FileDiagnostics {
  uri: string;
  diagnostics: Diagnostic[];
}
