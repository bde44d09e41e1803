import type { Diagnostic, Severity } from "../../features/diagnostics/diagnostic";
import type { SourceFile } from "../../syntax/source-file";
import { positionAt } from "../../workspace/positions";

/** The object of `--format json`. Lines and columns count from 1, columns in UTF-16 units. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Just past the last character. */
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export function findingOf(name: string, file: SourceFile, diagnostic: Diagnostic): Finding {
  const start = positionAt(file, diagnostic.start);
  const end = positionAt(file, diagnostic.end);
  return {
    file: name,
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    severity: diagnostic.severity,
    code: diagnostic.code,
    message: diagnostic.message,
  };
}
