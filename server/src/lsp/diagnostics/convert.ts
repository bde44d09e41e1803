import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic as LspDiagnostic,
} from "vscode-languageserver/node";
import type { Diagnostic, Severity } from "../../lints/diagnostic";
import type { SourceFile } from "../../syntax/source-file";
import { rangeOf } from "../convert";

export const SOURCE = "zig-doc-lsp";

/** An editor slows down long before a list of this length is of use. */
const MAX_SHOWN = 1000;

const severities: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

export function diagnosticOf(file: SourceFile, diagnostic: Diagnostic): LspDiagnostic {
  const { code, message } = diagnostic;
  return {
    range: rangeOf(file, diagnostic),
    severity: severities[diagnostic.severity],
    code,
    source: SOURCE,
    message,
    ...(code === "deprecated" && { tags: [DiagnosticTag.Deprecated] }),
  };
}

/** In source order. Past the cap, the gravest are kept, and the last entry says how many are not. */
export function diagnosticsOf(file: SourceFile, found: readonly Diagnostic[]): LspDiagnostic[] {
  const ranked =
    found.length > MAX_SHOWN
      ? found.toSorted((a, b) => severities[a.severity] - severities[b.severity])
      : found;
  const count = found.length > MAX_SHOWN ? MAX_SHOWN - 1 : MAX_SHOWN;
  const shown = ranked
    .slice(0, count)
    .sort((a, b) => a.start - b.start)
    .map((diagnostic) => diagnosticOf(file, diagnostic));
  const firstLeftOut = ranked[count];
  if (firstLeftOut) {
    shown.push({
      range: rangeOf(file, firstLeftOut),
      severity: DiagnosticSeverity.Information,
      code: "too-many",
      source: SOURCE,
      message: `${found.length - count} more problems in this file are not shown. \`zig-doc-lsp check\` lists them all`,
    });
  }
  return shown;
}

/** A fault that belongs to a file, or to one of its lines, and has no text to point at. */
export function fileFault(code: string, message: string, line = 0): LspDiagnostic {
  const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
  return { range, severity: DiagnosticSeverity.Error, code, source: SOURCE, message };
}
