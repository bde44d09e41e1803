import * as vscode from "vscode";

/** The official extension gives `.zon` files the language `zig` too, and a glob has no "not". */
const anyFileButZon = "**/*{[!n],[!o]n,[!z]on,[!.]zon}";

export const servedDocuments = [
  { language: "zig", scheme: "file", pattern: anyFileButZon },
  { language: "zig", scheme: "untitled" },
];

export function isServedDocument(document: vscode.TextDocument): boolean {
  return vscode.languages.match(servedDocuments, document) > 0;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
