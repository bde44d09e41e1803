import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type DidChangeTextDocumentParams,
  type DidOpenTextDocumentParams,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isPagePath } from "../../comments/page/page-file";
import { Tokenizer } from "../../syntax/tokenizer";
import { Token } from "../../syntax/tokens";
import { pathKey } from "../../workspace/files/path-key";
import { isMarkdownId } from "../pages";
import { Uris } from "../uris";
import type { Notification } from "./messages";

/** The editor's documents, ZON included, as of the last message read. Our own server may lag behind. */
export class OpenDocuments {
  private readonly uris = new Uris();
  private readonly byKey = new Map<string, TextDocument>();
  /** Those that only their language shows to be Markdown. They stay, for the message that closes them. */
  private readonly markdown = new Set<string>();

  /** The same for all spellings of a URI: ZLS has its own. */
  keyOf(uri: string): string {
    return pathKey(this.uris.pathOf(uri));
  }

  get(uri: string): TextDocument | undefined {
    return this.byKey.get(this.keyOf(uri));
  }

  follow({ method, params }: Notification): void {
    if (method === DidOpenTextDocumentNotification.method) {
      const { uri, languageId, version, text } = (params as DidOpenTextDocumentParams).textDocument;
      if (typeof text !== "string") return;
      if (isMarkdownId(languageId) && !isPagePath(uri)) this.markdown.add(this.keyOf(uri));
      else this.markdown.delete(this.keyOf(uri));
      this.byKey.set(this.keyOf(uri), TextDocument.create(uri, languageId, version, text));
    } else if (method === DidChangeTextDocumentNotification.method) {
      this.change(params as DidChangeTextDocumentParams);
    } else if (method === DidCloseTextDocumentNotification.method) {
      this.byKey.delete(this.keyOf((params as DidOpenTextDocumentParams).textDocument.uri));
    }
  }

  /** What opens them all in a new ZLS. */
  openings(): Notification[] {
    return [...this.byKey.values()]
      .filter(({ uri }) => !this.isMarkdown(uri))
      .map((document) => {
        const { uri, languageId, version } = document;
        const textDocument = { uri, languageId, version, text: document.getText() };
        return { method: DidOpenTextDocumentNotification.method, params: { textDocument } };
      });
  }

  /** ZLS hears nothing of these. */
  isMarkdown(uri: unknown): boolean {
    return typeof uri === "string" && (isPagePath(uri) || this.markdown.has(this.keyOf(uri)));
  }

  /** Zig's lines tokenize out of context, so this reads only one. All of a page counts. */
  isInDocComment({ textDocument, position }: TextDocumentPositionParams): boolean {
    if (this.isMarkdown(textDocument.uri)) return true;
    const start = { line: position.line, character: 0 };
    const before = this.get(textDocument.uri)?.getText({ start, end: position }) ?? "";
    for (const tokens = new Tokenizer(before); tokens.next() !== Token.End;) {
      if (tokens.kind === Token.DocComment || tokens.kind === Token.TopDocComment) return true;
    }
    return false;
  }

  private change({ textDocument, contentChanges }: DidChangeTextDocumentParams): void {
    const document = this.get(textDocument.uri);
    if (document === undefined) return;
    for (const change of contentChanges) {
      // A line past the end would corrupt the library's index.
      const range = "range" in change && change.range;
      const [start, end] = range
        ? [range.start, range.end].map((each) => document.positionAt(document.offsetAt(each)))
        : [];
      const { text } = change;
      const edit = start && end ? { range: { start, end }, text } : { text };
      TextDocument.update(document, [edit], textDocument.version);
    }
  }
}
