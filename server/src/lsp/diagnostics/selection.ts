import type { CodeActionParams } from "vscode-languageserver/node";
import type { Diagnostic } from "../../lints/diagnostic";
import type { SourceFile } from "../../syntax/source-file";
import { rangeOf, spanOf } from "../convert";
import { overlap, stemsFrom, type Problem } from "../twin-errors";
import { SOURCE } from "./convert";

/** A menu longer than this is of no use, and a selection may hold thousands of faults. */
const MAX_MEANT = 50;

/**
 * The diagnostics that a code action request is about: those on its lines, the touched ones first,
 * and the placement errors that another provider blames on those lines.
 */
export function diagnosticsMeantBy(
  { range, context }: CodeActionParams,
  file: SourceFile,
  found: readonly Diagnostic[],
  isCompanion: boolean,
): Diagnostic[] {
  const span = spanOf(file, range);
  const lines = rangeOf(file, span);
  const theirs: Problem[] = (context?.diagnostics ?? []).flatMap(({ range, message, source }) =>
    source !== SOURCE && typeof message === "string" ? [{ range, message }] : [],
  );
  // Some clients tell a server only of its own diagnostics.
  if (isCompanion) theirs.push({ range: lines, message: "documentation comment" });

  const lineAt = (line: number): string => {
    const position = { line, character: 0 };
    const whole = spanOf(file, { start: position, end: { line, character: file.text.length } });
    return file.text.slice(whole.start, whole.end);
  };
  const touches = ({ start, end }: Diagnostic): boolean => start <= span.end && span.start <= end;
  return found
    .filter((diagnostic) => {
      const ours = { ...diagnostic, range: rangeOf(file, diagnostic) };
      return overlap(ours.range, lines) || theirs.some((each) => stemsFrom(each, ours, lineAt));
    })
    .sort((a, b) => Number(touches(b)) - Number(touches(a)))
    .slice(0, MAX_MEANT);
}
