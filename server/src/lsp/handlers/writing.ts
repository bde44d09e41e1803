import {
  CompletionItemKind,
  CompletionItemTag,
  CompletionRequest,
  DocumentLinkRequest,
  DocumentOnTypeFormattingRequest,
  FoldingRangeKind,
  FoldingRangeRequest,
  InsertTextFormat,
  type CompletionItem,
  type CompletionList,
  type DocumentLink,
  type DocumentOnTypeFormattingParams,
  type FoldingRange,
  type Range,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { completionsAt, type Completion } from "../../features/completion";
import { documentLinks } from "../../features/document-links";
import { foldableDocs } from "../../features/folding";
import { beforeCursor, continueComment, pairFence } from "../../features/typing";
import type { DeclarationKind } from "../../resolve/kinds";
import { docBlockAt } from "../../syntax/outline/navigation";
import type { Client } from "../capabilities";
import { editsOf, offsetOf, rangeOf } from "../convert";
import type { Session } from "../session";
import { escapeSnippet } from "../action-edits";

const ITEM_KINDS: Record<DeclarationKind, CompletionItemKind> = {
  module: CompletionItemKind.Module,
  struct: CompletionItemKind.Struct,
  enum: CompletionItemKind.Enum,
  union: CompletionItemKind.Struct,
  opaque: CompletionItemKind.Struct,
  "error-set": CompletionItemKind.Enum,
  type: CompletionItemKind.Class,
  "type-function": CompletionItemKind.Class,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  variable: CompletionItemKind.Variable,
  field: CompletionItemKind.Field,
  tag: CompletionItemKind.EnumMember,
  error: CompletionItemKind.EnumMember,
  parameter: CompletionItemKind.Variable,
};

const NAMESPACES = new Set<DeclarationKind>([
  "module",
  "struct",
  "enum",
  "union",
  "opaque",
  "error-set",
  "type",
  "type-function",
]);

/** The requests that concern only the inside of doc comments. */
export function handleWriting(session: Session): void {
  const { client, settings, workspace } = session;

  session.onDocumentRequest<TextDocumentPositionParams>(
    CompletionRequest.method,
    (document, { position }) => {
      // Every dot in code asks too, and must wait for nothing.
      if (!docBlockAt(document.file, offsetOf(document.file, position))) return null;
      return session.ask(document, (file): CompletionList | undefined => {
        const found = completionsAt(workspace, file, offsetOf(file, position));
        if (found === undefined) return undefined;
        const range = rangeOf(file, found);
        const items = found.items.map((item, index) => ({
          ...itemOf(client, item, index),
          ...insertionOf(client, item, range, found.isUnclosed),
        }));
        return { isIncomplete: found.isPartial, items };
      });
    },
  );

  session.onDocumentRequest(DocumentLinkRequest.method, ({ file }): DocumentLink[] =>
    documentLinks(file).map((link) => ({ range: rangeOf(file, link), target: link.url })),
  );

  session.onDocumentRequest(FoldingRangeRequest.method, ({ file }): FoldingRange[] =>
    foldableDocs(file).map((block) => {
      const { start, end } = rangeOf(file, block);
      return { startLine: start.line, endLine: end.line, kind: FoldingRangeKind.Comment };
    }),
  );

  session.onDocumentRequest<DocumentOnTypeFormattingParams>(
    DocumentOnTypeFormattingRequest.method,
    ({ file }, { position, ch }) => {
      if (settings.for(file.path).continueComments === false) return null;
      const cursor = offsetOf(file, position);
      const plain = (ch === "`" ? pairFence : continueComment)(file.text, cursor);
      const edits = client.cursorFollowsInsertions ? plain : beforeCursor(file.text, plain, cursor);
      return edits.length > 0 ? editsOf(file, edits) : null;
    },
  );
}

function itemOf(client: Client, item: Completion, index: number): CompletionItem {
  return {
    label: item.text,
    kind: ITEM_KINDS[item.kind],
    detail: item.signature,
    documentation: item.summary || undefined,
    tags:
      item.isDeprecated && client.takesDeprecatedCompletions
        ? [CompletionItemTag.Deprecated]
        : undefined,
    sortText: String(index).padStart(4, "0"),
  };
}

/** A path may go on after a namespace, so there the cursor stays inside the span. */
function insertionOf(
  client: Client,
  { text, kind }: Completion,
  range: Range,
  isUnclosed: boolean,
): Pick<CompletionItem, "textEdit" | "insertTextFormat"> {
  if (isUnclosed && NAMESPACES.has(kind) && client.takesSnippetCompletions) {
    const newText = `${escapeSnippet(text)}$0\``;
    return { textEdit: { range, newText }, insertTextFormat: InsertTextFormat.Snippet };
  }
  return { textEdit: { range, newText: isUnclosed && kind !== "module" ? `${text}\`` : text } };
}
