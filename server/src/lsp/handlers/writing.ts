import {
  CompletionItemKind,
  CompletionItemTag,
  CompletionRequest,
  DocumentLinkRequest,
  DocumentOnTypeFormattingRequest,
  FoldingRangeKind,
  FoldingRangeRequest,
  type CompletionItem,
  type CompletionList,
  type DocumentLink,
  type FoldingRange,
  type Range,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { completionsAt, type Completion } from "../../features/completion";
import { continueComment } from "../../features/continue-comment";
import { documentLinks } from "../../features/document-links";
import { foldableDocs } from "../../features/folding";
import type { DeclarationKind } from "../../resolve/kinds";
import { docBlockAt } from "../../syntax/outline/navigation";
import { editsOf, offsetOf, rangeOf } from "../convert";
import type { Session } from "../session";

const ITEM_KINDS: Record<DeclarationKind, CompletionItemKind> = {
  module: CompletionItemKind.Module,
  struct: CompletionItemKind.Struct,
  enum: CompletionItemKind.Enum,
  union: CompletionItemKind.Struct,
  opaque: CompletionItemKind.Struct,
  "error-set": CompletionItemKind.Enum,
  type: CompletionItemKind.Class,
  "type-function": CompletionItemKind.Function,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  variable: CompletionItemKind.Variable,
  field: CompletionItemKind.Field,
  tag: CompletionItemKind.EnumMember,
  error: CompletionItemKind.EnumMember,
  parameter: CompletionItemKind.Variable,
};

/** The requests that concern only the inside of doc comments. */
export function handleWriting(session: Session): void {
  const { settings, workspace } = session;

  session.onDocumentRequest<TextDocumentPositionParams>(
    CompletionRequest.method,
    (document, { position }) => {
      // Every dot in code asks too, and must wait for nothing.
      if (!docBlockAt(document.file, offsetOf(document.file, position))) return null;
      return session.ask(document, (file): CompletionList | undefined => {
        const found = completionsAt(workspace, file, offsetOf(file, position));
        if (found === undefined) return undefined;
        const range = rangeOf(file, found);
        const items = found.items.map((item, index) => itemOf(item, index, range));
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

  session.onDocumentRequest<TextDocumentPositionParams>(
    DocumentOnTypeFormattingRequest.method,
    ({ file }, { position }) => {
      if (settings.for(file.path).continueComments === false) return null;
      const edit = continueComment(file, offsetOf(file, position));
      return edit ? editsOf(file, [edit]) : null;
    },
  );
}

function itemOf(item: Completion, index: number, range: Range): CompletionItem {
  return {
    label: item.text,
    kind: ITEM_KINDS[item.kind],
    detail: item.signature,
    documentation: item.summary || undefined,
    tags: item.isDeprecated ? [CompletionItemTag.Deprecated] : undefined,
    sortText: String(index).padStart(4, "0"),
    textEdit: { range, newText: item.text },
  };
}
