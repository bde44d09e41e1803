// What the extension's docs browser asks the server. Unlike protocol.ts it is promised to no other
// client: the two are shipped together.
import type { TextDocumentPositionParams } from "vscode-languageserver";

/** Answered with `DocsPage`, or null if there is none. */
export const docsPageRequest = "zigDocLsp/private/docsPage";

export interface DocsPageParams {
  target:
    | { address: string }
    /** `name` asks for what the name there stands for, and `place` for the declaration around it. */
    | (TextDocumentPositionParams & { of: "name" | "place" });
  /** The `key` of the page on show, if no text has changed since it was made. */
  shown?: string;
}

export interface DocsPage {
  /** Leads to this page and anchor again, also after edits. Links between pages have such targets. */
  address: string;
  key: string;
  /** Of the file that declares its subject. */
  uri: string;
  title: string;
  anchor?: string;
  /** Absent if `key` is the one on show. Links to sources end in `#L` and a 1-based line. */
  html?: string;
}

/** Takes a position, and is answered with the address of the name's docs or null. */
export const docsAddressRequest = "zigDocLsp/private/docsAddress";
