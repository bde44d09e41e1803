import type { Diagnostic } from "../../lints/diagnostic";
import type { TextEdit } from "../../syntax/span";

/**
 * Moves findings along with their text, so that they stay in view until they are worked out anew.
 * One whose text is replaced goes at once. Fixes do not survive an edit.
 */
export function carryThrough(edit: TextEdit, found: readonly Diagnostic[]): Diagnostic[] {
  const growth = edit.text.length - (edit.end - edit.start);
  const carried: Diagnostic[] = [];
  for (const diagnostic of found) {
    let { start, end } = diagnostic;
    if (edit.end <= start) {
      start += growth;
      end += growth;
    } else if (edit.start < end) {
      const isInside = edit.start >= start && edit.end <= end;
      if (!isInside || edit.end - edit.start === end - start) continue;
      end += growth;
    }
    const { code, severity, message } = diagnostic;
    carried.push({ start, end, code, severity, message, fixes: noFixes });
  }
  return carried;
}

function noFixes(): never[] {
  return [];
}
