/** Longer names are compared for case and underscores only, which keeps the cost linear. */
const MAX_COMPARED_LENGTH = 100;

/** The candidate that `name` is most likely a misspelling of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  return nearNames(name, candidates, 1)[0];
}

/** Best first: those that differ only in case, `_` or `-`, and then those a few slips away. */
export function nearNames(name: string, candidates: Iterable<string>, limit: number): string[] {
  const wanted = folded(name);
  const allowed =
    wanted.length > MAX_COMPARED_LENGTH ? 0 : Math.min(3, Math.floor((wanted.length + 1) / 4));
  const near: { candidate: string; slips: number; asWritten: number }[] = [];
  for (const candidate of new Set(candidates)) {
    const slips = distance(wanted, folded(candidate), allowed);
    if (slips > allowed || candidate === name) continue;
    near.push({ candidate, slips, asWritten: distance(name, candidate, 2 * allowed) });
  }
  return near
    .sort((a, b) => a.slips - b.slips || a.asWritten - b.asWritten)
    .slice(0, limit)
    .map(({ candidate }) => candidate);
}

function folded(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}

/** Counts insertions, deletions, replacements and swaps of neighbours, up to `limit + 1`. */
export function distance(a: string, b: string, limit: number): number {
  if (a === b) return 0;
  if (limit === 0 || Math.abs(a.length - b.length) > limit) return limit + 1;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? older[j - 2]! + 1 : replaced;
      row.push(Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped));
    }
    [older, previous] = [previous, row];
  }
  return Math.min(previous[b.length]!, limit + 1);
}
