import type { Span, TextEdit } from "../syntax/span";

export type Severity = "error" | "warning" | "hint";

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Whether it may be applied unasked: it loses no text and changes no code. */
  readonly isSafe: boolean;
}

/** Diagnostics in any files that have one cause, and whose first fixes can be applied together. */
export interface Family {
  readonly key: string;
  /** A file without this word has none of them. */
  readonly name: string;
  /** The fix of another mends this one too, as that of an alias does for its uses. */
  readonly isFollower: boolean;
}

export interface Diagnostic extends Span {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** What to write in place of its text, where that is known. A function may take a parse. */
  readonly replacement?: string | (() => string | undefined);
  readonly family?: Family;
  /** The codes of those that it takes the place of, which would show if it were silenced. */
  readonly supersedes?: readonly string[];
  /** Best first. They are worked out on demand, and hold only for the diagnosed version of the file. */
  readonly fixes: () => Fix[];
}
