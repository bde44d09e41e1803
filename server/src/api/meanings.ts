import type { Declaration } from "../resolve/evaluate/declaration";
import { accountOf, type Account } from "./account";

/** One thing that a path can mean. */
export interface Meaning {
  readonly account: Account;
  /** The conditions of the variants that the path leads through. */
  readonly labels: readonly string[];
}

const MAX_MEANINGS = 64;

/** `steps` are a path's declarations on some target. This gives its last on every target that has it. */
export function meaningsOf(steps: readonly Declaration[]): Meaning[] {
  let meanings: Meaning[] = [];
  for (const step of steps) {
    const known = accountOf(step);
    const found = meanings.flatMap(({ account, labels }) => {
      const ways = account.body ? [{ body: account.body, label: undefined }] : account.variants;
      return ways.flatMap(({ body, label }) => {
        const member = body?.memberNamed(known.name);
        return member
          ? { account: member, labels: label === undefined ? labels : [...labels, label] }
          : [];
      });
    });
    meanings = found.length > 0 ? found.slice(0, MAX_MEANINGS) : [{ account: known, labels: [] }];
  }
  return meanings;
}
