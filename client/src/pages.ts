// Markdown pages. The language client would register all of the server's features for them, and so
// take folding and formatting from the editor's Markdown support. They get only these.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import * as vscode from "vscode";
import {
  CodeActionKind,
  CodeActionRequest,
  CompletionRequest,
  DefinitionRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  ReferencesRequest,
  TextDocumentSyncKind,
  type LanguageClient,
  type StaticFeature,
} from "vscode-languageclient/node";
import { foldersFrom } from "../../server/src/workspace/files/folders";

/** By name, since MDX is plain text without an extension for it. */
export const documentSelector = [{ scheme: "file", pattern: "**/*.{md,mdx,markdown,MD}" }];

export function isPage(document: vscode.TextDocument): boolean {
  return vscode.languages.match(documentSelector, document) > 0;
}

export function pagesFeature(client: LanguageClient): StaticFeature {
  return {
    fillClientCapabilities() {},
    initialize: () => registerPages(client),
    getState: () => ({ kind: "static" }),
    clear() {},
  };
}

function registerPages(client: LanguageClient): void {
  const data = <T>(
    options: T,
  ): { id: string; registerOptions: T & { documentSelector: typeof documentSelector } } => ({
    id: "pages",
    registerOptions: { ...options, documentSelector },
  });
  const syncKind = TextDocumentSyncKind.Incremental;
  client.getFeature(DidOpenTextDocumentNotification.method).register(data({}));
  client.getFeature(DidChangeTextDocumentNotification.method).register(data({ syncKind }));
  client.getFeature(DidSaveTextDocumentNotification.method).register(data({}));
  client.getFeature(DidCloseTextDocumentNotification.method).register(data({}));
  client.getFeature(CompletionRequest.method).register(data({ triggerCharacters: ["."] }));
  client.getFeature(DefinitionRequest.method).register(data({}));
  client.getFeature(ReferencesRequest.method).register(data({}));
  client
    .getFeature(CodeActionRequest.method)
    .register(data({ codeActionKinds: [CodeActionKind.QuickFix] }));
}

/** Calls `start` once Zig is open, or a page of a Zig project. A `build.zig` alone wakes the extension. */
export function onFirstNeed(start: () => void): vscode.Disposable {
  const isInProject = ({ uri }: vscode.TextDocument): boolean =>
    foldersFrom(dirname(uri.fsPath)).some((folder) => existsSync(join(folder, "build.zig")));
  const review = (document: vscode.TextDocument): void => {
    if (document.languageId === "zig" || (isPage(document) && isInProject(document))) start();
  };
  vscode.workspace.textDocuments.forEach(review);
  return vscode.workspace.onDidOpenTextDocument(review);
}
