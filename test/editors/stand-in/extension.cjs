// Shows what a running ZLS shows: its token legend, and the compiler's errors for two faults.
/* eslint-disable @typescript-eslint/no-require-imports */
const vscode = require("vscode");

exports.activate = () => {
  let running;
  vscode.commands.registerCommand("standIn.stopZls", () => running?.dispose());
  vscode.commands.registerCommand("standIn.startZls", () => {
    const errors = vscode.languages.createDiagnosticCollection("zls");
    const check = (document) => errors.set(document.uri, errorsIn(document));
    check(vscode.window.activeTextEditor.document);
    running = vscode.Disposable.from(
      errors,
      vscode.workspace.onDidChangeTextDocument(({ document }) => check(document)),
      vscode.languages.registerDocumentRangeSemanticTokensProvider(
        "zig",
        { provideDocumentRangeSemanticTokens: () => null },
        new vscode.SemanticTokensLegend(["type", "errorTag", "builtin"]),
      ),
    );
  });
};

function errorsIn(document) {
  const faults = [
    [/\/\/\/.*(?=\ntest)/, "documentation comments cannot be attached to tests"],
    [/\{(?=\n +\/\/\/)/, "expected statement, found 'a document comment'"],
  ];
  return faults.flatMap(([pattern, message]) => {
    const match = pattern.exec(document.getText());
    if (!match) return [];
    const start = document.positionAt(match.index);
    const range = new vscode.Range(start, start.translate(0, match[0].length));
    return [Object.assign(new vscode.Diagnostic(range, message), { source: "zls" })];
  });
}
