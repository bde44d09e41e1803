import { Environment } from "../resolve/evaluate/environment";
import type { SourceFile } from "../syntax/source-file";
import type { RuleCode } from "../workspace/config/rule-levels";
import type { Workspace } from "../workspace/workspace";
import type { Diagnostic, Severity } from "./diagnostic";
import { accidentalMarkup } from "./rules/accidental-markup";
import { brokenReference } from "./rules/broken-reference";
import { deprecated } from "./rules/deprecated";
import { detached } from "./rules/detached";
import { empty } from "./rules/empty";
import { Ignores } from "../comments/ignores";
import { missingDocs } from "./rules/missing-docs";
import { privateReference } from "./rules/private-reference";
import { Comment, type CommentRule, type FileRule, type Finding } from "./rule";
import { staleParameter } from "./rules/stale-parameter";
import { unclosedCode } from "./rules/unclosed-code";
import { unsupportedMarkdown } from "./rules/unsupported-markdown";

export interface LintOptions {
  /** Rules at the level of a hint are not even run without it. */
  readonly includeHints: boolean;
  /** Hears of a rule that throws, once for each file. Without it, the error is thrown on. */
  readonly onFault?: (error: unknown, code: RuleCode) => void;
}

/** `stale-reference` needs the past, and runs apart from these. */
type SnapshotCode = Exclude<RuleCode, "stale-reference">;

const RULES: Record<SnapshotCode, { onComment?: CommentRule; onFile?: FileRule }> = {
  "broken-reference": { onComment: brokenReference },
  "stale-parameter": { onComment: staleParameter },
  "unclosed-code": { onComment: unclosedCode },
  "accidental-markup": { onComment: accidentalMarkup },
  "unsupported-markdown": { onComment: unsupportedMarkdown },
  detached: { onComment: detached },
  empty: { onComment: empty },
  deprecated: { onFile: deprecated },
  "missing-docs": { onFile: missingDocs },
  "private-reference": { onComment: privateReference },
};

/**
 * The file's lints, in short steps and in no order. Each step must run within a question; after an
 * edit, or when the question runs again, start anew.
 */
export function* lintSteps(
  workspace: Workspace,
  file: SourceFile,
  { includeHints, onFault }: LintOptions,
): Generator<Diagnostic[]> {
  if (file.refusal) return;
  const env = Environment.of(workspace);
  const ignores = new Ignores(file);
  const rules = activeRules(workspace, file, includeHints);
  const faulty = new Set<RuleCode>();

  function* diagnostics(rule: ActiveRule, findings: Finding[]): Generator<Diagnostic[]> {
    const { code, severity } = rule;
    for (const { isHint, confirm, ...finding } of findings) {
      if ((isHint && !includeHints) || ignores.covers(code, finding.start)) continue;
      if (confirm && !(yield* confirm())) continue;
      yield [{ fixes: () => [], ...finding, code, severity: isHint ? "hint" : severity }];
    }
  }

  function fail({ code }: ActiveRule, error: unknown): [] {
    if (onFault === undefined) throw error;
    if (!faulty.has(code)) onFault(error, code);
    faulty.add(code);
    return [];
  }

  for (const block of file.docBlocks) {
    let comment: Comment | undefined;
    for (const rule of rules) {
      try {
        const findings = rule.onComment?.((comment ??= new Comment(block)), env);
        if (findings?.length) yield* diagnostics(rule, findings);
      } catch (error) {
        fail(rule, error);
      }
    }
    yield [];
  }
  for (const rule of rules) {
    try {
      for (const findings of rule.onFile?.(file, env) ?? []) {
        if (findings.length > 0) yield* diagnostics(rule, findings);
        else yield [];
      }
    } catch (error) {
      fail(rule, error);
    }
  }
}

type ActiveRule = (typeof RULES)[SnapshotCode] & { code: RuleCode; severity: Severity };

function activeRules(workspace: Workspace, file: SourceFile, includeHints: boolean): ActiveRule[] {
  const { levels } = workspace.configFor(file.path);
  return (Object.keys(RULES) as SnapshotCode[]).flatMap((code) => {
    const severity = levels[code];
    const isOff = severity === "off" || (severity === "hint" && !includeHints);
    return isOff ? [] : { ...RULES[code], code, severity };
  });
}
