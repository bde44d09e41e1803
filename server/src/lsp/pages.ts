// In Markdown we serve only the Zig fences. All else is for the editor's Markdown support.

import {
  DocumentLinkRequest,
  DocumentOnTypeFormattingRequest,
  FoldingRangeRequest,
} from "vscode-languageserver/node";
import { previewRequest } from "./protocol";

const ABOUT_COMMENTS = new Set<string>([
  DocumentLinkRequest.method,
  DocumentOnTypeFormattingRequest.method,
  FoldingRangeRequest.method,
  previewRequest,
]);

export function isForPages(method: string): boolean {
  return !ABOUT_COMMENTS.has(method);
}

export function isMarkdownId(languageId: unknown): boolean {
  return /^(?:markdown|mdx|gfm)\b/.test(String(languageId));
}
