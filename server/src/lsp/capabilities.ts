import {
  CodeActionKind,
  CompletionItemTag,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type MarkupKind,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { applyActionCommand, statusCapability } from "./protocol";
import { reviewCapability } from "./rename-protocol";

/** What the client says that it can do. */
export interface Client {
  readonly hoverFormat: MarkupKind;
  /** False for editors that show a hover's Markdown much as it is, addresses and all. */
  readonly followsFileLinks: boolean;
  readonly takesDefinitionLinks: boolean;
  readonly takesActionLiterals: boolean;
  readonly takesSnippetEdits: boolean;
  readonly takesSnippetCompletions: boolean;
  readonly takesDeprecatedCompletions: boolean;
  /** Known only of VS Code, whose forks go by many names. Our extension asks for the status. */
  readonly cursorFollowsInsertions: boolean;
  readonly appliesEdits: boolean;
  /** Some clients advertise change annotations and never ask, so this takes a word of its own. */
  readonly reviewsEdits: boolean;
  readonly showsDocuments: boolean;
  /** Only if it can also be told to pull again. To all others we push, so that none go stale. */
  readonly pullsDiagnostics: boolean;
  readonly wantsStatus: boolean;
  readonly givesConfiguration: boolean;
  readonly registersConfiguration: boolean;
  readonly hasWorkspaceFolders: boolean;
}

export function clientOf(capabilities: ClientCapabilities | undefined, name?: string): Client {
  const { textDocument, window, workspace, experimental } = capabilities ?? {};
  const completionItem = textDocument?.completion?.completionItem;
  const completionTags = completionItem?.tagSupport?.valueSet;
  const wantsStatus = experimental?.[statusCapability] === true;
  return {
    hoverFormat: preferredFormat(textDocument?.hover?.contentFormat),
    followsFileLinks: !/^(n?vim|neovim|helix|eglot|emacs|kak)/i.test(name ?? ""),
    takesDefinitionLinks: textDocument?.definition?.linkSupport === true,
    takesActionLiterals: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
    takesSnippetEdits:
      workspace?.workspaceEdit?.documentChanges === true &&
      workspace.workspaceEdit.snippetEditSupport === true,
    takesSnippetCompletions: completionItem?.snippetSupport === true,
    takesDeprecatedCompletions:
      Array.isArray(completionTags) && completionTags.includes(CompletionItemTag.Deprecated),
    cursorFollowsInsertions: wantsStatus,
    appliesEdits: workspace?.applyEdit === true,
    reviewsEdits: experimental?.[reviewCapability] === true,
    showsDocuments: window?.showDocument?.support === true,
    pullsDiagnostics:
      Boolean(textDocument?.diagnostic) && workspace?.diagnostics?.refreshSupport === true,
    wantsStatus,
    givesConfiguration: workspace?.configuration === true,
    registersConfiguration: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    hasWorkspaceFolders: workspace?.workspaceFolders === true,
  };
}

/** Many editors give a feature to one server only, so nothing here is what ZLS alone should serve. */
export function serverCapabilities(client: Client): ServerCapabilities {
  const { QuickFix, RefactorRewrite, SourceFixAll } = CodeActionKind;
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    codeActionProvider: client.takesActionLiterals
      ? { codeActionKinds: [QuickFix, RefactorRewrite, SourceFixAll] }
      : true,
    executeCommandProvider: { commands: [applyActionCommand] },
    completionProvider: { triggerCharacters: ["`", "."] },
    documentLinkProvider: {},
    foldingRangeProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: "\n", moreTriggerCharacter: ["`"] },
    diagnosticProvider: client.pullsDiagnostics
      ? { identifier: "zig-doc-lsp", interFileDependencies: true, workspaceDiagnostics: false }
      : undefined,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

function preferredFormat(formats: MarkupKind[] | undefined): MarkupKind {
  const known = Array.isArray(formats) ? formats : [];
  return known.find((format) => format === "markdown" || format === "plaintext") ?? "plaintext";
}
