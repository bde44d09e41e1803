/** What `check --format json` and the library report. Lines and columns count from 1, columns in UTF-16 units. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Just past the last character. */
  readonly endColumn: number;
  readonly severity: "error" | "warning" | "hint";
  readonly code: string;
  readonly message: string;
  /** For `stale-reference` and `deprecated`, where the new name is clear: what to write in place of the range. */
  readonly replacement?: string;
}
