import type { Diagnostic, Severity } from "../../diagnostic";

/** What the other rules say of the same name. */
const SUPERSEDED = ["broken-reference", "broken-example", "stale-parameter"];

/** One fault gives one warning. A rule that was set to be graver lends its level. */
export function withStale(
  others: readonly Diagnostic[],
  stale: readonly Diagnostic[],
): Diagnostic[] {
  if (stale.length === 0) return [...others];
  const order: Severity[] = ["hint", "warning", "error"];
  const kept = new Set(others);
  const rivals = others.filter(({ code }) => SUPERSEDED.includes(code));
  const graded = stale.map((each) => {
    let { severity } = each;
    const supersedes = new Set<string>();
    for (const rival of rivals) {
      if (rival.start >= each.end || each.start >= rival.end) continue;
      kept.delete(rival);
      supersedes.add(rival.code);
      if (order.indexOf(rival.severity) > order.indexOf(severity)) severity = rival.severity;
    }
    return { ...each, severity, supersedes: [...supersedes] };
  });
  return [...kept, ...graded].sort((a, b) => a.start - b.start);
}
