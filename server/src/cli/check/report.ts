import type { Diagnostic, Severity } from "../../lints/diagnostic";
import { RULES } from "../../lints/rules";
import type { SourceFile } from "../../syntax/source-file";
import { ExitCode, exitWith } from "../exit-codes";
import { clearProgress } from "../progress";
import { colorsFor, complain, counted, failures } from "../terminal";
import { formats, type Format } from "./formats";

export interface ReportFlags {
  readonly format: keyof typeof formats;
  readonly fix?: boolean;
  readonly denyWarnings?: boolean;
}

/** Prints findings as they come, and counts them for the summary and the exit code. */
export class Report {
  private readonly counts: Record<Severity, number> = { error: 0, warning: 0, hint: 0 };
  checkedFiles = 0;
  fixedFiles = 0;
  private fixable = 0;
  private readonly format: Format;

  constructor(
    private readonly flags: ReportFlags,
    private readonly stream: NodeJS.WriteStream,
  ) {
    this.format = formats[flags.format](colorsFor(stream));
  }

  add(name: string, file: SourceFile, diagnostics: readonly Diagnostic[]): void {
    if (diagnostics.length === 0) return;
    for (const diagnostic of diagnostics) {
      this.counts[diagnostic.severity]++;
      // A lint has no safe fix, and working out its others can take a parse.
      const isLint = RULES.some(({ code }) => code === diagnostic.code);
      if (!isLint && diagnostic.fixes().some((fix) => fix.isSafe)) this.fixable++;
    }
    clearProgress();
    this.stream.write(diagnostics.map((found) => this.format.entry(name, file, found)).join(""));
  }

  /** `scope` follows the count of files, and `remark` the summary. */
  finish({ scope = "", remark = "" } = {}): void {
    const found = Object.entries(this.counts)
      .filter(([, count]) => count > 0)
      .map(([severity, count]) => counted(count, severity));
    let summary = `Checked ${counted(this.checkedFiles, "file")}${scope}`;
    if (this.fixedFiles > 0) summary += ` and fixed ${this.fixedFiles}`;
    if (failures.read > 0) found.push(`${counted(failures.read, "path")} could not be read`);
    if (failures.internal > 0) found.push(counted(failures.internal, "internal error"));
    summary += `: ${found.join(", ") || "no problems"}.`;
    if (!this.flags.fix && this.fixable > 0) summary += ` --fix mends ${this.fixable}.`;
    this.stream.write(this.format.end(summary + remark));
    const { error, warning } = this.counts;
    if (error > 0 || (this.flags.denyWarnings && warning > 0)) exitWith(ExitCode.problemsFound);
  }

  /** Says why nothing was checked, which JSON has no place for. */
  finishIdle(reason: string): void {
    if (this.flags.format === "json") complain(reason);
    this.stream.write(this.format.end(reason));
  }
}
