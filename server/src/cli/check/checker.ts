import { diagnose } from "../../lints/diagnose";
import type { LintOptions } from "../../lints";
import { withStale } from "../../lints/rules/stale-reference";
import { configMessage, INVALID_CONFIG } from "../../lints/config-problem";
import type { Diagnostic } from "../../lints/diagnostic";
import { placementErrors } from "../../lints/placement";
import { PageFile } from "../../comments/page/page-file";
import { SourceFile } from "../../syntax/source-file";
import { offsetAt } from "../../workspace/files/positions";
import type { Workspace } from "../../workspace/workspace";
import { failInternally } from "../terminal";
import type { WorkspaceFlags } from "../workspace";
import type { ReportFlags } from "./report";

export interface CheckFlags extends WorkspaceFlags, ReportFlags {
  readonly lints: boolean;
  readonly hints?: boolean;
  readonly history?: boolean;
  readonly since?: string;
  readonly staged?: boolean;
}

export interface Stale {
  readonly found: readonly Diagnostic[];
  /** Set where all of the past was looked at. */
  readonly silenced?: LintOptions["silencedInPast"];
}

export function checkerOptions(flags: CheckFlags): LintOptions & { readonly lints: boolean } {
  return {
    lints: flags.lints,
    includeHints: flags.hints === true,
    onFault: (error, code) => failInternally(error, `the rule ${code}`),
  };
}

/** Runs the rules for `check`. Without lints, it loads no parser and looks for no std. */
export class Checker {
  /** What is said once after the findings, such as why std was unknown to files that import it. */
  readonly notes = new Set<string>();
  /** Set by whoever has a past to compare the files with. */
  staleIn: ((file: SourceFile) => Promise<Stale>) | undefined;
  private readonly reportedConfigs = new Set<string>();
  private hasNotedRelease = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly options: LintOptions & { readonly lints: boolean },
  ) {}

  async diagnose(file: SourceFile): Promise<Diagnostic[]> {
    if (this.options.lints && usesStd(file)) {
      const { problem } = await this.workspace.modules.stdStatus(file.path);
      if (problem) this.notes.add(`references into std were not checked. ${problem}`);
    }
    if (!this.options.lints) return placementErrors(file);
    const stale = await this.staleIn?.(file);
    const options = { ...this.options, silencedInPast: stale?.silenced };
    const found = await this.workspace.answer(() => diagnose(this.workspace, file, options));
    await this.noteOtherRelease(file);
    return withStale(found, stale?.found ?? []).filter(
      ({ severity }) => severity !== "hint" || this.options.includeHints,
    );
  }

  /** The faults in the config file of `path`, the first time that this file is met. */
  newConfigFaults(path: string): { file: SourceFile; diagnostics: Diagnostic[] } | undefined {
    const { problems } = this.workspace.configFor(path);
    const configPath = problems[0]?.file;
    if (configPath === undefined || this.reportedConfigs.has(configPath)) return undefined;
    this.reportedConfigs.add(configPath);
    const file = new SourceFile(configPath, this.lenientText(configPath));
    const diagnostics = problems.map((problem): Diagnostic => {
      const start = offsetAt(file, { line: problem.line - 1, character: problem.column - 1 });
      const message = configMessage(problem);
      return {
        start,
        end: start + 1,
        severity: "error",
        code: INVALID_CONFIG,
        message,
        fixes: () => [],
      };
    });
    return { file, diagnostics };
  }

  /** One note serves a run, however many packages in it name their releases. */
  private async noteOtherRelease({ path, text }: SourceFile): Promise<void> {
    if (this.hasNotedRelease) return;
    const { releases } = this.workspace.modules;
    const named =
      /\bstd[."]/.test(text) && (await this.workspace.answer(() => releases.namedMismatch(path)));
    const mismatch = named || releases.shownByCode;
    if (mismatch) this.notes.add(mismatch.note);
    this.hasNotedRelease = mismatch !== undefined;
  }

  /** The fault may be that the file cannot be read or decoded. */
  private lenientText(path: string): string {
    try {
      return new TextDecoder().decode(this.workspace.fileSystem.read(path));
    } catch {
      return "";
    }
  }
}

/** An example needs no import. */
function usesStd(file: SourceFile): boolean {
  if (file.text.includes('@import("std")')) return true;
  return file instanceof PageFile && file.docBlocks.length > 0 && /\bstd\./.test(file.text);
}
