import * as vscode from "vscode";
import { autoClosingPairs } from "../../../syntaxes/language-configuration.json";

const tokenTypes: Record<string, vscode.SyntaxTokenType> = {
  string: vscode.SyntaxTokenType.String,
  comment: vscode.SyntaxTokenType.Comment,
};

/** A backtick after one of these ends a span, lengthens a fence or is escaped. */
const opensNoSpan = /[\w)\]}>'?!.;`\\]/;

/**
 * One extension's list of pairs replaces another's, and the official one has no backtick. A list
 * that is set at run time outranks both; ours holds all of theirs.
 */
export function registerAutoClosing(): vscode.Disposable {
  const pairs = autoClosingPairs.map(({ open, close, notIn }) => ({
    open,
    close,
    notIn: notIn?.map((name) => tokenTypes[name]!),
  }));
  // VS Code has no rule for what precedes a backtick, but the longest opener wins.
  const exceptions = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))
    .filter((character) => opensNoSpan.test(character))
    .map((character) => ({ open: `${character}\``, close: "" }));
  return vscode.languages.setLanguageConfiguration("zig", {
    autoClosingPairs: [...pairs, ...exceptions],
  });
}

const { Class, Enum, Module, Struct } = vscode.CompletionItemKind;
const namespaces = new Set<unknown>([Class, Enum, Module, Struct]);

/**
 * Makes a name that ends a path take the cursor past a closing backtick that is there already.
 * The server cannot: many clients ignore the part of a completion's range after the cursor.
 */
export function stepOutOfSpan(list: vscode.CompletionList, position: vscode.Position): void {
  // So that the list is asked for anew if that backtick is deleted.
  list.isIncomplete = true;
  for (const item of list.items) {
    const { insertText, kind, range } = item;
    if (namespaces.has(kind) || typeof insertText !== "string" || !(range instanceof vscode.Range))
      continue;
    item.insertText = `${insertText}\``;
    item.range = range.with({ end: position.translate(0, 1) });
  }
}
