import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import {
  type ExampleToken,
  exampleTokensRequest,
  type ResolvedMentionsParams,
} from "../../server/src/lsp/mention-protocol";

/** A decoration cannot take a theme's token colours. These are the nearest that themes set. */
const themeColours: Record<string, string> = {
  plain: "editor.foreground",
  keyword: "debugTokenExpression.boolean",
  type: "symbolIcon.classForeground",
  function: "symbolIcon.functionForeground",
  builtin: "symbolIcon.functionForeground",
  string: "debugTokenExpression.string",
  number: "debugTokenExpression.number",
};

/**
 * Colours fenced examples again where ZLS's semantic tokens have painted them as one comment.
 * Elsewhere the grammar's colours show, which follow the theme more closely.
 */
export class ExampleColours implements vscode.Disposable {
  private readonly marks = new Map<string, vscode.TextEditorDecorationType>();

  /** `taken` are the names that have the colour of a link. */
  async paint(
    editor: vscode.TextEditor,
    client: LanguageClient,
    params: ResolvedMentionsParams,
    taken: readonly vscode.Range[],
    token: vscode.CancellationToken,
  ): Promise<void> {
    const tokens = await client.sendRequest<ExampleToken[] | null>(
      exampleTokensRequest,
      params,
      token,
    );
    const [first] = tokens ?? [];
    const isNeeded =
      first !== undefined && (await hasSemanticToken(editor.document, first.range.start.line));
    if (tokens === null || token.isCancellationRequested) return;
    const placeOf = ({ line, character }: { line: number; character: number }): string =>
      `${line}:${character}`;
    const links = new Set(taken.map(({ start }) => placeOf(start)));
    for (const [kind, colour] of Object.entries(themeColours)) {
      const ranges = (isNeeded ? tokens : [])
        .filter((each) => each.kind === kind && !links.has(placeOf(each.range.start)))
        .map(({ range }) => client.protocol2CodeConverter.asRange(range));
      if (ranges.length > 0 && !this.marks.has(kind)) this.marks.set(kind, createMark(colour));
      if (this.marks.has(kind)) editor.setDecorations(this.marks.get(kind)!, ranges);
    }
  }

  dispose(): void {
    for (const mark of this.marks.values()) mark.dispose();
  }
}

export function createMark(themeColour: string): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    color: new vscode.ThemeColor(themeColour),
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
}

/** ZLS's `semantic_tokens` decides whether it has any for comments. */
async function hasSemanticToken(document: vscode.TextDocument, line: number): Promise<boolean> {
  const found = await vscode.commands.executeCommand<vscode.SemanticTokens | undefined>(
    "vscode.provideDocumentRangeSemanticTokens",
    document.uri,
    document.lineAt(line).range,
  );
  // Five numbers for each token, of which the first counts lines from the last.
  const data = found?.data ?? [];
  for (let index = 0, at = 0; index < data.length; index += 5)
    if ((at += data[index]!) === line) return true;
  return false;
}
