import { placementErrors } from "../lints/placement";
import type { SourceFile } from "../syntax/source-file";
import { syntaxErrorIn } from "../syntax/tree/syntax-error";
import { positionAt } from "../workspace/files/positions";

/** Why Zig would not parse the file, as `name:line:column: cause`. To be called within a question. */
export function parseFaultOf(file: SourceFile, name: string): string | undefined {
  const [misplaced] = placementErrors(file);
  const fault = misplaced ? { ...misplaced, offset: misplaced.start } : syntaxErrorIn(file);
  if (fault === undefined) return undefined;
  const { line, character } = positionAt(file, fault.offset);
  return `${name}:${line + 1}:${character + 1}: ${fault.message}`;
}
