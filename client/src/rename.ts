// F2: has ZLS rename the code, and adds the doc comments to its edit.
import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError, type LanguageClient } from "vscode-languageclient/node";
import {
  mentionInCodeRequest,
  reviewLabel,
  wholeRenameRequest,
  type MentionInCode,
  type WholeRename,
  type WholeRenameParams,
} from "../../server/src/lsp/rename-protocol";
import { messageOf } from "./documents";
import { isPage } from "./pages";
import type { Server } from "./server";

type RenameRange = vscode.Range | { range: vscode.Range; placeholder: string };

const review = { label: reviewLabel, needsConfirmation: true };

export class Renamer {
  private readonly askings = new Set<vscode.Location>();

  constructor(private readonly server: Server) {}

  /** Asking ZLS asks every provider, ours too, which must then keep silent. */
  isAskingZlsAt(document: vscode.TextDocument, at: vscode.Position): boolean {
    return [...this.askings].some(
      ({ uri, range }) => uri.toString() === document.uri.toString() && range.contains(at),
    );
  }

  /** Whoever gives the range is asked for the edit, so ZLS's is passed off as ours. */
  async prepare(
    document: vscode.TextDocument,
    at: vscode.Position,
  ): Promise<RenameRange | undefined> {
    const mention = await this.mentionAt(document, at);
    // Headings and links are for the editor's Markdown support.
    if (!mention && isPage(document)) return undefined;
    if (!mention) return this.askZls("vscode.prepareRename", document.uri, at);
    const { start, end } = mention.range;
    const range = new vscode.Range(start.line, start.character, end.line, end.character);
    return { range, placeholder: mention.name };
  }

  /** It refuses with an empty edit: after an error, VS Code would let ZLS rename alone. */
  async rename(
    document: vscode.TextDocument,
    at: vscode.Position,
    newName: string,
    token: vscode.CancellationToken,
  ): Promise<vscode.WorkspaceEdit | undefined> {
    const isByUser = isAtCursor(document, at);
    const mention = await this.mentionAt(document, at);
    if (!mention && isPage(document)) return undefined;
    if (mention?.refusal) return refuse(mention.refusal);
    let edit: vscode.WorkspaceEdit | undefined;
    try {
      const { line, character } = mention?.position ?? at;
      // ZLS answers only for the documents that it has been given.
      const { uri } = mention
        ? await vscode.workspace.openTextDocument(vscode.Uri.parse(mention.uri))
        : document;
      const position = new vscode.Position(line, character);
      edit = await this.askZls("vscode.executeDocumentRenameProvider", uri, position, newName);
    } catch (error) {
      return refuse(causeOfNoEdit(error));
    }
    if (!edit?.size) return refuse(causeOfNoEdit(""));
    try {
      return await this.completed(await this.server.running(), document, at, edit, isByUser, token);
    } catch (error) {
      if (token.isCancellationRequested) return new vscode.WorkspaceEdit();
      if (error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified)
        return refuse(error.message);
      warn(`Doc comments may still have the old name. ${messageOf(error)}`);
      return edit;
    }
  }

  private async completed(
    client: LanguageClient,
    document: vscode.TextDocument,
    at: vscode.Position,
    edit: vscode.WorkspaceEdit,
    canReview: boolean,
    token: vscode.CancellationToken,
  ): Promise<vscode.WorkspaceEdit> {
    const { code2ProtocolConverter: toServer, protocol2CodeConverter: fromServer } = client;
    const params: WholeRenameParams = {
      ...toServer.asTextDocumentPositionParams(document, at),
      edits: edit
        .entries()
        .flatMap(([uri, edits]) =>
          edits.map((each) => ({ ...toServer.asTextEdit(each), uri: toServer.asUri(uri) })),
        ),
    };
    const whole = await client.sendRequest<WholeRename | null>(wholeRenameRequest, params, token);
    if (whole === null) return edit;
    if ("refusal" in whole) return refuse(whole.refusal);
    const joint = new vscode.WorkspaceEdit();
    for (const { uri, range, newText } of whole.edits)
      joint.replace(fromServer.asUri(uri), fromServer.asRange(range), newText);
    for (const { uri, range, newText } of canReview ? whole.toReview : [])
      joint.replace(fromServer.asUri(uri), fromServer.asRange(range), newText, review);
    return joint;
  }

  /** Without the server, a rename in code still goes ahead. */
  private async mentionAt(
    document: vscode.TextDocument,
    at: vscode.Position,
  ): Promise<MentionInCode | null> {
    // A page outside any Zig project must not start the server.
    const mayBeOne = isPage(document)
      ? this.server.isRunning
      : /\/\/[/!]/.test(document.lineAt(at).text);
    if (!mayBeOne) return null;
    return this.server
      .running()
      .then((client) => {
        const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, at);
        return client.sendRequest<MentionInCode | null>(mentionInCodeRequest, params);
      })
      .catch(() => null);
  }

  private async askZls<T>(
    command: string,
    uri: vscode.Uri,
    at: vscode.Position,
    ...rest: string[]
  ): Promise<T> {
    const asking = new vscode.Location(uri, at);
    this.askings.add(asking);
    try {
      return await vscode.commands.executeCommand<T>(command, uri, at, ...rest);
    } finally {
      this.askings.delete(asking);
    }
  }
}

/** Another extension that asks for a rename gets the edits without their marks, and shows no preview. */
function isAtCursor(document: vscode.TextDocument, at: vscode.Position): boolean {
  return vscode.window.visibleTextEditors.some(
    (editor) => editor.document === document && editor.selection.active.isEqual(at),
  );
}

function causeOfNoEdit(error: unknown): string {
  const said = messageOf(error).replace(/^No result\.\s*/gm, "");
  return said || "Nothing was renamed: that needs ZLS, which is not running or knows no such name.";
}

function refuse(reason: string): vscode.WorkspaceEdit {
  warn(reason);
  return new vscode.WorkspaceEdit();
}

/** A notification shows no code. */
function warn(message: string): void {
  void vscode.window.showWarningMessage(message.replaceAll("`", "'"));
}
