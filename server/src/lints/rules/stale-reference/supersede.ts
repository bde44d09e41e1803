import type { Diagnostic, Severity } from "../../diagnostic";

/** What the other rules say of the same name. */
const SUPERSEDED = ["broken-reference", "broken-example", "stale-parameter"];

export interface Superseding extends Diagnostic {
  /** Set where it stands only in the place of another rule's finding. */
  readonly onlyAdds?: boolean;
}

/** One fault gives one warning. A rule that was set to be graver lends its level. */
export function withStale(
  others: readonly Diagnostic[],
  stale: readonly Superseding[],
): Diagnostic[] {
  if (stale.length === 0) return [...others];
  const order: Severity[] = ["hint", "warning", "error"];
  const kept = new Set(others);
  const rivals = others.filter(({ code }) => SUPERSEDED.includes(code));
  const graded = stale.flatMap((each) => {
    const same = rivals.filter(({ start, end }) => start < each.end && each.start < end);
    for (const rival of same) kept.delete(rival);
    const grade = Math.max(...[each, ...same].map(({ severity }) => order.indexOf(severity)));
    return each.onlyAdds && same.length === 0 ? [] : { ...each, severity: order[grade]! };
  });
  return [...kept, ...graded].sort((a, b) => a.start - b.start);
}
