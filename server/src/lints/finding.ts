import type { SourceFile } from "../syntax/source-file";
import { rangeOfSpan } from "../workspace/files/positions";
import type { Diagnostic } from "./diagnostic";
import type { Finding } from "./finding-type";

export function findingOf(name: string, file: SourceFile, diagnostic: Diagnostic): Finding {
  const { severity, code, message, replacement: known } = diagnostic;
  const replacement = typeof known === "function" ? known() : known;
  const finding = { file: name, ...rangeOfSpan(file, diagnostic), severity, code, message };
  return replacement === undefined ? finding : { ...finding, replacement };
}
