// Runs the rules over a file. A rule only says what is wrong: its level, the ignore comments and a
// fault of its own are dealt with here.

import { Ignores } from "../comments/ignores";
import { PageFile } from "../comments/page/page-file";
import { Environment } from "../resolve/evaluate/environment";
import { docBlockAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import type { Config } from "../workspace/config";
import type { Workspace } from "../workspace/workspace";
import type { Diagnostic, Severity } from "./diagnostic";
import { Comment, type Outcome, type Rule, type Violation } from "./rule";
import { RULES } from "./rules";

export interface LintOptions {
  /** Rules at the level of a hint are not even run without it. */
  readonly includeHints: boolean;
  /** Hears of a rule that throws, once for each file. Without it, the error is thrown on. */
  readonly onFault?: (error: unknown, code: string) => void;
  /** In place of the one that holds for the file. */
  readonly config?: Config;
  /** All that the caller asks about: these rules, and of the comments, those at these offsets. */
  readonly only?: { readonly codes: ReadonlySet<string>; readonly offsets?: readonly number[] };
  /** Set if the rules that need the past have seen all of it: what ignore comments kept them from saying. */
  readonly silencedInPast?: readonly { start: number; code: string }[];
}

const BY_CODE = new Map(RULES.map((rule) => [rule.code, rule]));

/**
 * The file's lints, in short steps and in no order. Each step must run within a question; after an
 * edit, or when the question runs again, start anew.
 */
export function* lintSteps(
  workspace: Workspace,
  file: SourceFile,
  options: LintOptions,
): Generator<Diagnostic[]> {
  if (file.refusal) return;
  const env = Environment.of(workspace);
  // A rule that judges the others needs all of them.
  const isJudging = RULES.some((rule) => rule.afterOthers && options.only?.codes.has(rule.code));
  const only = isJudging ? undefined : options.only;
  const pass = new Pass(workspace, file, { ...options, only });
  const blocks = only?.offsets?.flatMap((offset) => docBlockAt(file, offset) ?? []);
  for (const block of blocks ? new Set(blocks) : file.docBlocks) {
    let comment: Comment | undefined;
    yield* pass.run(({ onComment }) => onComment?.((comment ??= new Comment(block)), env));
    yield [];
  }
  yield* pass.runInSteps(({ onFile }) => onFile?.(file, env));
  yield* pass.run(({ afterOthers }) => afterOthers?.(file, pass, env));
}

class Pass implements Outcome {
  readonly ignores: Ignores;
  readonly rules = BY_CODE;
  readonly hasRun = new Map<string, boolean>();
  private readonly active: { rule: Rule; level: Severity }[] = [];

  constructor(
    workspace: Workspace,
    file: SourceFile,
    private readonly options: LintOptions,
  ) {
    this.ignores = new Ignores(file);
    const config = options.config ?? workspace.configFor(file.path);
    const isPage = file instanceof PageFile;
    for (const rule of RULES) {
      const level = options.only?.codes.has(rule.code) === false ? "off" : config.levelOf(rule);
      const isOn = level !== "off" && (level !== "hint" || options.includeHints);
      const runs = isOn && !rule.needsPast && (rule.readsPages === true || !isPage);
      if (runs) this.active.push({ rule, level });
      const hasRunApart = level !== "off" && options.silencedInPast !== undefined;
      this.hasRun.set(rule.code, rule.needsPast ? hasRunApart : runs);
    }
    for (const { code, start } of options.silencedInPast ?? [])
      this.ignores.noteSilenced(code, start);
  }

  *run(check: (rule: Rule) => Violation[] | undefined): Generator<Diagnostic[]> {
    for (const { rule, level } of this.active) {
      try {
        const violations = check(rule);
        if (violations?.length) yield* this.report(rule, level, violations);
      } catch (error) {
        this.fail(rule, error);
      }
    }
  }

  *runInSteps(check: (rule: Rule) => Iterable<Violation[]> | undefined): Generator<Diagnostic[]> {
    for (const { rule, level } of this.active) {
      try {
        for (const violations of check(rule) ?? []) {
          if (violations.length > 0) yield* this.report(rule, level, violations);
          else yield [];
        }
      } catch (error) {
        this.fail(rule, error);
      }
    }
  }

  private *report(
    { code }: Rule,
    level: Severity,
    violations: Violation[],
  ): Generator<Diagnostic[]> {
    for (const { isHint, confirm, ...violation } of violations) {
      const isSilenced = this.ignores.covers(code, violation.start);
      const matters = isSilenced
        ? this.active.some(({ rule }) => rule.afterOthers)
        : !isHint || this.options.includeHints;
      if (!matters || (confirm && !(yield* confirm()))) continue;
      if (isSilenced) this.ignores.noteSilenced(code, violation.start);
      else yield [{ fixes: () => [], ...violation, code, severity: isHint ? "hint" : level }];
    }
  }

  private fail({ code }: Rule, error: unknown): void {
    const { onFault } = this.options;
    if (onFault === undefined) throw error;
    if (this.hasRun.get(code)) onFault(error, code);
    this.hasRun.set(code, false);
  }
}
