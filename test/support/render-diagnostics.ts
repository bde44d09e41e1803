import type { Diagnostic } from "../../server/src/lints/diagnostic";
import { applyEdits, type Span, type TextEdit } from "../../server/src/syntax/span";

/** Each diagnostic with its range, and each of its fixes with its result. Empty where there is none. */
export function renderDiagnostics(text: string, diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .map(({ severity, code, message, fixes, ...span }) => {
      const shownFixes = fixes().map(
        ({ title, isSafe, edits }) =>
          `${isSafe ? "safe fix" : "fix"}: ${title}\n${renderEdits(text, edits)}`,
      );
      return `${severity} [${code}] ${message}\n${renderSpan(text, span)}${shownFixes.join("")}`;
    })
    .join("\n");
}

/** The numbered lines of `span`, which stands between `«` and `»`. */
export function renderSpan(text: string, { start, end }: Span): string {
  const marked = `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
  const first = text.slice(0, start).split("\n").length;
  const last = text.slice(0, end).split("\n").length;
  return marked
    .split("\n")
    .slice(first - 1, last)
    .map((line, index) => row(`${String(first + index).padStart(3)} |`, line))
    .join("");
}

/** The lines from the first that `edits` change to the last, before and after. */
export function renderEdits(text: string, edits: readonly TextEdit[]): string {
  const before = text.split("\n");
  const after = applyEdits(text, edits).split("\n");
  while (before.length > 0 && before[0] === after[0]) {
    before.shift();
    after.shift();
  }
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const rows = (sign: string, lines: string[]) => lines.map((line) => row(`    ${sign}`, line));
  return [...rows("-", before), ...rows("+", after)].join("");
}

function row(margin: string, line: string): string {
  return line === "" ? `${margin}\n` : `${margin} ${line}\n`;
}
