// Shows what a running ZLS shows: its token legend, a hover and a rename for the
// project's own functions (it has no std), and the compiler's errors for two faults.
// "Start Real ZLS" runs the program of the setting `standIn.zls` instead, as the official extension would.
/* eslint-disable @typescript-eslint/no-require-imports */
const vscode = require("vscode");

const selector = { language: "zig", scheme: "file" };

exports.activate = () => {
  let running;
  vscode.commands.registerCommand("standIn.stopZls", () => running?.dispose());
  vscode.commands.registerCommand("standIn.startRealZls", async () => {
    await running?.dispose();
    const { zls, client, lib } = vscode.workspace.getConfiguration("standIn");
    const options = { documentSelector: [selector], initializationOptions: { zig_lib_path: lib } };
    running = new (require(client).LanguageClient)("zls", "ZLS", { command: zls }, options);
    await running.start();
  });
  vscode.commands.registerCommand("standIn.startZls", () => {
    running?.dispose();
    const errors = vscode.languages.createDiagnosticCollection("zls");
    const check = (document) => errors.set(document.uri, errorsIn(document));
    vscode.workspace.textDocuments.forEach(check);
    running = vscode.Disposable.from(
      errors,
      vscode.workspace.onDidChangeTextDocument(({ document }) => check(document)),
      vscode.languages.registerHoverProvider(selector, { provideHover }),
      vscode.languages.registerRenameProvider(selector, { provideRenameEdits }),
      vscode.languages.registerDocumentRangeSemanticTokensProvider(
        "zig",
        { provideDocumentRangeSemanticTokens },
        new vscode.SemanticTokensLegend(["type", "errorTag", "builtin", "comment"]),
      ),
    );
  });
};

/** As with `semantic_tokens` at "full", but only in a file that is meant for it. */
function provideDocumentRangeSemanticTokens(document) {
  if (!document.fileName.endsWith("painted.zig")) return null;
  const tokens = new vscode.SemanticTokensBuilder();
  for (const [line, text] of document.getText().split("\n").entries())
    if (text.startsWith("///")) tokens.push(line, 0, text.length, 3);
  return tokens.build();
}

function provideHover(document, position) {
  const word = document.getText(document.getWordRangeAtPosition(position));
  const signature = new RegExp(`fn ${word}\\(.*(?= \\{)`).exec(document.getText())?.[0];
  return signature && new vscode.Hover(`\`\`\`zig\n${signature}\n\`\`\`\n\nSays the stand-in.`);
}

/** Renames the word outside comments in the files beside this one, but not as a tag. */
async function provideRenameEdits(document, position, newName) {
  if (document.lineAt(position).text.trimStart().startsWith("//")) return undefined;
  const name = document.getText(document.getWordRangeAtPosition(position));
  const edit = new vscode.WorkspaceEdit();
  const folder = vscode.Uri.joinPath(document.uri, "..");
  for (const [file] of await vscode.workspace.fs.readDirectory(folder)) {
    const uri = vscode.Uri.joinPath(folder, file);
    const open = vscode.workspace.textDocuments.find((it) => it.uri.path === uri.path);
    const text = open?.getText() ?? String(await vscode.workspace.fs.readFile(uri));
    for (const [line, code] of text
      .replace(/\/\/.*|enum \{.*/g, "")
      .split("\n")
      .entries()) {
      for (const { index } of code.matchAll(new RegExp(`(?<! \\.)\\b${name}\\b`, "g")))
        edit.replace(uri, new vscode.Range(line, index, line, index + name.length), newName);
    }
  }
  return edit;
}

function errorsIn(document) {
  const faults = [
    [/\/\/\/.*(?=\ntest)/, "documentation comments cannot be attached to tests"],
    [/(?<=void )\{(?=\n +\/\/\/)/, "expected statement, found 'a document comment'"],
  ];
  return faults.flatMap(([pattern, message]) => {
    const match = pattern.exec(document.getText());
    if (!match) return [];
    const start = document.positionAt(match.index);
    const range = new vscode.Range(start, start.translate(0, match[0].length));
    return [Object.assign(new vscode.Diagnostic(range, message), { source: "zls" })];
  });
}
