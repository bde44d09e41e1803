import {
  PositionEncodingKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { isObject } from "./messages";

/** What every release of ZLS offers, for an editor that cannot wait to hear it from ZLS. */
export const USUAL_ZLS_CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { willSaveWaitUntil: true },
  completionProvider: { triggerCharacters: [".", ":", "@", "]", '"', "/"] },
  signatureHelpProvider: { triggerCharacters: ["("], retriggerCharacters: [","] },
  codeActionProvider: { codeActionKinds: ["refactor", "source", "source.organizeImports"] },
  renameProvider: true,
  declarationProvider: true,
  typeDefinitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  selectionRangeProvider: true,
  workspaceSymbolProvider: true,
  inlayHintProvider: true,
};

/**
 * What both servers are told of the editor. All editors can count in UTF-16, as we do, so no
 * position is ever converted. Diagnostics are pushed, as ZLS has no other way.
 */
export function sharedCapabilities(editor: ClientCapabilities | undefined): ClientCapabilities {
  const shared: ClientCapabilities & { offsetEncoding?: unknown } = structuredClone(editor ?? {});
  if (shared.general?.positionEncodings) {
    shared.general.positionEncodings = [PositionEncodingKind.UTF16];
  }
  // An older way to offer encodings.
  delete shared.offsetEncoding;
  if (shared.textDocument?.diagnostic) {
    delete shared.textDocument.diagnostic;
    shared.textDocument.publishDiagnostics ??= {};
  }
  return shared;
}

export function mergedCapabilities(
  ours: ServerCapabilities,
  theirs: ServerCapabilities,
): ServerCapabilities {
  const merged = union(ours, theirs) as ServerCapabilities;
  // A list of kinds would rule out those that the other has not listed.
  if (theirs.codeActionProvider === true) merged.codeActionProvider = true;
  return { ...merged, positionEncoding: PositionEncodingKind.UTF16 };
}

export function takesWholeTexts({ textDocumentSync: sync }: ServerCapabilities): boolean {
  return (typeof sync === "object" ? sync?.change : sync) === TextDocumentSyncKind.Full;
}

/** Options say more than `true` does. Of two plain values, ours holds. */
function union(ours: unknown, theirs: unknown): unknown {
  if (Array.isArray(ours) && Array.isArray(theirs)) return [...new Set([...theirs, ...ours])];
  if (!isObject(theirs)) return ours || theirs;
  if (!isObject(ours)) return theirs;
  const keys = Object.keys({ ...theirs, ...ours });
  return Object.fromEntries(keys.map((key) => [key, union(ours[key], theirs[key])]));
}
