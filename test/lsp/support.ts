import { TextDocument } from "vscode-languageserver-textdocument";
import { LspClient, type ClientOptions, type InitializeOptions } from "../support/lsp-client";

export const markdownClient = { textDocument: { hover: { contentFormat: ["markdown"] } } };

/** Call it in a `describe`: it gives a way to start servers that are stopped after each test. */
export function servers() {
  const running: LspClient[] = [];
  afterEach(() => Promise.all(running.splice(0).map((client) => client.stop())));
  return async (options: InitializeOptions & ClientOptions = {}) => {
    const client = new LspClient(options);
    running.push(client);
    const { capabilities } = await client.initialize(options);
    return Object.assign(client, { capabilities });
  };
}

export function range(line: number, character: number, endLine = line, endCharacter = character) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

export function codes(diagnostics: { code: string }[]): string[] {
  return diagnostics.map(({ code }) => code);
}

export function applied(text: string, edits): string {
  return TextDocument.applyEdits(TextDocument.create("", "zig", 0, text), edits);
}
