import type { Span, TextEdit } from "../syntax/span";

export type Severity = "error" | "warning" | "hint";

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Whether it may be applied unasked: it loses no text and changes no code. */
  readonly isSafe: boolean;
}

export interface Diagnostic extends Span {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** What to write in place of its text, where a rename is known. */
  readonly replacement?: string;
  /** Best first. They are worked out on demand, and hold only for the diagnosed version of the file. */
  readonly fixes: () => Fix[];
}
