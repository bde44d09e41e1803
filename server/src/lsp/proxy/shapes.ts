// What ZLS's answers must look like before they are merged with ours.

import {
  Location,
  LocationLink,
  MarkedString,
  MarkupContent,
  Range,
  TextEdit,
} from "vscode-languageserver/node";
import { isObject, listOf } from "./messages";

type Test = (value: unknown) => boolean;

const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || value === null || test(value);
const all =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const having =
  (fields: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([name, test]) => test(value[name]));
const either =
  (...tests: Test[]): Test =>
  (value) =>
    tests.some((test) => test(value));
const isText: Test = (value) => typeof value === "string";

const textEdits = all(TextEdit.is);
const documentChange = either(
  having({ textDocument: having({ uri: isText }), edits: all(having({ range: Range.is })) }),
  having({ kind: isText }),
);
const workspaceEdit = having({
  changes: optional((value) => isObject(value) && Object.values(value).every(textEdits)),
  documentChanges: optional(all(documentChange)),
});
const hoverText = either(MarkupContent.is, MarkedString.is);

/** Lists whose items stand alone, so that a bad one costs only itself. */
const ITEMS: Record<string, Test> = {
  "textDocument/definition": either(Location.is, LocationLink.is),
  "textDocument/references": Location.is,
  "textDocument/codeAction": having({
    title: isText,
    kind: optional(isText),
    edit: optional(workspaceEdit),
  }),
  "textDocument/foldingRange": having({ startLine: Number.isInteger, endLine: Number.isInteger }),
  "textDocument/documentLink": having({ range: Range.is }),
};

/** Half of an edit is worse than none. */
const WHOLES: Record<string, Test> = {
  "textDocument/hover": having({ contents: either(hoverText, all(hoverText)) }),
  "textDocument/onTypeFormatting": textEdits,
  "textDocument/prepareRename": either(
    Range.is,
    having({ range: Range.is }),
    having({ defaultBehavior: Boolean }),
  ),
  "textDocument/rename": workspaceEdit,
};

/** `result` itself if it is what `method` promises; otherwise the sound part of it, if there is one. */
export function soundPartOf(method: string, result: unknown): unknown {
  const [isItem, isWhole] = [ITEMS[method], WHOLES[method]];
  if (result === null) return result;
  if (isItem === undefined) return isWhole?.(result) === false ? undefined : result;
  const items = listOf(result).filter(isItem);
  return items.length === [result].flat().length ? result : items;
}
